-- | Arrays in memory. The checker takes each element to be one byte at least.
module Foreign.Marshal.Array where

import Foreign.Storable
import GHC.Ptr

{-@ assume allocaArray :: Storable a => count:Nat -> ({v:Ptr a | plen v >= count} -> IO b) -> IO b @-}
{-@ assume mallocArray :: Storable a => count:Nat -> IO {v:Ptr a | plen v >= count} @-}
foreign import prim "io" allocaArray :: Storable a => Int -> (Ptr a -> IO b) -> IO b
foreign import prim "io" mallocArray :: Storable a => Int -> IO (Ptr a)

{-@ assume peekArray :: Storable a => count:Nat -> {p:Ptr a | count <= plen p} -> IO {v:[a] | len v = count} @-}
{-@ assume pokeArray :: Storable a => p:Ptr a -> {xs:[a] | len xs <= plen p} -> IO () @-}
foreign import prim "io" peekArray :: Storable a => Int -> Ptr a -> IO [a]
foreign import prim "io" pokeArray :: Storable a => Ptr a -> [a] -> IO ()

{-@ assume newArray :: Storable a => xs:[a] -> IO {v:Ptr a | plen v >= len xs} @-}
{-@ assume withArray :: Storable a => xs:[a] -> ({v:Ptr a | plen v >= len xs} -> IO b) -> IO b @-}
foreign import prim "io" newArray :: Storable a => [a] -> IO (Ptr a)
foreign import prim "io" withArray :: Storable a => [a] -> (Ptr a -> IO b) -> IO b
foreign import prim "address" advancePtr :: Storable a => Ptr a -> Int -> Ptr a
