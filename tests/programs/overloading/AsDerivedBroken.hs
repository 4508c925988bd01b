module AsDerivedBroken where

-- One field is compared twice, and the other never.
data Pair = Pair Int Int

instance Eq Pair where
  Pair x _ == Pair y _ = x == y && x == y

{-@ samePair :: p:Pair -> q:Pair -> {v:Bool | v <=> p = q} @-}
samePair :: Pair -> Pair -> Bool
samePair p q = p == q
--             ^^^^^^ error[postcondition]: the result of `samePair` may not satisfy `v <=> p == q`

-- The last equation also takes a constructor and itself.
data Light = On | Off

instance Eq Light where
  On == On = True
  _ == _ = False

{-@ sameLight :: p:Light -> q:Light -> {v:Bool | v <=> p = q} @-}
sameLight :: Light -> Light -> Bool
sameLight p q = p == q
--              ^^^^^^ error[postcondition]: the result of `sameLight` may not satisfy `v <=> p == q`

-- The field's own instance differs.
newtype Lamp = Lamp Light

instance Eq Lamp where
  Lamp p == Lamp q = p == q

{-@ sameLamp :: p:Lamp -> q:Lamp -> {v:Bool | v <=> p = q} @-}
sameLamp :: Lamp -> Lamp -> Bool
sameLamp p q = p == q
--             ^^^^^^ error[postcondition]: the result of `sameLamp` may not satisfy `v <=> p == q`

-- `/=` disagrees with `==`.
newtype Key = Key Int

instance Eq Key where
  Key m == Key n = m == n
  _ /= _ = False

{-@ differ :: p:Key -> q:Key -> {v:Bool | v <=> p /= q} @-}
differ :: Key -> Key -> Bool
differ p q = p /= q
--           ^^^^^^ error[postcondition]: the result of `differ` may not satisfy `v <=> p /= q`

-- The fields trade places.
newtype Rank = Rank Int deriving (Eq)

instance Ord Rank where
  compare (Rank m) (Rank n) = compare n m

{-@ before :: m:Int -> n:Int -> {v:Bool | v <=> m < n} @-}
before :: Int -> Int -> Bool
before m n = Rank m < Rank n
--           ^^^^^^^^^^^^^^^ error[postcondition]: the result of `before` may not satisfy `v <=> m < n`

-- The default of `compare` asks an `==` that differs.
newtype Tier = Tier Int

instance Eq Tier where
  _ == _ = True

instance Ord Tier where
  Tier m <= Tier n = m <= n

{-@ below :: m:Int -> n:Int -> {v:Bool | v <=> m < n} @-}
below :: Int -> Int -> Bool
below m n = Tier m < Tier n
--          ^^^^^^^^^^^^^^^ error[postcondition]: the result of `below` may not satisfy `v <=> m < n`
