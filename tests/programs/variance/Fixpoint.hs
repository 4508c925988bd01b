module Fixpoint where

newtype Mu f = Mu (f (Mu f))

{-@ data Step a = Step (Int -> Nat) (Maybe a) @-}
data Step a = Step (Int -> Int) (Maybe a)

{-@ first :: Mu Step -> Nat @-}
first :: Mu Step -> Int
first (Mu (Step f _)) = f 0

{-@ natural :: Int -> Nat @-}
natural :: Int -> Int
natural _ = first (Mu (Step (const 1) Nothing))
