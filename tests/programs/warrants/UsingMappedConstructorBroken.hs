-- | `map` applies `Kelvin` to numbers that break the invariant.
module UsingMappedConstructorBroken where

data Kelvin = Kelvin Int

{-@ measure degrees @-}
degrees :: Kelvin -> Int
degrees (Kelvin n) = n

{-@ using Kelvin as {k:Kelvin | degrees k >= 0} @-}

{-@ readings :: [Int] -> [Nat] @-}
readings :: [Int] -> [Int]
readings ns = map degrees (map Kelvin ns)
--                             ^^^^^^ error[precondition]: degrees (Kelvin v) >= 0
