module NestedFieldsBroken where

{-@ only :: (Int, {xs:[a] | len xs >= 1}) -> a @-}
only :: (Int, [a]) -> a
only (_, [x]) = x
-- error[totality]
