module CoercedArgument where

import Data.Coerce (coerce)

{-@ newtype Count = Count Pos @-}
newtype Count = Count Int

per :: Int -> Int
per n = 100 * n

perCount :: Count -> Int
perCount = coerce per
