module LiteralPattern where

data T = T
instance Eq T where _ == _ = True
instance Num T where { fromInteger _ = T; a + _ = a; a * _ = a; abs a = a; signum a = a; negate a = a }
isZero :: T -> Bool
isZero 0 = True
isZero _ = False
probe = isZero T
