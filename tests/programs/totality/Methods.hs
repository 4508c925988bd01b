module Methods where

class Named a where
  name, nickname :: a -> String

instance Named Bool where
  name = show
  nickname = show
