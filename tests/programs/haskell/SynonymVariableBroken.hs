-- | In the view, `a` is the synonym's own variable.
{-# LANGUAGE ViewPatterns #-}
{-# LANGUAGE PatternSynonyms #-}
module SynonymVariableBroken where

a :: Int
{-@ a :: {v:Int | v = 0} @-}
a = 0
pattern Same :: Int -> (Int, Int)
pattern Same a <- (a, (== a) -> True)
f :: (Int, Int) -> Int
f p@(Same _) = 1 `div` (snd p - 1)
--   ^^^^^^ warning[unsupported]: views of a synonym's arguments are not supported, so this function is not checked
f _ = 0
probe = f (1, 1)
probe :: Int
