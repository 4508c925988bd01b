-- | Mutable arrays, whose length is the measure @mvlen@. They are invariant in their elements.
module Data.Vector.Mutable
  ( MVector, IOVector, STVector, PrimMonad, PrimState, RealWorld, length, null, slice, unsafeSlice
  , take, drop, overlaps, new, unsafeNew, replicate, clone, grow, unsafeGrow, read, unsafeRead
  , write, unsafeWrite, modify, unsafeModify, swap, unsafeSwap, copy, unsafeCopy, move, unsafeMove
  , set, clear
  ) where

import Control.Monad.Primitive
import qualified Data.Vector.Generic.Mutable as Generic
import Prelude hiding (drop, length, null, read, replicate, take)

data MVector s a

type IOVector = MVector RealWorld
type STVector s = MVector s

instance Generic.MVector MVector a

{-@ define length cells = mvlen cells @-}
foreign import prim "io" length :: MVector s a -> Int

{-@ define null cells = (mvlen cells == 0) @-}
null :: MVector s a -> Bool
null cells = length cells == 0

{-@ assume slice :: start:Nat -> n:Nat -> {cells:MVector s a | start + n <= mvlen cells} -> {v:MVector s a | mvlen v = n} @-}
{-@ assume unsafeSlice :: start:Nat -> n:Nat -> {cells:MVector s a | start + n <= mvlen cells} -> {v:MVector s a | mvlen v = n} @-}
foreign import prim "io" slice :: Int -> Int -> MVector s a -> MVector s a
foreign import prim "io" unsafeSlice :: Int -> Int -> MVector s a -> MVector s a

{-@ assume take :: n:Nat -> cells:MVector s a -> {v:MVector s a | mvlen v = (if n < mvlen cells then n else mvlen cells)} @-}
foreign import prim "io" take :: Int -> MVector s a -> MVector s a

{-@ assume drop :: n:Nat -> cells:MVector s a -> {v:MVector s a | mvlen v = (if n < mvlen cells then mvlen cells - n else 0)} @-}
foreign import prim "io" drop :: Int -> MVector s a -> MVector s a

foreign import prim "io" overlaps :: MVector s a -> MVector s a -> Bool

{-@ assume new :: PrimMonad m => n:Nat -> m {v:MVector (PrimState m) a | mvlen v = n} @-}
{-@ assume unsafeNew :: PrimMonad m => n:Nat -> m {v:MVector (PrimState m) a | mvlen v = n} @-}
foreign import prim "io" new :: PrimMonad m => Int -> m (MVector (PrimState m) a)
foreign import prim "io" unsafeNew :: PrimMonad m => Int -> m (MVector (PrimState m) a)

{-@ assume replicate :: PrimMonad m => n:Nat -> a -> m {v:MVector (PrimState m) a | mvlen v = n} @-}
foreign import prim "io" replicate :: PrimMonad m => Int -> a -> m (MVector (PrimState m) a)

{-@ assume clone :: PrimMonad m => cells:MVector (PrimState m) a -> m {v:MVector (PrimState m) a | mvlen v = mvlen cells} @-}
foreign import prim "io" clone :: PrimMonad m => MVector (PrimState m) a -> m (MVector (PrimState m) a)

{-@ assume grow :: PrimMonad m => cells:MVector (PrimState m) a -> n:Nat -> m {v:MVector (PrimState m) a | mvlen v = mvlen cells + n} @-}
{-@ assume unsafeGrow :: PrimMonad m => cells:MVector (PrimState m) a -> n:Nat -> m {v:MVector (PrimState m) a | mvlen v = mvlen cells + n} @-}
foreign import prim "io" grow :: PrimMonad m => MVector (PrimState m) a -> Int -> m (MVector (PrimState m) a)
foreign import prim "io" unsafeGrow :: PrimMonad m => MVector (PrimState m) a -> Int -> m (MVector (PrimState m) a)

{-@ assume read :: PrimMonad m => cells:MVector (PrimState m) a -> {i:Nat | i < mvlen cells} -> m a @-}
{-@ assume unsafeRead :: PrimMonad m => cells:MVector (PrimState m) a -> {i:Nat | i < mvlen cells} -> m a @-}
foreign import prim "io" read :: PrimMonad m => MVector (PrimState m) a -> Int -> m a
foreign import prim "io" unsafeRead :: PrimMonad m => MVector (PrimState m) a -> Int -> m a

{-@ assume write :: PrimMonad m => cells:MVector (PrimState m) a -> {i:Nat | i < mvlen cells} -> a -> m () @-}
{-@ assume unsafeWrite :: PrimMonad m => cells:MVector (PrimState m) a -> {i:Nat | i < mvlen cells} -> a -> m () @-}
foreign import prim "io" write :: PrimMonad m => MVector (PrimState m) a -> Int -> a -> m ()
foreign import prim "io" unsafeWrite :: PrimMonad m => MVector (PrimState m) a -> Int -> a -> m ()

{-@ assume modify :: PrimMonad m => cells:MVector (PrimState m) a -> (a -> a) -> {i:Nat | i < mvlen cells} -> m () @-}
{-@ assume unsafeModify :: PrimMonad m => cells:MVector (PrimState m) a -> (a -> a) -> {i:Nat | i < mvlen cells} -> m () @-}
foreign import prim "io" modify :: PrimMonad m => MVector (PrimState m) a -> (a -> a) -> Int -> m ()
foreign import prim "io" unsafeModify :: PrimMonad m => MVector (PrimState m) a -> (a -> a) -> Int -> m ()

{-@ assume swap :: PrimMonad m => cells:MVector (PrimState m) a -> {i:Nat | i < mvlen cells} -> {j:Nat | j < mvlen cells} -> m () @-}
{-@ assume unsafeSwap :: PrimMonad m => cells:MVector (PrimState m) a -> {i:Nat | i < mvlen cells} -> {j:Nat | j < mvlen cells} -> m () @-}
foreign import prim "io" swap :: PrimMonad m => MVector (PrimState m) a -> Int -> Int -> m ()
foreign import prim "io" unsafeSwap :: PrimMonad m => MVector (PrimState m) a -> Int -> Int -> m ()

{-@ assume copy :: PrimMonad m => target:MVector (PrimState m) a -> {source:MVector (PrimState m) a | mvlen source = mvlen target} -> m () @-}
{-@ assume unsafeCopy :: PrimMonad m => target:MVector (PrimState m) a -> {source:MVector (PrimState m) a | mvlen source = mvlen target} -> m () @-}
{-@ assume move :: PrimMonad m => target:MVector (PrimState m) a -> {source:MVector (PrimState m) a | mvlen source = mvlen target} -> m () @-}
{-@ assume unsafeMove :: PrimMonad m => target:MVector (PrimState m) a -> {source:MVector (PrimState m) a | mvlen source = mvlen target} -> m () @-}
foreign import prim "io" copy :: PrimMonad m => MVector (PrimState m) a -> MVector (PrimState m) a -> m ()
foreign import prim "io" unsafeCopy :: PrimMonad m => MVector (PrimState m) a -> MVector (PrimState m) a -> m ()
foreign import prim "io" move :: PrimMonad m => MVector (PrimState m) a -> MVector (PrimState m) a -> m ()
foreign import prim "io" unsafeMove :: PrimMonad m => MVector (PrimState m) a -> MVector (PrimState m) a -> m ()

foreign import prim "io" set :: PrimMonad m => MVector (PrimState m) a -> a -> m ()

foreign import prim "io" clear :: PrimMonad m => MVector (PrimState m) a -> m ()
