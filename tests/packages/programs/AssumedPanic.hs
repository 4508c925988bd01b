-- An `assume` does not make an installed function return if no argument can give it a result.
module AssumedPanic where

import GHC.Stack (errorWithStackTrace)

{-@ assume errorWithStackTrace :: {s:String | len s > 0} -> a @-}

verifiedShare :: Int -> Int
verifiedShare n = if n == 0 then errorWithStackTrace "no" else 1 `div` n

failedUnforced :: Int -> Int
failedUnforced n = let unused = errorWithStackTrace "no" :: Int in const (1 `div` n) unused
