{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}

-- A function that nothing can call does not keep its callers from returning.
module OwnImpossibleBroken where

{-@ impossible :: a -> b @-}
impossible :: a -> b
impossible _ = undefined

(?) :: a -> b -> a
value ? _ = value

{-@ reflect count @-}
count :: [a] -> Int
count [] = 0
count (_ : rest) = 1 + count rest

{-@ sameCount :: xs:[a] -> {ys:[a] | len ys <= len xs} -> {count xs == count ys} @-}
sameCount :: [a] -> [a] -> ()
sameCount [] [] = ()
sameCount (_ : xs) (_ : ys) = () ? sameCount xs ys
--                            ^^ error[postcondition]: the result of `sameCount` may not satisfy `count xs == count ys`
sameCount _ _ = impossible "the lengths differ"

{-@ first :: [a] -> a @-}
first :: [a] -> a
first (x : _) = x
first [] = impossible "empty"

{-@ firsts :: [{row:[{v:Int | false}] | len row > 0}] -> [{v:Int | false}] @-}
firsts :: [[Int]] -> [Int]
firsts = map first
--       ^^^^^^^^^ error[postcondition]: `firsts` promises `false`, so this must be unreachable, but may be reached
