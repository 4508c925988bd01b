-- | A failure in `ST` or in `read` proves nothing while it is not forced.
module UnforcedActionsBroken where

import Control.Exception
import Control.Monad
import Control.Monad.ST

{-@ data Never = Never {v:Int | false} @-}
data Never = Never Int

instance Read Never where
  readsPrec _ _ = []

{-@ thrown :: Int -> Nat @-}
thrown :: Int -> Int
thrown n = let unused = runST (throw Overflow) :: Int in n
-- error[postcondition]

{-@ endless :: Int -> Nat @-}
endless :: Int -> Int
endless n = let unused = runST (forever (return ())) :: Int in n
-- error[postcondition]

{-@ failed :: Int -> Nat @-}
failed :: Int -> Int
failed n = let unused = runST (do { Just x <- return Nothing; return x }) :: Int in n
-- error[postcondition]

{-@ unread :: Int -> Nat @-}
unread :: Int -> Int
unread n = let unused = (case read "" of Never k -> k) in n
-- error[postcondition]
