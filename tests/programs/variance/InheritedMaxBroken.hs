-- | Wrappers call the written `max`, which returns neither of its arguments.
module InheritedMaxBroken where

import Data.Functor.Identity
import Data.Semigroup

data Money = Money Int deriving Eq

{-@ measure amount @-}
amount :: Money -> Int
amount (Money n) = n

instance Ord Money where
  compare (Money a) (Money b) = compare a b
  max (Money a) (Money b) = Money (a - b)

{-@ type Credit = {m:Money | amount m >= 0} @-}

{-@ joined :: Credit -> Credit -> Credit @-}
joined :: Money -> Money -> Money
joined a b = getMax (Max a <> Max b)
-- error[postcondition]

{-@ wrapped :: Credit -> Credit -> Credit @-}
wrapped :: Money -> Money -> Money
wrapped a b = runIdentity (max (Identity a) (Identity b))
-- error[postcondition]

{-@ newtype Balance = Balance Credit @-}
newtype Balance = Balance Money deriving (Eq, Ord)

richer :: Balance -> Balance -> Balance
richer a b = max a b
-- error[precondition]
