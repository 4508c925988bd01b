{-# LANGUAGE FlexibleInstances, MultiParamTypeClasses, RankNTypes #-}

-- | Mutable arrays in 'ST'. They are invariant in their elements.
module Data.Array.ST (module Data.Array.MArray, STArray, STUArray, runSTArray, runSTUArray) where

import Control.Monad.ST (ST)
import Data.Array.MArray
import Data.Array.Unboxed (Array, UArray)

data STArray s i e
data STUArray s i e

instance MArray (STArray s) e (ST s)
instance MArray (STUArray s) e (ST s)

{-@ assume runSTArray :: forall <p :: (i, i) -> Bool>.
      (forall s. ST s {cells:STArray s i e | p (arrayBounds cells)}) -> {v:Array i e | p (arrayBounds v)} @-}
foreign import prim "Arrays.create" runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e

{-@ assume runSTUArray :: forall <p :: (i, i) -> Bool>.
      (forall s. ST s {cells:STUArray s i e | p (arrayBounds cells)}) -> {v:UArray i e | p (arrayBounds v)} @-}
foreign import prim "Arrays.create" runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
