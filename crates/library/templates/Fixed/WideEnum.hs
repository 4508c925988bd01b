{-@ instance Enum Number where
      succ :: x:{Number | x < 18446744073709551615} -> {v:Number | v = x + 1};
      pred :: x:{Number | x > 0} -> {v:Number | v = x - 1};
      toEnum :: n:{Int | 0 <= n} -> Number
  @-}
instance Enum Number where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum = fromIntegral
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
