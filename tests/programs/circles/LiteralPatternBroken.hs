-- | The pattern calls `==`, which uses the pattern.
module LiteralPatternBroken where

data T = T
instance Eq T where a == _ = isZero a
--                           ^^^^^^^^ error[termination]: `isZero` may not terminate: no argument is known to get smaller here
instance Num T where { fromInteger _ = T; a + _ = a; a * _ = a; abs a = a; signum a = a; negate a = a }
isZero :: T -> Bool
isZero 0 = True
--     ^ error[termination]: `==` may not terminate: no argument is known to get smaller here
isZero _ = False
probe = isZero T
