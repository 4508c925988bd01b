{-# LANGUAGE DefaultSignatures, DeriveAnyClass, DeriveGeneric, FlexibleContexts, TypeOperators #-}

-- | Each name starts with the status that it should get.
module Representations where

import GHC.Generics

class Weigh a where
  weigh :: a -> Int

class WeighParts f where
  weights :: f p -> Int

instance WeighParts U1 where
  weights _ = 0

instance Weigh a => WeighParts (K1 i a) where
  weights (K1 field) = weigh field

instance WeighParts f => WeighParts (M1 i c f) where
  weights (M1 inner) = weights inner

instance (WeighParts f, WeighParts g) => WeighParts (f :*: g) where
  weights (left :*: right) = weights left + weights right

verifiedGeneric, failedGeneric :: (Generic a, WeighParts (Rep a)) => a -> Int
verifiedGeneric = weights . from
failedGeneric whole = 100 `div` weights (from whole)

verifiedCopy :: Generic a => a -> a
verifiedCopy = to . from

class Total a where
  total :: a -> Int
  default total :: (Generic a, WeighParts (Rep a)) => a -> Int
  total = verifiedGeneric

instance Weigh Int where
  weigh = id

data Pair = Pair Int Int deriving (Generic, Total)

verifiedAtData, verifiedInPlace, verifiedByDefault :: Pair -> Int
verifiedAtData = verifiedGeneric
verifiedInPlace pair = weights (from pair)
verifiedByDefault = total

uncheckedShape :: Pair -> Int
uncheckedShape pair = case from pair of M1 (M1 (M1 (K1 first) :*: _)) -> first

data Share = Share Int

{-@ measure parts @-}
parts :: Share -> Int
parts (Share count) = count

{-@ instance Weigh Share where
      weigh :: {share:Share | parts share > 0} -> Int @-}
instance Weigh Share where
  weigh (Share count) = 100 `div` count

data Estate = Estate Share deriving (Generic, Total)

failedField, failedFieldInPlace, failedFieldByDefault :: Estate -> Int
failedField = verifiedGeneric
failedFieldInPlace estate = weights (from estate)
failedFieldByDefault = total

{-@ data Count = Count {v:Int | v > 0} @-}
data Count = Count Int deriving Generic

uncheckedRefined :: Count -> Count
uncheckedRefined = verifiedCopy

{-@ failedElement :: Maybe Nat -> Maybe Nat @-}
failedElement :: Maybe Int -> Maybe Int
failedElement = verifiedCopy

data Twice a = Twice a a deriving Generic1

data Counted a = Counted Count a deriving Generic1

verifiedContainer :: Twice Int -> Twice Int
verifiedContainer = to1 . from1

uncheckedContainer :: Counted Int -> Counted Int
uncheckedContainer = to1 . from1

-- The dictionary for the parts of `Knot` holds that of `Knot`, so this would prove `false`.
class Spin a where
  {-@ uncheckedSpin :: Maybe a -> {v:Int | false} @-}
  uncheckedSpin :: Maybe a -> Int

class SpinParts f where
  {-@ spins :: Maybe (f p) -> {v:Int | false} @-}
  spins :: Maybe (f p) -> Int

instance SpinParts f => SpinParts (M1 i c f) where
  spins = spins . fmap unM1

instance Spin a => SpinParts (K1 i a) where
  spins = uncheckedSpin . fmap unK1

data Knot = Knot Knot deriving Generic

instance Spin Knot where
  uncheckedSpin = spins . fmap from
