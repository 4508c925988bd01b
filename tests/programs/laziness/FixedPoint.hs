-- `fix` at a function type keeps the invariant of its loop.
module FixedPoint where

import Data.Function (fix)

{-@ countDown :: Nat -> Nat @-}
countDown :: Int -> Int
countDown = fix (\loop n -> if n == 0 then 0 else loop (n - 1))

shares :: [Int]
shares = map (\n -> if n == 0 then 0 else 60 `div` n) (take 3 (fix (\ns -> 0 : map (+ 1) ns)))
