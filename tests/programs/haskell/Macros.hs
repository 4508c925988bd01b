{-# LANGUAGE CPP #-}
module Macros where

#define LIMIT 10
#define STRICT(name) name first _ | first `seq` False = undefined
#define CAPPED(x) \
  (min LIMIT (x))

{-@ cap :: Int -> Int -> {v:Int | v <= LIMIT} @-}
cap :: Int -> Int -> Int
STRICT(cap)
#if LIMIT > 5
cap a b = CAPPED(a + b)
#else
cap a _ = a
#endif
