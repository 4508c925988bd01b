-- A local annotation mentions a binding that its code does not use, and that stands after it.
module LaterSiblingBroken where

{-@ lastOf :: {xs:[Int] | len xs > 0} -> Int @-}
lastOf :: [Int] -> Int
lastOf xs = at (size - 1)
  where
    {-@ at :: {i:Nat | i < size} -> Int @-}
    at i = xs !! i
--               ^ error[precondition]: this argument may not meet what `!!` requires: `i < len xs`
    size = length xs + 1

{-@ firstOf :: {xs:[Int] | len xs > 0} -> Int @-}
firstOf :: [Int] -> Int
firstOf ys =
  let {-@ pick :: {i:Nat | i < count} -> Int @-}
      pick i = ys !! i
--                   ^ error[precondition]: this argument may not meet what `!!` requires: `i < len ys`
      count = 2 * length ys
   in pick 0
