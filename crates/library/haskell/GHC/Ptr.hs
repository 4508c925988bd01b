{-# LANGUAGE MagicHash #-}

-- | Addresses of memory, with how many bytes may be reached from each.
module GHC.Ptr
  ( Ptr (..), FunPtr (..), nullPtr, castPtr, plusPtr, alignPtr, minusPtr, nullFunPtr, castFunPtr
  , castFunPtrToPtr, castPtrToFunPtr
  ) where

import GHC.Prim

-- Memory can be written, so the pointed-to type is checked in both directions.
{-@ data variance Ptr bivariant @-}
data Ptr a = Ptr Addr#

data FunPtr a = FunPtr Addr#

-- | The number of bytes from a pointer to the end of its block.
{-@ measure plen :: Ptr a -> Int @-}

-- | Tells the block that a pointer is in.
{-@ measure pbase :: Ptr a -> Int @-}
{-@ measure isNullPtr :: Ptr a -> Bool @-}
{-@ measure deref :: Ptr a -> a @-}

{-@ type PtrV a = {v:Ptr a | 0 <= plen v} @-}
{-@ type PtrN a N = {v:Ptr a | 0 <= plen v && plen v = N} @-}
{-@ predicate PValid P N = 0 <= N && N < plen P @-}

foreign import prim "address" addressOf :: Ptr a -> Int

instance Eq (Ptr a) where
  p == q = addressOf p == addressOf q

instance Ord (Ptr a) where
  p <= q = addressOf p <= addressOf q

instance Show (Ptr a) where
  show p = show (addressOf p)

instance Eq (FunPtr a) where
  p == q = addressOf (castFunPtrToPtr p) == addressOf (castFunPtrToPtr q)

{-@ assume nullPtr :: {v:Ptr a | isNullPtr v && plen v = 0} @-}
foreign import prim "address" nullPtr :: Ptr a

{-@ assume castPtr :: p:Ptr a -> {v:Ptr b | plen v = plen p && pbase v = pbase p} @-}
foreign import prim "address" castPtr :: Ptr a -> Ptr b

{-@ assume plusPtr :: p:Ptr a -> offset:{Int | offset <= plen p} -> {v:Ptr b | plen v = plen p - offset && pbase v = pbase p} @-}
foreign import prim "address" plusPtr :: Ptr a -> Int -> Ptr b

{-@ assume minusPtr :: q:Ptr a -> p:{Ptr b | pbase p = pbase q} -> {v:Int | v = plen p - plen q} @-}
foreign import prim "address" minusPtr :: Ptr a -> Ptr b -> Int

foreign import prim "address" alignPtr :: Ptr a -> Int -> Ptr a
foreign import prim "address" nullFunPtr :: FunPtr a
foreign import prim "address" castFunPtr :: FunPtr a -> FunPtr b
foreign import prim "address" castFunPtrToPtr :: FunPtr a -> Ptr b
foreign import prim "address" castPtrToFunPtr :: Ptr a -> FunPtr b
