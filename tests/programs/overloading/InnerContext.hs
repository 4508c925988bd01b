{-# LANGUAGE RankNTypes #-}
module InnerContext where

f :: Ord a => a -> (Num a => Char)
f x = if x > 1 && x < 1 then error "reached" else 'a'
probe = f (0.5 :: Double)
