-- | The `p` of `fetch` is not the `p` of `clampLow`.
module ShadowedPredicateBroken where

{-@ clampLow :: forall <p :: Int -> Bool>. Int<p> -> Nat @-}
clampLow :: Int -> Int
clampLow x = fetch ()
  where
    {-@ fetch :: forall <p :: Int -> Bool>. () -> Int<p> @-}
    fetch :: () -> Int
    fetch _ = x
--            ^ error[postcondition]: p v
