{-# LANGUAGE DeriveAnyClass, DeriveGeneric, TypeFamilies #-}

-- | Each name starts with the status that it should get.
module Generics where

import GHC.Generics (Generic)
import Shop

{-@ data Count = Count {v:Int | v > 0} @-}
data Count = Count Int deriving (Generic, Render, Parse)

data Order = Order [Count] deriving (Generic, Render)

{-@ data Rate = Rate ({v:Int | v > 0} -> Int) @-}
data Rate = Rate (Int -> Int) deriving (Generic, Render)

verifiedDefault, verifiedFunction, uncheckedOwn :: Count -> String
verifiedDefault = render
verifiedFunction = renderWith 1
uncheckedOwn = own

own :: Generic a => a -> String
own = renderWith 1

verifiedPart :: Order -> String
verifiedPart = render

uncheckedDefault :: String -> Maybe Count
uncheckedDefault = parse

uncheckedFunction :: Count -> Maybe Count
uncheckedFunction = reparse

uncheckedBoth :: String -> Maybe String
uncheckedBoth = again (Count 1)

again :: (Parse a, Render a) => a -> String -> Maybe String
again like = fmap (render . (`asTypeOf` like)) . parse

uncheckedFed :: Rate -> String
uncheckedFed = render

data Wrapped a = Wrapped a deriving Generic

uncheckedArgument :: Wrapped Count -> Maybe (Wrapped Count)
uncheckedArgument = reparse

uncheckedPair :: (Count, ()) -> Maybe (Count, ())
uncheckedPair = reparse

verifiedArgument :: Wrapped Count -> String
verifiedArgument = renderWith 1

verifiedPlainArgument :: Wrapped Int -> Maybe (Wrapped Int)
verifiedPlainArgument = reparse

{-@ failedElement :: Wrapped Int -> Maybe (Wrapped Nat) @-}
failedElement :: Wrapped Int -> Maybe (Wrapped Int)
failedElement = reparse

{-@ verifiedElement :: Wrapped Nat -> String @-}
verifiedElement :: Wrapped Int -> String
verifiedElement = renderWith 1

data Share = Share Int

{-@ measure parts @-}
parts :: Share -> Int
parts (Share count) = count

{-@ instance Render Share where
      render :: {share:Share | parts share > 0} -> String @-}
instance Render Share where
  render (Share count) = show (100 `div` count)

data Estate = Estate [Share] deriving (Generic, Render)

failedFieldByDefault, failedFieldByFunction :: Estate -> String
failedFieldByDefault = render
failedFieldByFunction = renderWith 1

data Step a = Step a

instance (Ord a, Num a) => Render (Step a) where
  render (Step size) = if size + 1 > size then "" else error "wrapped"

failedWrappingField :: Wrapped (Step Word) -> String
failedWrappingField = renderWith 1

verifiedExactField :: Wrapped (Step Integer) -> String
verifiedExactField = renderWith 1

data family Held a

data instance Held Int = Held Count deriving Generic

uncheckedDataInstance :: Held Int -> Maybe (Held Int)
uncheckedDataInstance = reparse
