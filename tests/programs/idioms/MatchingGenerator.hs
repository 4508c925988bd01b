module MatchingGenerator where

{-@ firsts :: rows:[{row:[a] | len row > 0}] -> {v:[a] | len v = len rows} @-}
firsts :: [[a]] -> [a]
firsts rows = [first | first : _ <- rows]

{-@ seconds :: rows:[{row:[a] | len row > 1}] -> {v:[a] | len v = len rows} @-}
seconds :: [[a]] -> [a]
seconds rows = [second | _ : second : _ <- rows]

{-@ present :: xs:[{x:Maybe a | isJust x}] -> {v:[a] | len v = len xs} @-}
present :: [Maybe a] -> [a]
present xs = [x | Just x <- xs]
