-- Under GHC none of these evaluates the value that throws, so each divides by zero at 0.
{-# LANGUAGE FlexibleContexts, FlexibleInstances #-}
module NotForcedBroken where

import Control.Exception
import Data.Foldable
import Data.Functor.Identity
import Data.List (isInfixOf)
import Foreign
import Numeric.Natural

{-@ ifPositive :: n:Int -> x:a -> {v:a | n > 0} @-}
ifPositive :: Int -> a -> a
ifPositive n x = if n > 0 then x else throw Overflow

byMultiple, byFactor, bySearch, byFold :: Int -> Int
byMultiple n = lcm (ifPositive n n) 0 `seq` 10 `div` n
--                                                   ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`
byFactor n = (0 * ifPositive n (1 :: Natural)) `seq` 10 `div` n
--                                                            ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`
bySearch n = if "" `isInfixOf` ifPositive n "123" then 10 `div` n else 0
--                                                              ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`
byFold n = foldl' (\_ x -> x) (ifPositive n n) (Just 1) `seq` 10 `div` n
--                                                                     ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`

byAction :: Int -> IO Int
byAction n = alloca (\cell -> poke cell (ifPositive n n) `seq` (return $! 10 `div` n))
--                                                                                 ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`

data Trivial = Trivial

instance Eq Trivial where
  _ == _ = True

instance Num Trivial where
  _ + _ = Trivial
  _ * _ = Trivial
  abs = id
  signum = id
  negate = id
  fromInteger _ = Trivial

byLiteral :: Int -> Int
byLiteral n = case ifPositive n (Identity Trivial) of { 0 -> 10 `div` n; _ -> 0 }
--                                                                    ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`

class Scored a where
  score :: a -> Int -> Int

instance {-# OVERLAPPABLE #-} Scored [a] where
  score _ bonus = bonus

instance Scored [Bool] where
  score _ _ = 0

byInstance :: Scored [a] => [a] -> Int -> Int
byInstance xs n = score xs (ifPositive n n) `seq` 10 `div` n
--                                                         ^ error[precondition]: this argument may not meet what `div` requires: `n /= 0`
