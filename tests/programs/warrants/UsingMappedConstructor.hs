module UsingMappedConstructor where

data Kelvin = Kelvin Int

{-@ measure degrees @-}
degrees :: Kelvin -> Int
degrees (Kelvin n) = n

{-@ using Kelvin as {k:Kelvin | degrees k >= 0} @-}

{-@ readings :: [Nat] -> [Nat] @-}
readings :: [Int] -> [Int]
readings ns = map degrees (map Kelvin ns)
