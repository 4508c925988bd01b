module DefaultReturn where

data Counted a = Counted {steps :: Int, result :: a}

instance Functor Counted where
  fmap f (Counted n x) = Counted n (f x)

instance Applicative Counted where
  pure x = Counted 0 x
  Counted m f <*> Counted n x = Counted (m + n) (f x)

-- `return` is `pure` unless the instance says otherwise.
{-@ instance Monad Counted where
      return :: a -> {v:Counted a | steps v = 0} @-}
instance Monad Counted where
  Counted m x >>= f = case f x of Counted n y -> Counted (m + n) y

{-@ free :: Int -> {v:Counted Int | steps v = 0} @-}
free :: Int -> Counted Int
free n = return n
