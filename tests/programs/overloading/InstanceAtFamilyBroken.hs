{-# LANGUAGE FlexibleContexts, TypeFamilies #-}

-- | The family stands for `Natural`, whose subtraction can fail.
module InstanceAtFamilyBroken where

import Numeric.Natural

type family Count a
type instance Count Bool = Natural

fewer :: Num (Count a) => a -> Count a -> Count a
fewer _ n = n - 1

none :: () -> Natural
none _ = fewer True 0
-- warning[unsupported]
