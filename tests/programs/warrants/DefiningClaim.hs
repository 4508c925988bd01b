{-# LANGUAGE GADTs #-}
module DefiningClaim where

import Weights

{-@ instance measure weight :: Bag -> Int
      weight Bag = 1 @-}

{-@ measure depth :: Nest -> Int @-}
{-@ measure next :: Nest -> Int
      next (Nest n) = n @-}

{-@ data Nest where
      Nest :: n:Int -> {v:Nest | depth v = next v + 1} @-}
data Nest where
  Nest :: Int -> Nest
