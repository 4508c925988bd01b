module InstanceInvents where

import Control.Exception
data Box a = Box a
class Mk f where mk :: f a
instance Mk Box where mk = Box (throw Overflow)
g :: Mk f => f a
g = mk
probe :: Int
probe = case g of Box y -> const (1 `div` 2) (y :: Int)
