module ThrowingFunctor where

import Control.Exception
data Box a = Box [a]
instance Functor Box where
  fmap _ _ = Box [throw Overflow]
