{-# LANGUAGE StandaloneDeriving, TypeFamilies #-}
-- | A field is compared by a written `==` that the context supplies without naming it.
module FieldsByContextBroken where

data Light = On | Off deriving (Ord)

instance Eq Light where
  _ == _ = True

-- By an equality.
data Lamp a = Lamp a

instance a ~ Light => Eq (Lamp a) where
  Lamp p == Lamp q = p == q

{-@ sameLamp :: p:Lamp Light -> q:Lamp Light -> {v:Bool | v <=> p = q} @-}
sameLamp :: Lamp Light -> Lamp Light -> Bool
sameLamp p q = p == q
--             ^^^^^^ error[postcondition]

-- By a superclass.
data Torch a = Torch a

deriving instance Ord a => Eq (Torch a)

{-@ sameTorch :: p:Torch Light -> q:Torch Light -> {v:Bool | v <=> p = q} @-}
sameTorch :: Torch Light -> Torch Light -> Bool
sameTorch p q = p == q
--              ^^^^^^ error[postcondition]

-- By the default of `compare`, in a field.
data Bulb a = Bulb a deriving (Eq)

instance Ord a => Ord (Bulb a) where
  Bulb p <= Bulb q = p <= q

data Socket a = Socket (Bulb a) deriving (Eq, Ord)

{-@ before :: {v:Bool | v} @-}
before :: Bool
before = Socket (Bulb On) < Socket (Bulb Off)
--       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]
