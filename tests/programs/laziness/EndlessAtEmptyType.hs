module EndlessAtEmptyType where

import Data.Void
data L r = Done r | More Int (L r)
end :: L r -> r
end (Done r) = r
end (More _ t) = end t
{-@ lazy s @-}
s :: L Int
s = More 1 s
g :: L Void -> Int
g l = let _u = (absurd (end l) :: Int) in 1 `div` 0
probe = case s of { More n _ -> n; Done n -> n }
probe :: Int
