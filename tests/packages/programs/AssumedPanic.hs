-- An `assume` does not make an installed function return if no argument can give it a result.
module AssumedPanic where

import GHC.Stack (errorWithStackTrace)

{-@ assume errorWithStackTrace :: {s:String | len s > 0} -> a @-}

share :: Int -> Int
share n = if n == 0 then errorWithStackTrace "no" else 1 `div` n

unforced :: Int -> Int
unforced n = let unused = errorWithStackTrace "no" :: Int in const (1 `div` n) unused
--                                                                          ^ error[precondition]
