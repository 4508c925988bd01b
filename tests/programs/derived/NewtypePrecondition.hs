{-# LANGUAGE GeneralizedNewtypeDeriving #-}
module NewtypePrecondition where

import Numeric.Natural
newtype N = N Natural deriving (Show, Num)
probe = N 1 + N 2
