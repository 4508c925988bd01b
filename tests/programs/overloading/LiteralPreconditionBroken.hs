-- | A literal is a call of `fromInteger`.
module LiteralPreconditionBroken where

data T = T Integer deriving Show
{-@ instance Num T where
      fromInteger :: {n:Integer | n /= 0} -> T
  @-}
instance Num T where { fromInteger n = T (1 `div` n); a + _ = a; a * _ = a; abs a = a; signum a = a; negate a = a }
probe = 0 :: T
--      ^ error[precondition]: this argument may not meet what `fromInteger` requires: `n /= 0`
