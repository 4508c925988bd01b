module NegatedPredicate where

{-@ data Outside <p :: Int -> Bool> = Outside {value :: {v:Int | not (p v)}} @-}
data Outside = Outside {value :: Int}

{-@ farBelow :: Outside <{\v -> v >= -5}> @-}
farBelow :: Outside
farBelow = Outside (-6)

{-@ belowZero :: Outside <{\v -> v >= 0}> -> {v:Int | v < 0} @-}
belowZero :: Outside -> Int
belowZero (Outside n) = n

{-@ rejected :: () -> {v:Int | v < 0} @-}
rejected :: () -> Int
rejected _ = belowZero farBelow
