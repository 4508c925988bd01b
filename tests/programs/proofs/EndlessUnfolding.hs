-- | Evaluation gives up on a definition that never stops unfolding.
{-@ LIQUID "--ple" @-}
module EndlessUnfolding where

{-@ lazy climb @-}
{-@ reflect climb @-}
climb :: Int -> Int
climb n = climb (n + 1)

{-@ claim :: {climb 0 = climb 2} @-}
claim :: ()
claim = ()
