{-# LANGUAGE DerivingStrategies #-}

-- | The numbers of C, as they are on 64-bit Unix.
module Foreign.C.Types where

import Data.Bits
import Data.Int
import Data.Word
import Foreign.Storable

{-@ embed CChar as Int8_t @-}
newtype CChar = CChar Int8
  deriving newtype (Eq, Ord, Bounded, Num, Real, Enum, Integral, Bits, FiniteBits, Show, Read, Storable)

{-@ embed CUChar as Word8_t @-}
newtype CUChar = CUChar Word8
  deriving newtype (Eq, Ord, Bounded, Num, Real, Enum, Integral, Bits, FiniteBits, Show, Read, Storable)

{-@ embed CShort as Int16_t @-}
newtype CShort = CShort Int16
  deriving newtype (Eq, Ord, Bounded, Num, Real, Enum, Integral, Bits, FiniteBits, Show, Read, Storable)

{-@ embed CUShort as Word16_t @-}
newtype CUShort = CUShort Word16
  deriving newtype (Eq, Ord, Bounded, Num, Real, Enum, Integral, Bits, FiniteBits, Show, Read, Storable)

{-@ embed CInt as Int32_t @-}
newtype CInt = CInt Int32
  deriving newtype (Eq, Ord, Bounded, Num, Real, Enum, Integral, Bits, FiniteBits, Show, Read, Storable)

{-@ embed CUInt as Word32_t @-}
newtype CUInt = CUInt Word32
  deriving newtype (Eq, Ord, Bounded, Num, Real, Enum, Integral, Bits, FiniteBits, Show, Read, Storable)

{-@ embed CLong as Int64_t @-}
newtype CLong = CLong Int64
  deriving newtype (Eq, Ord, Bounded, Num, Real, Enum, Integral, Bits, FiniteBits, Show, Read, Storable)

{-@ embed CULong as Word64_t @-}
newtype CULong = CULong Word64
  deriving newtype (Eq, Ord, Bounded, Num, Real, Enum, Integral, Bits, FiniteBits, Show, Read, Storable)

{-@ embed CLLong as Int64_t @-}
newtype CLLong = CLLong Int64
  deriving newtype (Eq, Ord, Bounded, Num, Real, Enum, Integral, Bits, FiniteBits, Show, Read, Storable)

{-@ embed CULLong as Word64_t @-}
newtype CULLong = CULLong Word64
  deriving newtype (Eq, Ord, Bounded, Num, Real, Enum, Integral, Bits, FiniteBits, Show, Read, Storable)

{-@ embed CSize as Word64_t @-}
newtype CSize = CSize Word64
  deriving newtype (Eq, Ord, Bounded, Num, Real, Enum, Integral, Bits, FiniteBits, Show, Read, Storable)

{-@ embed CFloat as real @-}
newtype CFloat = CFloat Float
  deriving newtype (Eq, Ord, Num, Real, Enum, Fractional, Floating, RealFrac, RealFloat, Show, Read, Storable)

{-@ embed CDouble as real @-}
newtype CDouble = CDouble Double
  deriving newtype (Eq, Ord, Num, Real, Enum, Fractional, Floating, RealFrac, RealFloat, Show, Read, Storable)
