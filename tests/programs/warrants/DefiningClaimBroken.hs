{-# LANGUAGE GADTs #-}
module DefiningClaimBroken where

import Weights

-- error[postcondition]
{-@ instance measure weight :: Bag -> Int
      weight Bag = 2 @-}

{-@ measure depth :: Nest -> Int @-}
{-@ measure next :: Nest -> Int
      next (Nest n) = depth (Nest n) @-}

{-@ data Nest where
      Nest :: n:Int -> {v:Nest | depth v = next v + 1} @-}
-- error[postcondition]
data Nest where
  Nest :: Int -> Nest

{-@ class measure size :: a -> Int @-}
{-@ instance measure size :: Maybe a -> Int
      size Nothing = 0
      size (Just x) = size x @-}

-- error[termination]
{-@ instance measure size :: Box -> Int
      size Box = 1 + size (Just Box) @-}
