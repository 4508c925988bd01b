-- | Pointers that an action finalises.
module Foreign.Concurrent (newForeignPtr) where

import GHC.ForeignPtr (ForeignPtr, newConcForeignPtr)
import GHC.Ptr

{-@ newForeignPtr :: p:Ptr a -> IO () -> IO (ForeignPtrN a (plen p)) @-}
newForeignPtr :: Ptr a -> IO () -> IO (ForeignPtr a)
newForeignPtr = newConcForeignPtr
