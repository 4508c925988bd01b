{-@ instance Bounded Number where
      minBound :: {v:Number | v = 0 - HALF};
      maxBound :: {v:Number | v = GREATEST}
  @-}
instance Bounded Number where
  minBound = -HALF
  maxBound = GREATEST

instance Num Number where
  (+) = viaInteger (+)
  (-) = viaInteger (-)
  (*) = viaInteger (*)
  abs x = fromInteger (abs (toInteger x))
  signum x = fromInteger (signum (toInteger x))
  fromInteger n = wrap ((n + HALF) `mod` MODULUS - HALF)
