{-# LANGUAGE GADTs #-}

-- | The packed `fail` is that of `ST`, which throws.
module PackedFailureBroken where

import Control.Monad.ST

data CanFail m = MonadFail m => CanFail

abort :: CanFail m -> m a
abort CanFail = fail "aborted"

{-@ magnitude :: Int -> Nat @-}
magnitude :: Int -> Int
magnitude n = let unused = runST (abort CanFail) :: Int in n
-- warning[unsupported]: may pack
