-- | `idle` is never forced, so it says nothing of `n`.
module ForeverInWhereBroken where

import Control.Monad (forever)
import Data.Functor.Identity (runIdentity)

{-@ unchanged :: Int -> Nat @-}
unchanged :: Int -> Int
unchanged n = n
--            ^ error[postcondition]: v >= 0
  where
    idle :: Int
    idle = runIdentity (forever (return ()))
