-- | The view runs before `ok` is tested.
{-# LANGUAGE ViewPatterns #-}
module RecordOrderBroken where

data R = R { ok :: Bool, n :: Int }
{-@ data R = R { ok :: Bool, n :: {v:Int | ok => v /= 0} } @-}
f :: R -> Int
f R{ n = (div 1 -> 1), ok = True } = 1
-- warning[unsupported]: views in fields that are out of order are not supported, so this function is not checked
f _ = 0
probe = f (R False 0)
probe :: Int
