-- | `Mu Refuter` occurs to the left of its own arrow, which gives a loop with no recursion.
module FixpointBroken where

newtype Mu f = Mu (f (Mu f))

{-@ data Refuter a = Refuter (a -> {v:Int | false}) @-}
data Refuter a = Refuter (a -> Int)

{-@ selfApply :: Mu Refuter -> {v:Int | false} @-}
selfApply :: Mu Refuter -> Int
selfApply whole@(Mu (Refuter f)) = f whole
-- error[positivity]: `Mu Refuter` occurs to the left of an arrow in its own definition

{-@ anything :: Int -> Nat @-}
anything :: Int -> Int
anything n = let unused = selfApply (Mu (Refuter selfApply)) in n
--                        ^^^^^^^^^ error[positivity]: `Mu Refuter` occurs to the left of an arrow in its own definition
