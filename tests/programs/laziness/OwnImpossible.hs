{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}

-- A function that nothing can call does not keep its callers from returning.
module OwnImpossible where

{-@ impossible :: {v:a | false} -> b @-}
impossible :: a -> b
impossible _ = undefined

(?) :: a -> b -> a
value ? _ = value

{-@ reflect count @-}
count :: [a] -> Int
count [] = 0
count (_ : rest) = 1 + count rest

{-@ sameCount :: xs:[a] -> {ys:[a] | len ys == len xs} -> {count xs == count ys} @-}
sameCount :: [a] -> [a] -> ()
sameCount [] [] = ()
sameCount (_ : xs) (_ : ys) = () ? sameCount xs ys
sameCount _ _ = impossible "the lengths differ"

{-@ first :: {v:[a] | len v > 0} -> a @-}
first :: [a] -> a
first (x : _) = x
first [] = impossible "empty"

{-@ firsts :: [{row:[{v:Int | false}] | len row > 0}] -> [{v:Int | false}] @-}
firsts :: [[Int]] -> [Int]
firsts = map first
