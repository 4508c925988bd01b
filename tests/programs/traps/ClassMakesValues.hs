module ClassMakesValues where

back :: Enum a => a -> a
back x = pred x

{-@ previous :: Nat -> Nat @-}
previous :: Int -> Int
previous n = back n
--           ^^^^^^ error[postcondition]
