-- | The arguments are tested from left to right, after the definition.
{-# LANGUAGE ViewPatterns #-}
{-# LANGUAGE PatternSynonyms #-}
module SynonymArgumentViewBroken where

pattern P a b <- (b, a)
{-@ r :: {v:Int | v /= 0} -> Int @-}
r :: Int -> Int
r x = 1 `div` x
f :: (Int,Int) -> Int
f p@(_, y) = case p of { P ((\_ -> r y) -> 1) ((\_ -> y /= 0) -> True) -> 1; _ -> 2 }
--                       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning[unsupported]: views of a synonym's arguments are not supported, so this function is not checked
probe = f (0,0)
probe :: Int
