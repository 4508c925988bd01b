module ListsBroken where

import Data.Containers.ListUtils (nubOrd)
import Data.Function (on)
import Data.List
import Data.List.NonEmpty (NonEmpty)
import qualified Data.List.NonEmpty as NonEmpty
import Data.Maybe (fromJust)
import Data.Ord (comparing)
import qualified Data.Set as Set

data Meeting = Meeting {start :: Int, minutes :: Int}

{-@ type Schedule = [Meeting]<{\a b -> start a <= start b}> @-}

{-@ byStart, byComparing, byCompareOn :: [Meeting] -> Schedule @-}
byStart, byComparing, byCompareOn :: [Meeting] -> [Meeting]
byStart = sortOn minutes
--        ^^^^^^^^^^^^^^ error[postcondition]: the result of `byStart` may not satisfy `start a <= start b`
byComparing = sortBy (flip (comparing start))
--            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `byComparing` may not satisfy `start a <= start b`
byCompareOn = sortBy (compare `on` minutes)
--            ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `byCompareOn` may not satisfy `start a <= start b`

{-@ book :: Meeting -> [Meeting] -> Schedule @-}
book :: Meeting -> [Meeting] -> [Meeting]
book = insertBy (comparing start)
--     ^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `book` may not satisfy `start a <= start b`

{-@ descending :: [Int] -> [Int]<{\a b -> a >= b}> @-}
descending :: [Int] -> [Int]
descending = sortBy (\_ _ -> EQ)
--           ^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `descending` may not satisfy `a >= b`

{-@ replace :: Int -> Int -> [Int]<{\a b -> a <= b}> -> [Int]<{\a b -> a <= b}> @-}
replace :: Int -> Int -> [Int] -> [Int]
replace old new = insert new . reverse
--                ^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `replace` may not satisfy `a <= b`

{-@ sortedUnique :: xs:[Int] -> {v:[Int]<{\a b -> a < b}> | Set.fromList v == Set.fromList xs} @-}
sortedUnique :: [Int] -> [Int]
sortedUnique xs = nub xs
--                ^^^^^^ error[postcondition]: the result of `sortedUnique` may not satisfy `a < b`

{-@ unique :: [String] -> [String]<{\a b -> a < b}> @-}
unique :: [String] -> [String]
unique = nubOrd
--       ^^^^^^ error[postcondition]: the result of `unique` may not satisfy `a < b`

{-@ bySign :: [Int] -> ([Pos], [{v:Int | v <= 0}]) @-}
bySign :: [Int] -> ([Int], [Int])
bySign = partition (>= 0)
--       ^^^^^^^^^^^^^^^^ error[postcondition]: the result of `bySign` may not satisfy `v > 0`

{-@ position :: x:Int -> xs:{[Int] | Set.member x (Set.fromList xs)} -> {v:Nat | v < len xs} @-}
position :: Int -> [Int] -> Int
position x xs = fromJust (elemIndex (x + 1) xs)
--                        ^^^^^^^^^^^^^^^^^^^^ error[precondition]: this argument may not meet what `fromJust` requires: `isJust v`

{-@ columns :: height:Pos -> width:Nat -> {rows:[{row:[a] | len row <= width}] | len rows == height}
            -> {v:[{column:[a] | len column == height}] | len v == width} @-}
columns :: Int -> Int -> [[a]] -> [[a]]
columns _ _ rows = transpose rows
--                 ^^^^^^^^^^^^^^ error[postcondition]: the result of `columns` may not satisfy `len v == width`

tops :: [[a]] -> [a]
tops = map (!! 1) . transpose
--             ^ error[precondition]: this argument may not meet what `!!` requires: `i < len xs`

{-@ runs :: Eq a => xs:[a] -> [(a, {n:Pos | n < len xs})] @-}
runs :: Eq a => [a] -> [(a, Int)]
runs xs = [(NonEmpty.head run, NonEmpty.length run) | run <- NonEmpty.group xs]
--        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error[postcondition]: the result of `runs` may not satisfy `v < len xs`

median :: NonEmpty Int -> Int
median xs = NonEmpty.sort xs NonEmpty.!! length xs
--                                       ^^^^^^^^^ error[precondition]: this argument may not meet what `!!` requires: `i < len (NonEmpty.sort xs)`
