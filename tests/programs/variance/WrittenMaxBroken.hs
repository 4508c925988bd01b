-- | The written `max` returns neither of its arguments.
module WrittenMaxBroken where

data Money = Money Int deriving Eq

{-@ measure amount @-}
amount :: Money -> Int
amount (Money n) = n

instance Ord Money where
  compare (Money a) (Money b) = compare a b
  max (Money a) (Money b) = Money (a - b)

{-@ type Credit = {m:Money | amount m >= 0} @-}

{-@ larger :: Credit -> Credit -> Credit @-}
larger :: Money -> Money -> Money
larger a b = max a b
--           ^^^^^^^ error[postcondition]: amount m >= 0
