-- | Mutable arrays of any kind, whose length is the measure @mvlen@.
module Data.Vector.Generic.Mutable
  ( MVector, PrimMonad, PrimState, RealWorld, length, null, slice, unsafeSlice, take, drop, overlaps
  , new, unsafeNew, replicate, clone, grow, unsafeGrow, read, unsafeRead, write, unsafeWrite, modify
  , unsafeModify, swap, unsafeSwap, copy, unsafeCopy, move, unsafeMove, set, clear
  ) where

import Control.Monad.Primitive
import Data.Kind
import Prelude hiding (drop, length, null, read, replicate, take)

class MVector (vector :: Type -> Type -> Type) a

{-@ measure mvlen :: forall cells. cells -> {v:Int | v >= 0} @-}

{-@ define length cells = mvlen cells @-}
foreign import prim "io" length :: MVector vector a => vector s a -> Int

{-@ define null cells = (mvlen cells == 0) @-}
null :: MVector vector a => vector s a -> Bool
null cells = length cells == 0

{-@ assume slice :: MVector vector a => start:Nat -> n:Nat -> {cells:vector s a | start + n <= mvlen cells} -> {v:vector s a | mvlen v = n} @-}
{-@ assume unsafeSlice :: MVector vector a => start:Nat -> n:Nat -> {cells:vector s a | start + n <= mvlen cells} -> {v:vector s a | mvlen v = n} @-}
foreign import prim "io" slice :: MVector vector a => Int -> Int -> vector s a -> vector s a
foreign import prim "io" unsafeSlice :: MVector vector a => Int -> Int -> vector s a -> vector s a

{-@ assume take :: MVector vector a => n:Nat -> cells:vector s a -> {v:vector s a | mvlen v = (if n < mvlen cells then n else mvlen cells)} @-}
foreign import prim "io" take :: MVector vector a => Int -> vector s a -> vector s a

{-@ assume drop :: MVector vector a => n:Nat -> cells:vector s a -> {v:vector s a | mvlen v = (if n < mvlen cells then mvlen cells - n else 0)} @-}
foreign import prim "io" drop :: MVector vector a => Int -> vector s a -> vector s a

foreign import prim "io" overlaps :: MVector vector a => vector s a -> vector s a -> Bool

{-@ assume new :: (PrimMonad m, MVector vector a) => n:Nat -> m {v:vector (PrimState m) a | mvlen v = n} @-}
{-@ assume unsafeNew :: (PrimMonad m, MVector vector a) => n:Nat -> m {v:vector (PrimState m) a | mvlen v = n} @-}
foreign import prim "io" new :: (PrimMonad m, MVector vector a) => Int -> m (vector (PrimState m) a)
foreign import prim "io" unsafeNew :: (PrimMonad m, MVector vector a) => Int -> m (vector (PrimState m) a)

{-@ assume replicate :: (PrimMonad m, MVector vector a) => n:Nat -> a -> m {v:vector (PrimState m) a | mvlen v = n} @-}
foreign import prim "io" replicate :: (PrimMonad m, MVector vector a) => Int -> a -> m (vector (PrimState m) a)

{-@ assume clone :: (PrimMonad m, MVector vector a) => cells:vector (PrimState m) a -> m {v:vector (PrimState m) a | mvlen v = mvlen cells} @-}
foreign import prim "io" clone :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> m (vector (PrimState m) a)

{-@ assume grow :: (PrimMonad m, MVector vector a) => cells:vector (PrimState m) a -> n:Nat -> m {v:vector (PrimState m) a | mvlen v = mvlen cells + n} @-}
{-@ assume unsafeGrow :: (PrimMonad m, MVector vector a) => cells:vector (PrimState m) a -> n:Nat -> m {v:vector (PrimState m) a | mvlen v = mvlen cells + n} @-}
foreign import prim "io" grow :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> Int -> m (vector (PrimState m) a)
foreign import prim "io" unsafeGrow :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> Int -> m (vector (PrimState m) a)

{-@ assume read :: (PrimMonad m, MVector vector a) => cells:vector (PrimState m) a -> {i:Nat | i < mvlen cells} -> m a @-}
{-@ assume unsafeRead :: (PrimMonad m, MVector vector a) => cells:vector (PrimState m) a -> {i:Nat | i < mvlen cells} -> m a @-}
foreign import prim "io" read :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> Int -> m a
foreign import prim "io" unsafeRead :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> Int -> m a

{-@ assume write :: (PrimMonad m, MVector vector a) => cells:vector (PrimState m) a -> {i:Nat | i < mvlen cells} -> a -> m () @-}
{-@ assume unsafeWrite :: (PrimMonad m, MVector vector a) => cells:vector (PrimState m) a -> {i:Nat | i < mvlen cells} -> a -> m () @-}
foreign import prim "io" write :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> Int -> a -> m ()
foreign import prim "io" unsafeWrite :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> Int -> a -> m ()

{-@ assume modify :: (PrimMonad m, MVector vector a) => cells:vector (PrimState m) a -> (a -> a) -> {i:Nat | i < mvlen cells} -> m () @-}
{-@ assume unsafeModify :: (PrimMonad m, MVector vector a) => cells:vector (PrimState m) a -> (a -> a) -> {i:Nat | i < mvlen cells} -> m () @-}
foreign import prim "io" modify :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> (a -> a) -> Int -> m ()
foreign import prim "io" unsafeModify :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> (a -> a) -> Int -> m ()

{-@ assume swap :: (PrimMonad m, MVector vector a) => cells:vector (PrimState m) a -> {i:Nat | i < mvlen cells} -> {j:Nat | j < mvlen cells} -> m () @-}
{-@ assume unsafeSwap :: (PrimMonad m, MVector vector a) => cells:vector (PrimState m) a -> {i:Nat | i < mvlen cells} -> {j:Nat | j < mvlen cells} -> m () @-}
foreign import prim "io" swap :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> Int -> Int -> m ()
foreign import prim "io" unsafeSwap :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> Int -> Int -> m ()

{-@ assume copy :: (PrimMonad m, MVector vector a) => target:vector (PrimState m) a -> {source:vector (PrimState m) a | mvlen source = mvlen target} -> m () @-}
{-@ assume unsafeCopy :: (PrimMonad m, MVector vector a) => target:vector (PrimState m) a -> {source:vector (PrimState m) a | mvlen source = mvlen target} -> m () @-}
{-@ assume move :: (PrimMonad m, MVector vector a) => target:vector (PrimState m) a -> {source:vector (PrimState m) a | mvlen source = mvlen target} -> m () @-}
{-@ assume unsafeMove :: (PrimMonad m, MVector vector a) => target:vector (PrimState m) a -> {source:vector (PrimState m) a | mvlen source = mvlen target} -> m () @-}
foreign import prim "io" copy :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> vector (PrimState m) a -> m ()
foreign import prim "io" unsafeCopy :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> vector (PrimState m) a -> m ()
foreign import prim "io" move :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> vector (PrimState m) a -> m ()
foreign import prim "io" unsafeMove :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> vector (PrimState m) a -> m ()

foreign import prim "io" set :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> a -> m ()

foreign import prim "io" clear :: (PrimMonad m, MVector vector a) => vector (PrimState m) a -> m ()
