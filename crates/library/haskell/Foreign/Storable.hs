-- | Values that can be kept in memory. The checker proves that an access starts inside its block.
module Foreign.Storable (Storable (..)) where

import Data.Int
import Data.Word
import GHC.Ptr

{-@ assume peek :: Storable a => {p:Ptr a | 0 < plen p} -> IO a @-}
{-@ assume poke :: Storable a => {p:Ptr a | 0 < plen p} -> a -> IO () @-}
{-@ assume peekByteOff :: Storable a => p:Ptr b -> {offset:Int | PValid p offset} -> IO a @-}
{-@ assume pokeByteOff :: Storable a => p:Ptr b -> {offset:Int | PValid p offset} -> a -> IO () @-}
{-@ assume peekElemOff :: Storable a => p:Ptr a -> {i:Int | PValid p i} -> IO a @-}
{-@ assume pokeElemOff :: Storable a => p:Ptr a -> {i:Int | PValid p i} -> a -> IO () @-}
class Storable a where
  sizeOf, alignment :: a -> Int
  peek :: Ptr a -> IO a
  poke :: Ptr a -> a -> IO ()
  peekByteOff :: Ptr b -> Int -> IO a
  pokeByteOff :: Ptr b -> Int -> a -> IO ()
  peekElemOff :: Ptr a -> Int -> IO a
  pokeElemOff :: Ptr a -> Int -> a -> IO ()
  alignment = sizeOf
  peek p = readMemory p 0
  poke p = writeMemory p 0
  peekByteOff = readMemory
  pokeByteOff = writeMemory
  peekElemOff = readElement
  pokeElemOff p i x = writeMemory p (i * sizeOf x) x

foreign import prim "io" readMemory :: Storable a => Ptr b -> Int -> IO a
foreign import prim "io" readElement :: Storable a => Ptr a -> Int -> IO a
foreign import prim "io" writeMemory :: Storable a => Ptr b -> Int -> a -> IO ()

{-@ instance Storable Bool where
      sizeOf :: Bool -> {v:Int | v = 4}
  @-}
instance Storable Bool where
  sizeOf _ = 4

{-@ instance Storable Char where
      sizeOf :: Char -> {v:Int | v = 4}
  @-}
instance Storable Char where
  sizeOf _ = 4

{-@ instance Storable Int where
      sizeOf :: Int -> {v:Int | v = 8}
  @-}
instance Storable Int where
  sizeOf _ = 8

{-@ instance Storable Word where
      sizeOf :: Word -> {v:Int | v = 8}
  @-}
instance Storable Word where
  sizeOf _ = 8

{-@ instance Storable Float where
      sizeOf :: Float -> {v:Int | v = 4}
  @-}
instance Storable Float where
  sizeOf _ = 4

{-@ instance Storable Double where
      sizeOf :: Double -> {v:Int | v = 8}
  @-}
instance Storable Double where
  sizeOf _ = 8

{-@ instance Storable (Ptr a) where
      sizeOf :: Ptr a -> {v:Int | v = 8}
  @-}
instance Storable (Ptr a) where
  sizeOf _ = 8

{-@ instance Storable Int8 where
      sizeOf :: Int8 -> {v:Int | v = 1}
  @-}
instance Storable Int8 where
  sizeOf _ = 1

{-@ instance Storable Int16 where
      sizeOf :: Int16 -> {v:Int | v = 2}
  @-}
instance Storable Int16 where
  sizeOf _ = 2

{-@ instance Storable Int32 where
      sizeOf :: Int32 -> {v:Int | v = 4}
  @-}
instance Storable Int32 where
  sizeOf _ = 4

{-@ instance Storable Int64 where
      sizeOf :: Int64 -> {v:Int | v = 8}
  @-}
instance Storable Int64 where
  sizeOf _ = 8

{-@ instance Storable Word8 where
      sizeOf :: Word8 -> {v:Int | v = 1}
  @-}
instance Storable Word8 where
  sizeOf _ = 1

{-@ instance Storable Word16 where
      sizeOf :: Word16 -> {v:Int | v = 2}
  @-}
instance Storable Word16 where
  sizeOf _ = 2

{-@ instance Storable Word32 where
      sizeOf :: Word32 -> {v:Int | v = 4}
  @-}
instance Storable Word32 where
  sizeOf _ = 4

{-@ instance Storable Word64 where
      sizeOf :: Word64 -> {v:Int | v = 8}
  @-}
instance Storable Word64 where
  sizeOf _ = 8
