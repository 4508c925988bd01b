-- | The box holds an exception, not a value of every type.
module InstanceInventsBroken where

import Control.Exception
data Box a = Box a
class Mk f where mk :: f a
instance Mk Box where mk = Box (throw Overflow)
g :: Mk f => f a
g = mk
probe :: Int
probe = case g of Box y -> const (1 `div` 0) (y :: Int)
--                                        ^ error[precondition]: this argument may not meet what `div` requires: `y /= 0`
