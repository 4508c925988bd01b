-- Each method can reach itself through a dictionary, and would then give a value of any type.
{-# LANGUAGE FlexibleContexts, GADTs, RankNTypes, UndecidableInstances #-}
module HiddenInstanceBroken where

class Packed a where
  packed :: a -> Parcel -> b

data Parcel = forall a. Packed a => Parcel a

unpack :: Parcel -> b
unpack parcel@(Parcel x) = packed x parcel

instance Packed () where
  packed _ parcel = unpack parcel
-- warning[unsupported]: `packed` is not checked in full: it may call itself through its class

class Lent a where
  lent :: a -> Lender -> b

newtype Lender = Lender (forall r. (forall a. Lent a => a -> r) -> r)

instance Lent () where
  lent _ lender@(Lender lend) = lend (\x -> lent x lender)
-- warning[unsupported]: `lent` is not checked in full: it may call itself through its class

class Passed a where
  passed :: Passed c => a -> c -> b

instance Passed () where
  passed _ other = passed other other
-- warning[unsupported]: `passed` is not checked in full: it may call itself through its class

class Tied a where
  tied :: a -> b

newtype Fix f = Fix (f (Fix f))

instance Tied (f (Fix f)) => Tied (Fix f) where
  tied (Fix layer) = tied layer
-- warning[unsupported]: `tied` is not checked in full: it may call itself through its class

-- Neither the list, nor the function, nor `Show` need supply a `b`.
class Chooser a where
  choose :: Show b => a -> [b] -> (c -> b) -> b

retry :: (Chooser a, Show b) => a -> [b] -> (c -> b) -> b
retry x = choose x

instance Chooser () where
  choose x = retry x
-- warning[unsupported]: `choose` is not checked in full: it may call itself through its class
