-- | Division with a whole quotient, at any real type. The fixed-point types come from the installed package.
module Data.Fixed (div', mod', divMod') where

{-@ div' :: (Real a, Integral b) => x:a -> y:{a | y /= 0}
         -> {v:b | x >= 0 && y > 0 => v >= 0 || WrapsAround v} @-}
div' :: (Real a, Integral b) => a -> a -> b
div' x y = floor (toRational x / toRational y)

-- The proof needs the exact quotient, of which `div'` gives only the sign.
{-@ mod' :: Real a => a -> y:{a | y /= 0} -> {v:a | (y > 0 => 0 <= v && v < y) && (y < 0 => y < v && v <= 0)} @-}
mod' :: Real a => a -> a -> a
mod' x y = x - fromInteger (floor (toRational x / toRational y)) * y

-- The remainder is computed from the quotient, so it is out of range if that wraps.
{-@ divMod' :: (Real a, Integral b) => x:a -> y:{a | y /= 0}
      -> ( q :: {v:b | x >= 0 && y > 0 => v >= 0 || WrapsAround v}
         , {v:a | WrapsAround q || ((y > 0 => 0 <= v && v < y) && (y < 0 => y < v && v <= 0))} ) @-}
divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' x y = let q = floor (toRational x / toRational y) in (q, x - fromIntegral q * y)
