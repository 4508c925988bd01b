{-# LANGUAGE OverloadedLists, TypeFamilies #-}
module ListsBroken where

import Data.List.NonEmpty (NonEmpty)
import qualified Data.Map as Map
import qualified Data.Set as Set
import GHC.Exts (IsList (..))

newtype Forgetful a = Forgetful [a]

instance IsList (Forgetful a) where
  type Item (Forgetful a) = a
  fromList _ = Forgetful []
  toList _ = []

none :: IsList l => l
none = []

first :: Int
first = case [1, 2, 3] of Forgetful xs -> head xs
--                                             ^^ error[precondition]: this argument may not meet what `head` requires: `len xs > 0`

{-@ two :: {v:Set.Set Int | len v = 2} @-}
two :: Set.Set Int
two = [1, 1]
--    ^^^^^^ error[postcondition]: the result of `two` may not satisfy `Set_card v == 2`

some :: NonEmpty Int
some = []
--     ^^ error[precondition]: this argument may not meet what `fromListN` requires: `len xs > 0`

handed :: NonEmpty Int
handed = none
--       ^^^^ error[precondition]: this call hands an instance to code that may call `fromList` without `len xs > 0`

only :: Forgetful Int -> Int
only [x] = x
-- error[totality]: `only` has no equation for some inputs
