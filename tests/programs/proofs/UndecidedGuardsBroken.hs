{-@ LIQUID "--ple" @-}
module UndecidedGuardsBroken where

{-@ reflect bit @-}
bit :: Bool -> Int
bit b = if b then 1 else 0

{-@ small :: b:Bool -> {bit b <= 1} @-}
small :: Bool -> ()
small _ = ()
--        ^^ error[postcondition]
