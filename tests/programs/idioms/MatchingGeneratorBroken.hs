module MatchingGeneratorBroken where

{-@ seconds :: rows:[{row:[a] | len row > 0}] -> {v:[a] | len v = len rows} @-}
seconds :: [[a]] -> [a]
seconds rows = [second | _ : second : _ <- rows]
--             ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `seconds` may not satisfy `len v == len rows`

{-@ positive :: xs:[{x:Maybe Int | isJust x}] -> {v:[Int] | len v = len xs} @-}
positive :: [Maybe Int] -> [Int]
positive xs = [x | Just x <- xs, x > 0]
--            ^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `positive` may not satisfy `len v == len xs`

{-@ zeros :: xs:[{x:Maybe Int | isJust x}] -> {v:[()] | len v = len xs} @-}
zeros :: [Maybe Int] -> [()]
zeros xs = [() | Just 0 <- xs]
--         ^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `zeros` may not satisfy `len v == len xs`
