-- | A signature for `>>` is checked against the default, and then serves each block.
module DefaultSequence where

data Counted a = Counted {steps :: Int, result :: a}

instance Functor Counted where
  fmap f (Counted n x) = Counted n (f x)

instance Applicative Counted where
  pure = Counted 0
  Counted m f <*> Counted n x = Counted (m + n) (f x)

{-@ instance Monad Counted where
      >>= :: first:Counted a -> (a -> {v:Counted b | steps v >= 0}) -> {v:Counted b | steps v >= steps first};
      >> :: first:Counted a -> {v:Counted b | steps v >= 0} -> {v:Counted b | steps v >= steps first}
  @-}
instance Monad Counted where
  Counted m x >>= next = case next x of Counted n y -> Counted (m + n) y

{-@ twice :: {v:Counted () | steps v >= 1} @-}
twice :: Counted ()
twice = do
  Counted 1 ()
  Counted 1 ()
