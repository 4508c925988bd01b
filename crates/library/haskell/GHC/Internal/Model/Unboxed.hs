{-# LANGUAGE FlexibleInstances, KindSignatures, ScopedTypeVariables #-}

-- | An unboxed array evaluates what is stored in it.
module GHC.Internal.Model.Unboxed where

import Data.Array (Array, Ix, elems)
import Data.Array.IO (IOUArray)
import Data.Array.ST (STUArray)
import Data.Array.Unboxed (UArray)
import Data.Kind (Type)
import qualified GHC.Internal.Model.Arrays as Arrays
import GHC.Internal.Model.Core

class Storage (table :: Type -> Type -> Type) where
  -- | Only the argument's type matters.
  isUnboxed :: table i e -> Bool

instance {-# OVERLAPPABLE #-} Storage table where
  isUnboxed _ = False

instance Storage UArray where
  isUnboxed _ = True

instance Storage IOUArray where
  isUnboxed _ = True

instance Storage (STUArray s) where
  isUnboxed _ = True

-- | Evaluates the elements first, if an array of that type would.
storing :: Storage table => table i e -> [e] -> a -> a
storing table xs result = if isUnboxed table then foldr seq result xs else result

-- | What is unboxed already needs no evaluation, and may have unwritten cells.
copy :: forall from to i e. (Storage from, Storage to) => from i e -> Array i e -> IO (to i e) -> IO (to i e)
copy source contents make = if isUnboxed source then make else storing (unknown :: to i e) (elems contents) make

freeze :: (Ix i, Storage table, Storage frozen) => table i e -> IO (frozen i e)
freeze table = Arrays.freeze (retyped table) >>= \contents -> copy table contents (return (retyped contents))

thaw :: forall frozen table i e. (Storage frozen, Storage table) => frozen i e -> IO (table i e)
thaw table = Arrays.thaw contents >>= \cells -> copy table contents (return (retyped cells))
  where
    contents = retyped table :: Array i e
