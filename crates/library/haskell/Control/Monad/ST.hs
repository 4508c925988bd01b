-- | Mutable state that does not outlive a computation.
module Control.Monad.ST (ST, RealWorld, runST, stToIO) where

import Control.Monad.Fix (MonadFix)

data RealWorld

newtype ST s a = ST (IO a) deriving (Functor, Applicative, Monad, MonadFail, MonadFix)

foreign import prim "perform" perform :: IO a -> a

runST :: (forall s. ST s a) -> a
runST action = perform (stToIO action)

stToIO :: ST RealWorld a -> IO a
stToIO (ST action) = action
