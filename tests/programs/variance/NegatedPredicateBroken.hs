-- | `Outside` is contravariant in its predicate, and `0` is not below zero.
module NegatedPredicateBroken where

{-@ data Outside <p :: Int -> Bool> = Outside {value :: {v:Int | not (p v)}} @-}
data Outside = Outside {value :: Int}

{-@ notPositive :: Outside <{\v -> v > 0}> @-}
notPositive :: Outside
notPositive = Outside 0

{-@ belowZero :: Outside <{\v -> v >= 0}> -> {v:Int | v < 0} @-}
belowZero :: Outside -> Int
belowZero (Outside n) = n

{-@ rejected :: () -> {v:Int | v < 0} @-}
rejected :: () -> Int
rejected _ = belowZero notPositive
--                     ^^^^^^^^^^^ error[precondition]
