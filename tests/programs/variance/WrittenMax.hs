module WrittenMax where

data Money = Money Int deriving Eq

{-@ measure amount @-}
amount :: Money -> Int
amount (Money n) = n

instance Ord Money where
  compare (Money a) (Money b) = compare a b
  {-@ max :: x:Money -> y:Money -> {v:Money | v = x || v = y} @-}
  max (Money a) (Money b) = if a <= b then Money b else Money a

{-@ type Credit = {m:Money | amount m >= 0} @-}

{-@ larger :: Credit -> Credit -> Credit @-}
larger :: Money -> Money -> Money
larger a b = max a b
