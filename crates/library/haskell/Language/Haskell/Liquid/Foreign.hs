{-# LANGUAGE MagicHash #-}

-- | The measures of pointers, as functions for assertions to call. They have no value at run time.
module Language.Haskell.Liquid.Foreign where

import Foreign.C.Types
import Foreign.ForeignPtr
import Foreign.Ptr
import GHC.Exts (Addr#)

{-@ intCSize :: n:Nat -> {v:CSize | v = Num_convert n} @-}
intCSize :: Int -> CSize
intCSize n = fromIntegral n

{-@ cSizeInt :: n:CSize -> {v:Int | v = Num_convert n} @-}
cSizeInt :: CSize -> Int
cSizeInt n = fromIntegral n

{-@ assume isNullPtr :: p:Ptr a -> {v:Bool | v = isNullPtr p} @-}
isNullPtr :: Ptr a -> Bool
isNullPtr p = p == nullPtr

{-@ assume eqPtr :: p:PtrV a -> q:{PtrV a | pbase q = pbase p && plen q <= plen p} -> {v:Bool | v = (plen p == plen q)} @-}
eqPtr :: Ptr a -> Ptr a -> Bool
eqPtr = (==)

{-@ assume mkPtr :: address:Addr# -> PtrN b (addrLen address) @-}
foreign import prim "address" mkPtr :: Addr# -> Ptr b

{-@ assume pLen :: p:Ptr a -> {v:Int | v = plen p} @-}
foreign import prim "address" pLen :: Ptr a -> Int

{-@ assume fpLen :: p:ForeignPtr a -> {v:Int | v = fplen p} @-}
foreign import prim "address" fpLen :: ForeignPtr a -> Int

{-@ assume deref :: p:Ptr a -> {v:a | v = deref p} @-}
foreign import prim "address" deref :: Ptr a -> a
