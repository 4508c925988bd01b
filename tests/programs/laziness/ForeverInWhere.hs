module ForeverInWhere where

import Control.Monad (forever)
import Data.Functor.Identity (runIdentity)

{-@ unchanged :: Nat -> Nat @-}
unchanged :: Int -> Int
unchanged n = n
  where
    idle :: Int
    idle = runIdentity (forever (return ()))
