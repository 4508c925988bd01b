{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module ReflectedLibrary where

{-@ reflect replicate @-}

{-@ firstCopy :: Nat -> Nat @-}
firstCopy :: Int -> Int
firstCopy n = head (replicate 1 n)
