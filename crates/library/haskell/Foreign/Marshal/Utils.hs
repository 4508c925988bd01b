-- | Copying and filling memory.
module Foreign.Marshal.Utils where

import Data.Word
import Foreign.Storable
import GHC.Ptr

{-@ assume copyBytes :: target:Ptr a -> source:Ptr a -> {size:Nat | size <= plen target && size <= plen source} -> IO () @-}
{-@ assume moveBytes :: target:Ptr a -> source:Ptr a -> {size:Nat | size <= plen target && size <= plen source} -> IO () @-}
{-@ assume fillBytes :: target:Ptr a -> Word8 -> {size:Nat | size <= plen target} -> IO () @-}
foreign import prim "io" copyBytes :: Ptr a -> Ptr a -> Int -> IO ()
foreign import prim "io" moveBytes :: Ptr a -> Ptr a -> Int -> IO ()
foreign import prim "io" fillBytes :: Ptr a -> Word8 -> Int -> IO ()

{-@ assume with :: Storable a => a -> ({v:Ptr a | plen v > 0} -> IO b) -> IO b @-}
{-@ assume new :: Storable a => a -> IO {v:Ptr a | plen v > 0} @-}
foreign import prim "io" with :: Storable a => a -> (Ptr a -> IO b) -> IO b
foreign import prim "io" new :: Storable a => a -> IO (Ptr a)

fromBool :: Num a => Bool -> a
fromBool flag = if flag then 1 else 0

toBool :: (Eq a, Num a) => a -> Bool
toBool = (/= 0)
