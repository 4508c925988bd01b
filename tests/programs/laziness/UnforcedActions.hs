-- | Failures that are never forced do no harm.
module UnforcedActions where

import Control.Exception
import Control.Monad
import Control.Monad.ST

{-@ data Never = Never {v:Int | false} @-}
data Never = Never Int

instance Read Never where
  readsPrec _ _ = []

{-@ thrown :: Int -> Nat @-}
thrown :: Int -> Int
thrown n = let unused = runST (throw Overflow) :: Int in abs n

{-@ endless :: Int -> Nat @-}
endless :: Int -> Int
endless n = let unused = runST (forever (return ())) :: Int in abs n

{-@ failed :: Int -> Nat @-}
failed :: Int -> Int
failed n = let unused = runST (do { Just x <- return Nothing; return x }) :: Int in abs n

{-@ unread :: Int -> Nat @-}
unread :: Int -> Int
unread n = let unused = (case read "" of Never k -> k) in abs n
