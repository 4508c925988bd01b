{-# LANGUAGE AllowAmbiguousTypes, RankNTypes, ScopedTypeVariables, TypeApplications #-}
-- An argument of higher rank keeps what holds at every type.
module HigherRankConstant where

class Sized a where
  width :: Int

instance Sized Bool where
  width = 1

instance Sized Char where
  width = 2

both :: (forall t. Sized t => t -> r) -> (r, r)
both f = (f True, f 'a')

ratio :: Int -> Int
ratio total = total `div` (one + other)
  where
    (one, other) = both (\(_ :: t) -> let n = width @t in if n > 0 then n else 1)
