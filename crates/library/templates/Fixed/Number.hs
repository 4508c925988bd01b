{-@ embed Number as Sort @-}
data Number

foreign import prim "identity" unwrap :: Number -> Integer
foreign import prim "identity" wrap :: Integer -> Number

instance Eq Number where
  x == y = toInteger x == toInteger y

instance Ord Number where
  x <= y = toInteger x <= toInteger y

instance Real Number where
  toRational x = toRational (toInteger x)

instance Integral Number where
  quotRem = quotRemViaInteger
  toInteger = unwrap

instance Show Number where
  showsPrec precedence x = showsPrec precedence (toInteger x)

instance Read Number where
  readsPrec = readsViaInteger
