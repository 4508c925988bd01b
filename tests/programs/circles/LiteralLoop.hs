module LiteralLoop where

data T = T Int deriving Show
one :: T
one = T 1
instance Num T where
  fromInteger n = one
  a + _ = a
  a * _ = a
  abs a = a
  signum a = a
  negate a = a
probe = one
