-- | The derived `minBound` is an endless stream, on which `exhaust` does not return.
module DerivedBoundBroken where

data Stream = Cons Int Stream deriving (Bounded)

{-@ exhaust :: Stream -> {v:Int | false} @-}
exhaust :: Stream -> Int
exhaust (Cons _ rest) = exhaust rest
--                      ^^^^^^^^^^^^ error[termination]

{-@ reading :: Int -> Nat @-}
reading :: Int -> Int
reading n = let unused = exhaust minBound in n
--                               ^^^^^^^^ error[termination]
