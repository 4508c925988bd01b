-- A measure that tells the constructors of a list apart says whether its length is 0.
module OwnEmptinessBroken where

{-@ measure notEmpty @-}
notEmpty :: [a] -> Bool
notEmpty [] = False
notEmpty (_ : _) = True

{-@ total :: {v:[Int] | not (notEmpty v)} -> Int @-}
total :: [Int] -> Int
total = foldr1 (+)
--      ^^^^^^^^^^ error[postcondition]: `foldr1` may be given an argument that does not meet what it requires: `len xs > 0`

{-@ peaks :: {v:[[Int]] | notEmpty v} -> [Int] @-}
peaks :: [[Int]] -> [Int]
peaks = map maximum
--          ^^^^^^^ error[precondition]: `map` may give `maximum` an argument that does not meet what it requires
