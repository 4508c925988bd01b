{-# LANGUAGE ScopedTypeVariables #-}

-- | At run time it is the same as `Data.Array`, but that an unboxed array is strict.
module GHC.Internal.Model.Data.Array.IArray (accumulated, amap, elementAt, fromParts, padded) where

import Data.Array
import GHC.Internal.Model.Core
import GHC.Internal.Model.Data.Array (elementAt)
import qualified GHC.Internal.Model.Data.Array as Boxed
import GHC.Internal.Model.Unboxed

stored :: forall table i e. Storage table => Array i e -> table i e
stored contents = storing (unknown :: table i e) (elems contents) (retyped contents)

fromParts :: (Ix i, Storage table) => (i, i) -> [e] -> table i e
fromParts limits xs = stored (listArray limits xs)

padded :: forall table i e. (Ix i, Storage table) => (i, i) -> [e] -> e -> table i e
padded limits xs zero = fromParts limits (if isUnboxed (unknown :: table i e) then xs ++ repeat zero else xs)

amap :: forall table i a b. Storage table => (a -> b) -> table i a -> table i b
amap f table = stored (fmap f (retyped table :: Array i a))

accumulated :: (Ix i, Storage table) => (e -> a -> e) -> table i e -> [(i, a)] -> table i e
accumulated f table changes = stored (Boxed.accumulated (\old x -> storing table [old] (f old x)) (retyped table) changes)
