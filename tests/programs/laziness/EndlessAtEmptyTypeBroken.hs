-- | Induction shows that `L Void` has no value, so `s` cannot be given for one.
module EndlessAtEmptyTypeBroken where

import Data.Void
data L r = Done r | More Int (L r)
end :: L r -> r
end (Done r) = r
end (More _ t) = end t
{-@ lazy s @-}
s :: L Void
s = More 1 s
--         ^ error[precondition]: this may not return, yet it is passed on at a type that may have no value
g :: L Void -> Int
g l = let _u = (absurd (end l) :: Int) in 1 `div` 0
probe = g s
--        ^ error[precondition]: this may not return, yet it is passed on at a type that may have no value
probe :: Int
