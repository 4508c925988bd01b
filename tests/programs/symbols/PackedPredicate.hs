{-# LANGUAGE GADTs #-}
-- A packed function takes the number that it was packed with.
module PackedPredicate where

{-@ data Pack where
      Pack :: forall <p :: Int -> Bool>. Int<p> -> (Int<p> -> Int) -> Pack @-}
data Pack where
  Pack :: Int -> (Int -> Int) -> Pack

run :: [Pack] -> [Int]
run packs = map (\(Pack x f) -> f x) packs
