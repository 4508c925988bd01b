{-# LANGUAGE GADTs #-}
-- Each packed value has a refinement of its own.
module PackedPredicateBroken where

{-@ data Pack where
      Pack :: forall <p :: Int -> Bool>. Int<p> -> (Int<p> -> Int) -> Pack @-}
data Pack where
  Pack :: Int -> (Int -> Int) -> Pack

run :: [Pack] -> [Int]
run packs = [f x | (x, _) <- pairs, (_, f) <- pairs]
  where
    pairs = map (\(Pack x f) -> (x, f)) packs
--                                  ^ error[precondition]: `map` may give `f` an argument that does not meet what it requires: `p v`
