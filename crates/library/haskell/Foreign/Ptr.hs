-- | Addresses of memory.
module Foreign.Ptr
  ( Ptr, FunPtr, nullPtr, castPtr, plusPtr, alignPtr, minusPtr, nullFunPtr, castFunPtr
  , castFunPtrToPtr, castPtrToFunPtr
  ) where

import GHC.Ptr
