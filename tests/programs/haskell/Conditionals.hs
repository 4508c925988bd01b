{-# LANGUAGE CPP #-}
module Conditionals where

#define STEPS_UP

{-@ next :: n:Int -> {v:Int | v > n} @-}
next :: Int -> Int
#ifdef STEPS_UP
next n = n + 1
#else
next n = n - 1
#endif
