module UnforcedField where

import Control.Exception (ArithException (..), throw)

{-@ data Count = Count Pos @-}
data Count = Count Int

{-@ share :: Pos -> Int @-}
share :: Int -> Int
share n = Count (throw Overflow) `seq` 100 `div` n
