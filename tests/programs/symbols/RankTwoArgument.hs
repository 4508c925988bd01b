{-# LANGUAGE RankNTypes #-}
module RankTwoArgument where

{-@ contrast :: (forall a. Show a => a -> Int) -> {v:Int | v = 0} @-}
contrast :: (forall a. Show a => a -> Int) -> Int
contrast size = size (97 :: Int) - size (97 :: Int)
