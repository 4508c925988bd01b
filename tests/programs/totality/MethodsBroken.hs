module MethodsBroken where

class Named a where
  name, nickname :: a -> String

instance Named Bool where
--       ^^^^^^^^^^ error[totality]
  name = show
