{-# LANGUAGE TypeFamilies #-}

-- | Monads that can change memory.
module Control.Monad.Primitive (PrimMonad (..), RealWorld, stToPrim, ioToPrim) where

import Control.Monad.ST

class Monad m => PrimMonad m where
  type PrimState m

instance PrimMonad IO where
  type PrimState IO = RealWorld

instance PrimMonad (ST s) where
  type PrimState (ST s) = s

foreign import prim "io" stToPrim :: PrimMonad m => ST (PrimState m) a -> m a
foreign import prim "io" ioToPrim :: (PrimMonad m, PrimState m ~ RealWorld) => IO a -> m a
