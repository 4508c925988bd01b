-- A measure that tells the constructors of a list apart says whether its length is 0.
module OwnEmptiness where

{-@ measure notEmpty @-}
notEmpty :: [a] -> Bool
notEmpty [] = False
notEmpty (_ : _) = True

{-@ total :: {v:[Int] | notEmpty v} -> Int @-}
total :: [Int] -> Int
total = foldr1 (+)

{-@ peaks :: [{v:[Int] | notEmpty v}] -> [Int] @-}
peaks :: [[Int]] -> [Int]
peaks = map maximum
