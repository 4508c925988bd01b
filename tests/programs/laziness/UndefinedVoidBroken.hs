-- | `g` may assume that it is never called.
module UndefinedVoidBroken where

import Data.Void
g :: Void -> Int
g x = let _u = (absurd x :: Int) in 1 `div` 0
probe = g undefined
--        ^^^^^^^^^ error[precondition]: this may not return, yet it is passed on at a type that may have no value
probe :: Int
