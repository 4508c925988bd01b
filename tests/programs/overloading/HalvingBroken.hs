-- | Halving is exact for fractions, not for every `Num`.
module HalvingBroken where

{-@ halves :: Num a => x:a -> {(x / 2) * 2 = x} @-}
--                              ^^^^^ warning[unsupported]: `/` rounds on some numbers and not on others
halves :: Num a => a -> ()
halves _ = ()

{-@ parity :: Int -> {v:Int | v = 0} @-}
parity :: Int -> Int
parity x = case halves x of () -> x `mod` 2
