-- A local annotation mentions a binding that its code does not use, and that stands after it.
module LaterSibling where

{-@ lastOf :: {xs:[Int] | len xs > 0} -> Int @-}
lastOf :: [Int] -> Int
lastOf xs = at (size - 1)
  where
    {-@ at :: {i:Nat | i < size} -> Int @-}
    at i = xs !! i
    size = length xs

{-@ firstOf :: {xs:[Int] | len xs > 0} -> Int @-}
firstOf :: [Int] -> Int
firstOf ys =
  let {-@ pick :: {i:Nat | i < count} -> Int @-}
      pick i = ys !! i
      count = length ys
   in pick 0
