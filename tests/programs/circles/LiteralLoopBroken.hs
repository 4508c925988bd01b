-- | The literal calls `fromInteger`, which uses `one`.
module LiteralLoopBroken where

data T = T Int deriving Show
one :: T
one = 1
--    ^ error[termination]: `fromInteger` may not terminate: no argument is known to get smaller here
instance Num T where
  fromInteger n = one
--                ^^^ error[termination]: `one` may not terminate: no argument is known to get smaller here
  a + _ = a
  a * _ = a
  abs a = a
  signum a = a
  negate a = a
probe = one
