-- | Mutable cells in 'ST'. A cell is invariant: whatever is written must meet its one refinement.
module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Control.Monad.ST

data STRef s a

foreign import prim "newCell" newSTRef :: a -> ST s (STRef s a)
foreign import prim "readCell" readSTRef :: STRef s a -> ST s a
foreign import prim "writeCell" writeSTRef :: STRef s a -> a -> ST s ()
foreign import prim "integerEqual" sameCell :: STRef s a -> STRef s a -> Bool

instance Eq (STRef s a) where
  (==) = sameCell

modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef cell f = readSTRef cell >>= \x -> writeSTRef cell (f x)
modifySTRef' cell f = readSTRef cell >>= \x -> writeSTRef cell $! f x
