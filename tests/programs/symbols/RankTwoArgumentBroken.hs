{-# LANGUAGE RankNTypes #-}

-- | `size` at `Int` and at `Char` are two functions.
module RankTwoArgumentBroken where

{-@ contrast :: (forall a. Show a => a -> Int) -> {v:Int | v = 0} @-}
contrast :: (forall a. Show a => a -> Int) -> Int
contrast size = size (97 :: Int) - size 'a'
--              ^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: v == 0
