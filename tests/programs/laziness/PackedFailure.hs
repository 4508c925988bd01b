{-# LANGUAGE GADTs #-}

-- | The packed `fail` is that of `Maybe`, which returns.
module PackedFailure where

import Data.Maybe

data CanFail m = MonadFail m => CanFail

abort :: CanFail m -> m a
abort CanFail = fail "aborted"

{-@ magnitude :: Int -> Nat @-}
magnitude :: Int -> Int
magnitude n = let unused = fromMaybe 0 (abort CanFail) :: Int in abs n
