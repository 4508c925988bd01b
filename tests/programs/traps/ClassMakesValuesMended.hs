module ClassMakesValuesMended where

back :: Enum a => a -> a
back x = pred x

{-@ previous :: Nat -> Nat @-}
previous :: Int -> Int
previous n = max 0 (back n)
