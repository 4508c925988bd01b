{-# LANGUAGE NoImplicitPrelude #-}

-- | 'Word', and what all integers of a fixed width share. At run time each is an 'Integer' in range.
module GHC.Internal.Word (Word, viaInteger, quotRemViaInteger, readsViaInteger) where

import GHC.Enum
import GHC.Internal.Base
import GHC.Read
import GHC.Real
import GHC.Show

viaInteger :: Integral a => (Integer -> Integer -> Integer) -> a -> a -> a
viaInteger f x y = fromInteger (f (toInteger x) (toInteger y))

quotRemViaInteger :: Integral a => a -> a -> (a, a)
quotRemViaInteger x y
  | divisor == 0 = raise "divide by zero"
  | otherwise = (fromInteger (toInteger x `quot` divisor), fromInteger (toInteger x `rem` divisor))
  where
    divisor = toInteger y

readsViaInteger :: Num a => Int -> ReadS a
readsViaInteger precedence text = [(fromInteger n, rest) | (n, rest) <- readsPrec precedence text]

-- template Fixed/Number Number=Word Sort=Word64_t unwrap=wordToInteger wrap=integerToWord

-- template Fixed/Unsigned Number=Word wrap=integerToWord GREATEST=18446744073709551615 MODULUS=18446744073709551616

-- template Fixed/WideEnum Number=Word
