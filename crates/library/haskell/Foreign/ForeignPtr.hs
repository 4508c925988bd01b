-- | Pointers that free their memory when they are no longer used.
module Foreign.ForeignPtr (module GHC.ForeignPtr) where

import GHC.ForeignPtr hiding (mallocPlainForeignPtrBytes, newConcForeignPtr, unsafeForeignPtrToPtr, unsafeWithForeignPtr)
