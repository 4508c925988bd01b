{-# LANGUAGE FlexibleContexts #-}
{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module PreludeMonadsBroken where

{-@ ignores :: m:Maybe a -> f:(a -> Maybe a) -> {(m >>= f) == m} @-}
ignores :: Maybe a -> (a -> Maybe a) -> ()
ignores Nothing _ = ()
ignores (Just _) _ = ()
--                   ^^ error[postcondition]: the result of `ignores` may not satisfy `(m >>= f) == m`

-- The caller may have an instance that overlaps the library's.
{-@ given :: Semigroup [a] => xs:[a] -> {v:[a] | v = xs} @-}
given :: Semigroup [a] => [a] -> [a]
given xs = [] <> xs
--         ^^^^^^^^ error[postcondition]: the result of `given` may not satisfy `v == xs`
