{-# LANGUAGE GADTs #-}
module EqualityIsFractional where

f :: (a ~ Double) => a -> Char
f x = if x > 1 && x < 1 then error "reached" else 'a'
probe = f 0.5
