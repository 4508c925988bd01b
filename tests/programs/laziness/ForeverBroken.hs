-- | `forever` never returns, and its unused result says nothing of `n`.
module ForeverBroken where

import Control.Monad (forever)
import Data.Functor.Identity

{-@ ticks :: Int -> Nat @-}
ticks :: Int -> Int
ticks n = let unused = runIdentity (forever (Identity ())) :: Int in n
--                                                                   ^ error[postcondition]: v >= 0
