-- | Instances that spell out the derived ones are the logic's equality and order.
module AsDerived where

data Count = Zero | Next Count

instance Eq Count where
  Zero == Zero = True
  Next m == Next n = m == n
  _ == _ = False
  m /= n = not (m == n)

instance Ord Count where
  Zero <= _ = True
  _ <= Zero = False
  Next m <= Next n = m <= n

{-@ previous :: {n:Count | n /= Zero} -> Count @-}
previous :: Count -> Count
previous (Next n) = n

down :: Count -> Count
down n = if n == Zero then Zero else previous n

{-@ larger :: m:Count -> n:Count -> {v:Count | m <= v && n <= v} @-}
larger :: Count -> Count -> Count
larger m n = if m < n then n else m

data Pair a = Pair a Int

instance Eq a => Eq (Pair a) where
  Pair x m == Pair y n = m == n && x == y

{-@ same :: p:Pair Count -> q:Pair Count -> {v:Bool | v <=> p = q} @-}
same :: Pair Count -> Pair Count -> Bool
same p q = p == q
