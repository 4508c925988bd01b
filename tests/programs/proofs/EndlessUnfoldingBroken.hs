-- | Evaluation gives up on a definition that never stops unfolding.
{-@ LIQUID "--ple" @-}
module EndlessUnfoldingBroken where

{-@ lazy climb @-}
{-@ reflect climb @-}
climb :: Int -> Int
climb n = climb (n + 1)

{-@ claim :: {climb 0 = 7} @-}
claim :: ()
claim = ()
--      ^^ error[postcondition]
