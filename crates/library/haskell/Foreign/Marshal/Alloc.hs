-- | Blocks of memory.
module Foreign.Marshal.Alloc where

import Foreign.Storable
import GHC.Ptr

{-@ assume allocaBytes :: size:Nat -> (PtrN a size -> IO b) -> IO b @-}
{-@ assume alloca :: Storable a => ({v:Ptr a | plen v > 0} -> IO b) -> IO b @-}
foreign import prim "io" allocaBytes :: Int -> (Ptr a -> IO b) -> IO b
foreign import prim "io" alloca :: Storable a => (Ptr a -> IO b) -> IO b

{-@ assume mallocBytes :: size:Nat -> IO (PtrN a size) @-}
{-@ assume callocBytes :: size:Nat -> IO (PtrN a size) @-}
{-@ assume reallocBytes :: Ptr a -> size:Nat -> IO (PtrN a size) @-}
{-@ assume malloc :: Storable a => IO {v:Ptr a | plen v > 0} @-}
foreign import prim "io" mallocBytes :: Int -> IO (Ptr a)
foreign import prim "io" callocBytes :: Int -> IO (Ptr a)
foreign import prim "io" reallocBytes :: Ptr a -> Int -> IO (Ptr a)
foreign import prim "io" malloc :: Storable a => IO (Ptr a)

foreign import prim "io" free :: Ptr a -> IO ()
foreign import prim "address" finalizerFree :: FunPtr (Ptr a -> IO ())
