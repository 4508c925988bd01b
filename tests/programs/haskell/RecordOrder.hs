{-# LANGUAGE ViewPatterns #-}
module RecordOrder where

data R = R { ok :: Bool, n :: Int }
{-@ data R = R { ok :: Bool, n :: {v:Int | ok => v /= 0} } @-}
f :: R -> Int
f R{ ok = True, n = (div 1 -> 1) } = 1
f _ = 0
probe = f (R False 0)
probe :: Int
