-- | The import has defined `m` at `C` already.
{-# LANGUAGE GADTs #-}
module SecondClaimBroken where

import ClaimedMeasure
{-@ C :: {v:T | m v = 2} @-}
--  ^ error[postcondition]: the result of `C` may not satisfy `m v == 2`
probe = case one of C -> 1 `div` 0
probe :: Int
