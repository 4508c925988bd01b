-- | What a measure promises cannot be used to prove that promise.
module OwnPostcondition where

{-@ measure balance @-}
{-@ balance :: [Bool] -> Nat @-}
balance :: [Bool] -> Int
balance [] = 0
balance (_ : rest) = balance rest + 1
