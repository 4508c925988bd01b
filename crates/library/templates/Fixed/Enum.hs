{-@ instance Enum Number where
      succ :: x:{Number | x < GREATEST} -> {v:Number | v = x + 1};
      pred :: x:{Number | x > LEAST} -> {v:Number | v = x - 1};
      toEnum :: n:{Int | LEAST <= n && n <= GREATEST} -> Number;
      fromEnum :: x:Number -> {v:Int | v = Num_convert x}
  @-}
instance Enum Number where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum x = fromIntegral x
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
