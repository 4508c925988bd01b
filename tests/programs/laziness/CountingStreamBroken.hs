-- | The stream counts down, below its bound.
module CountingStreamBroken where

data Stream a = Cons a (Stream a)

{-@ lazy from @-}
{-@ from :: n:Int -> Stream {v:Int | v >= n} @-}
from :: Int -> Stream Int
from n = Cons n (from (n - 1))
--               ^^^^^^^^^^^^ error[postcondition]: v >= n

{-@ natural :: Int -> Nat @-}
natural :: Int -> Int
natural n = case from (abs n) of Cons _ (Cons next _) -> next
