module ShadowedPredicate where

{-@ keep :: forall <p :: Int -> Bool>. Int<p> -> Int<p> @-}
keep :: Int -> Int
keep x = fetch x
  where
    {-@ fetch :: forall <p :: Int -> Bool>. Int<p> -> Int<p> @-}
    fetch :: Int -> Int
    fetch y = y
