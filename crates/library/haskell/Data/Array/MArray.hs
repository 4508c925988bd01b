{-# LANGUAGE FlexibleContexts, FlexibleInstances, MultiParamTypeClasses #-}

-- | Mutable arrays of any kind, whose bounds are the measure @arrayBounds@.
module Data.Array.MArray
  ( module Data.Ix, MArray, freeze, getAssocs, getBounds, getElems, mapArray, mapIndices
  , modifyArray, modifyArray', newArray, newArray_, newListArray, readArray, thaw, writeArray
  ) where

import qualified Data.Array.IArray as Immutable
import Data.Array.Internal
import Data.Ix
import Data.Kind (Type)
import GHC.Internal.Blank

class Monad m => MArray (table :: Type -> Type -> Type) e m

-- A type variable that is only passed in stays unrefined, so @p@ carries the refinement of the cells.

{-@ assume getBounds :: forall <p :: e -> Bool>. Monad m => t:table i (e<p>) -> m {v:(i, i) | v = arrayBounds t} @-}
foreign import prim "Arrays.getBounds" getBounds :: Monad m => table i e -> m (i, i)

{-@ assume freeze :: (Monad m, Ix i) => t:table i e -> m {v:frozen i e | arrayBounds v = arrayBounds t} @-}
foreign import prim "Unboxed.freeze" freeze :: (Monad m, Ix i) => table i e -> m (frozen i e)

{-@ assume thaw :: (Monad m, Ix i) => t:frozen i e -> m {v:table i e | arrayBounds v = arrayBounds t} @-}
foreign import prim "Unboxed.thaw" thaw :: (Monad m, Ix i) => frozen i e -> m (table i e)

foreign import prim "Arrays.read" readCell :: (Monad m, Ix i) => table i e -> i -> m e

{-@ writeCell :: forall <p :: e -> Bool>. (Monad m, Ix i) => table i (e<p>) -> i -> e<p> -> m () @-}
writeCell :: (Monad m, Ix i) => table i e -> i -> e -> m ()
writeCell t i x = exchangeCell t i x >> return ()

foreign import prim "Arrays.exchange" exchangeCell :: (Monad m, Ix i) => table i e -> i -> e -> m e

{-@ snapshot :: (Monad m, Ix i) => t:table i e -> m {v:Immutable.Array i e | arrayBounds v = arrayBounds t} @-}
snapshot :: (Monad m, Ix i) => table i e -> m (Immutable.Array i e)
snapshot t = freeze t

{-@ fromBoxed :: (Monad m, Ix i) => t:Immutable.Array i e -> m {v:table i e | arrayBounds v = arrayBounds t} @-}
fromBoxed :: (Monad m, Ix i) => Immutable.Array i e -> m (table i e)
fromBoxed t = thaw t

{-@ newArray :: (Monad m, Ix i) => limits:(i, i) -> e -> m {v:table i e | arrayBounds v = limits} @-}
newArray :: (Monad m, Ix i) => (i, i) -> e -> m (table i e)
newArray limits x = fromBoxed (Immutable.genArray limits (\_ -> x))

{-@ getElems :: (Monad m, Ix i) => t:table i e -> m {v:[e] | len v = extent (arrayBounds t)} @-}
getElems :: (Monad m, Ix i) => table i e -> m [e]
getElems t = snapshot t >>= \now -> return (Immutable.elems now)

{-@ mapArray :: (Monad m, Ix i) => (a -> b) -> t:table i a -> m {v:table i b | arrayBounds v = arrayBounds t} @-}
mapArray :: (Monad m, Ix i) => (a -> b) -> table i a -> m (table i b)
mapArray f t = snapshot t >>= \now -> fromBoxed (fmap f now)

{-@ mapIndices :: (Monad m, Ix i, Ix j, Blank e) => limits:(i, i) -> (i -> j) -> table j e -> m {v:table i e | arrayBounds v = limits} @-}
mapIndices :: (Monad m, Ix i, Ix j, Blank e) => (i, i) -> (i -> j) -> table j e -> m (table i e)
mapIndices limits f t = snapshot t >>= \now -> fromBoxed (Immutable.ixmap limits f now)

-- | A cell of an @IOUArray@ that nothing was written to holds whatever was in memory.
{-@ newListArray :: (Monad m, Ix i, Blank e) => limits:(i, i) -> [e] -> m {v:table i e | arrayBounds v = limits} @-}
newListArray :: (Monad m, Ix i, Blank e) => (i, i) -> [e] -> m (table i e)
newListArray limits xs = fromBoxed (Immutable.listArray limits xs)

{-@ newArray_ :: (Monad m, Ix i, Blank e) => limits:(i, i) -> m {v:table i e | arrayBounds v = limits} @-}
newArray_ :: (Monad m, Ix i, Blank e) => (i, i) -> m (table i e)
newArray_ limits = newListArray limits []

-- | Lets the functions ask for indices within the bounds, at the types for which the logic can say
-- that. Every type is an instance.
class Subscript i where
  readArray :: (Monad m, Ix i) => table i e -> i -> m e
  writeArray :: (Monad m, Ix i) => table i e -> i -> e -> m ()
  modifyArray, modifyArray' :: (Monad m, Ix i) => table i e -> i -> (e -> e) -> m ()
  getAssocs :: (Monad m, Ix i) => table i e -> m [(i, e)]

-- template Array/MutableSubscript Index=i Inside=Anywhere every=everyIndex
-- template Array/MutableSubscript Index=Int Inside=InSpan every=everyInt
-- template Array/MutableSubscript Index=Integer Inside=InSpan every=everyInteger
-- template Array/MutableSubscript Index=Char Inside=InSpan every=everyChar
-- template Array/MutableSubscript Index=(Int,Int) Inside=InGrid every=everyCell
