{-# LANGUAGE CPP #-}
module ConditionalsBroken where

#define STEPS_DOWN

{-@ next :: n:Int -> {v:Int | v > n} @-}
next :: Int -> Int
#ifdef STEPS_UP
next n = n + 1
#else
next n = n - 1
--       ^^^^^ error[postcondition]
#endif
