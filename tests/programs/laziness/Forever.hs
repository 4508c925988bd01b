module Forever where

import Control.Monad (forever)
import Data.Functor.Identity

{-@ ticks :: Nat -> Nat @-}
ticks :: Int -> Int
ticks n = let unused = runIdentity (forever (Identity ())) :: Int in n
