-- | The derived `-` is that of `Natural`.
{-# LANGUAGE GeneralizedNewtypeDeriving #-}
module NewtypePreconditionBroken where

import Numeric.Natural
newtype N = N Natural deriving (Show, Num)
probe = N 1 - N 2
--          ^ error[precondition]: the derived `Num` instance of `N` may break `y <= x`
