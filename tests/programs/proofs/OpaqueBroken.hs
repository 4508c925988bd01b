module OpaqueBroken where

{-@ opaque-reflect digest @-}
digest :: String -> Int
digest = sum . map fromEnum

{-@ stamp :: s:String -> {v:Int | v = digest s} @-}
stamp :: String -> Int
stamp s = digest (reverse s)
--        ^^^^^^^^^^^^^^^^^^ error[postcondition]
