{-# LANGUAGE FlexibleContexts, TypeFamilies #-}

-- | A family or an applied variable may stand for an empty type.
module OpenResultsBroken where

import Control.Exception
import Control.Monad.ST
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
stuck n = let unused = (case parse n of Never k -> k) in n
-- error[postcondition]

{-@ applied :: Int -> Nat @-}
applied :: Int -> Int
applied n = let unused = (case abort Proxy of Empty (Never k) -> k) in n
-- error[postcondition]

refuse :: a -> ST s (Result a)
refuse _ = fail "refused"

{-@ failed :: Int -> Nat @-}
failed :: Int -> Int
failed n = let unused = (case runST (refuse n) of Never k -> k) in n
--                                   ^^^^^^^^ error[precondition]: this may not return, yet it is passed on at a type that may have no value
