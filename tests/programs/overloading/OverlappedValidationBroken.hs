-- | A written `Applicative` need not stop at the first failure.
{-# LANGUAGE FlexibleInstances #-}
module OverlappedValidationBroken where

import Control.Monad
import Data.Foldable
data E = E
instance {-# OVERLAPPING #-} Applicative (Either E) where
  pure = Right
  Left e <*> _ = Left e
  Right g <*> r = fmap g r
  _ *> b = b
g :: [Int] -> Either E Int
g xs = case for_ xs (\x -> if x > 0 then Right () else Left E) of { Left e -> Left e; Right _ -> Right (sum (map (10 `div`) xs)) }
--                                                                                                               ^^^^^^^^^^ error[precondition]: `map` may give `div` an argument that does not meet what it requires: `y /= 0`
f :: Int -> Int
f n = either (const 0) id (g [n])
