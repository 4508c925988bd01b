{-# LANGUAGE FlexibleContexts, TypeFamilies #-}

-- | Failures at an open type do no harm while they are not forced.
module OpenResults where

import Control.Exception
import Data.Proxy

{-@ data Never = Never {v:Int | false} @-}
data Never = Never Int

instance Read Never where
  readsPrec _ _ = []

newtype Empty a = Empty Never

type family Result a
type instance Result Int = Never

parse :: Read (Result a) => a -> Result a
parse _ = read ""

abort :: Proxy f -> f ()
abort _ = throw Overflow

{-@ stuck :: Int -> Nat @-}
stuck :: Int -> Int
stuck n = let unused = (case parse n of Never k -> k) in abs n

{-@ applied :: Int -> Nat @-}
applied :: Int -> Int
applied n = let unused = (case abort Proxy of Empty (Never k) -> k) in abs n
