{-@ LIQUID "--ple" @-}
-- A test is read in a function that needs terms. The default of `maybe` says nothing where it is unused.
module EliminatorAmongTerms where

{-@ previous :: {n:Int | n > 0} -> {v:Nat | v < n} @-}
previous :: Int -> Int
previous n = n - 1

isSmall :: Int -> Bool
isSmall n = maybe (previous n < 5) (const True) (if n <= 0 then Just n else Nothing)

{-@ reflect double @-}
double :: Int -> Int
double n = n + n

{-@ share :: n:Int -> {m:Int | m == double n} -> Int @-}
share :: Int -> Int -> Int
share n m
  | isSmall n && n /= 0 = m `div` n
  | otherwise = 1
