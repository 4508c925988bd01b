-- | `coerce` lets any `Int` in as a `Count`.
module CoercedArgumentBroken where

import Data.Coerce (coerce)

{-@ newtype Count = Count Pos @-}
newtype Count = Count Int

per :: Count -> Int
per (Count n) = 100 `div` n

perRaw :: Int -> Int
perRaw = coerce per
--       ^^^^^^^^^^ error[precondition]: this coercion may break `v > 0`
