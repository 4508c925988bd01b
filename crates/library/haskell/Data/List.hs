-- | Operations on lists.
module Data.List
  ( module Data.Foldable, module Data.String, module Data.Traversable, module GHC.List
  , singleton, intersperse, intercalate, transpose, subsequences, permutations, unfoldr
  , dropWhileEnd, stripPrefix, group, groupBy, inits, tails, isPrefixOf, isSuffixOf, isInfixOf
  , isSubsequenceOf, partition, elemIndex, elemIndices, findIndex, findIndices, nub, nubBy, delete
  , deleteBy, (\\), deleteFirstsBy, union, unionBy, intersect, intersectBy, sort, sortBy, sortOn
  , insert, insertBy, zip4, zip5, zip6, zip7, zipWith4, zipWith5, zipWith6, zipWith7, unzip4
  , unzip5, unzip6, unzip7, genericLength, genericTake, genericDrop
  , genericSplitAt, genericIndex, genericReplicate
  ) where

import Data.Foldable
  ( all, and, any, concat, concatMap, elem, find, foldl, foldl', foldl1, foldr, foldr1, length
  , maximum, maximumBy, minimum, minimumBy, notElem, null, or, product, sum
  )
import Data.Maybe (listToMaybe)
import Data.String (lines, unlines, unwords, words)
import Data.Traversable (mapAccumL, mapAccumR)
import GHC.List hiding
  ( all, and, any, concat, concatMap, elem, errorEmptyList, foldl, foldl', foldl1, foldr, foldr'
  , foldr1, length, maximum, minimum, notElem, null, or, product, sum
  )

infix 5 \\

-- * Building

{-@ singleton :: x:a -> {v:[a] | v = [x]} @-}
singleton :: a -> [a]
singleton x = [x]

{-@ intersperse :: a -> xs:[a] -> {v:[a] | len v = (if len xs = 0 then 0 else 2 * len xs - 1)} @-}
intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse _ [x] = [x]
intersperse separator (x : xs) = x : separator : intersperse separator xs

intercalate :: [a] -> [[a]] -> [a]
intercalate separator parts = concat (intersperse separator parts)

transpose :: [[a]] -> [[a]]
transpose rows = foldr prependRow [] rows

prependRow :: [a] -> [[a]] -> [[a]]
prependRow [] columns = columns
prependRow (x : xs) [] = [x] : prependRow xs []
prependRow (x : xs) (column : columns) = (x : column) : prependRow xs columns

{-@ subsequences :: xs:[a] -> {v:[{part:[a] | len part <= len xs}] | len v > 0} @-}
subsequences :: [a] -> [[a]]
subsequences [] = [[]]
subsequences (x : xs) = [] : drop 1 (concatMap (\rest -> [rest, x : rest]) (subsequences xs))

{-@ lazy permutations @-}
{-@ assume permutations :: xs:[a] -> {v:[{order:[a] | len order = len xs}] | len v > 0} @-}
permutations :: [a] -> [[a]]
permutations xs = xs : concat (zipWith movingForward (inits xs) (tails xs))
  where
    -- The orders in which the first of the untouched elements is the last one to have moved.
    movingForward _ [] = []
    movingForward before (x : after) =
      [ take place order ++ x : drop place order ++ after
      | order <- permutations (reverse before), place <- [0 .. length before - 1] ]

{-@ lazy unfoldr @-}
unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step seed = case step seed of
  Nothing -> []
  Just (x, next) -> x : unfoldr step next

-- * Sublists

{-@ dropWhileEnd :: (a -> Bool) -> xs:[a] -> {v:[a] | len v <= len xs} @-}
dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd holds xs = reverse (dropWhile holds (reverse xs))

{-@ stripPrefix :: Eq a => prefix:[a] -> xs:[a] -> Maybe {v:[a] | len v = len xs - len prefix} @-}
stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix prefix xs = if prefix `isPrefixOf` xs then Just (drop (length prefix) xs) else Nothing

{-@ group :: Eq a => xs:[a] -> {v:[{run:[a] | len run > 0}] | len v <= len xs && (len v = 0 => len xs = 0)} @-}
group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

{-@ groupBy :: (a -> a -> Bool) -> xs:[a]
            -> {v:[{run:[a] | len run > 0}] | len v <= len xs && (len v = 0 => len xs = 0)} / [len xs] @-}
groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = case span (same x) xs of (run, rest) -> (x : run) : groupBy same rest

{-@ inits :: xs:[a] -> {v:[{part:[a] | len part <= len xs}] | len v = len xs + 1} @-}
{-@ tails :: xs:[a] -> {v:[{part:[a] | len part <= len xs}] | len v = len xs + 1} @-}
inits, tails :: [a] -> [[a]]
inits [] = [[]]
inits (x : xs) = [] : map (\part -> x : part) (inits xs)
tails [] = [[]]
tails (x : xs) = (x : xs) : tails xs

{-@ isPrefixOf :: Eq a => part:[a] -> xs:[a] -> {v:Bool | v => len part <= len xs} @-}
{-@ isSuffixOf :: Eq a => part:[a] -> xs:[a] -> {v:Bool | v => len part <= len xs} @-}
{-@ isInfixOf :: Eq a => part:[a] -> xs:[a] -> {v:Bool | v => len part <= len xs} / [len xs] @-}
{-@ isSubsequenceOf :: Eq a => part:[a] -> xs:[a] -> {v:Bool | v => len part <= len xs} / [len xs] @-}
isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (y : part) (x : xs) = y == x && isPrefixOf part xs
isSuffixOf part xs = isPrefixOf (reverse part) (reverse xs)
isInfixOf part [] = null part
isInfixOf part (x : xs) = isPrefixOf part (x : xs) || isInfixOf part xs
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf (y : part) (x : xs) = isSubsequenceOf (if y == x then part else y : part) xs

{-@ partition :: (a -> Bool) -> xs:[a]
              -> ({v:[a] | len v <= len xs}, {v:[a] | len v <= len xs})<{\yes no -> len yes + len no = len xs}> @-}
partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition holds (x : xs) = case partition holds xs of
  (yes, no) -> if holds x then (x : yes, no) else (yes, x : no)

-- * Positions

{-@ findIndices :: (a -> Bool) -> xs:[a] -> {v:[{i:Nat | i < len xs}] | len v <= len xs} @-}
findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices holds xs = filter (\i -> holds (xs !! i)) [0 .. length xs - 1]

{-@ findIndex :: (a -> Bool) -> xs:[a] -> Maybe {i:Nat | i < len xs} @-}
findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex holds xs = listToMaybe (findIndices holds xs)

{-@ elemIndices :: Eq a => a -> xs:[a] -> {v:[{i:Nat | i < len xs}] | len v <= len xs} @-}
elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x xs = findIndices (x ==) xs

{-@ elemIndex :: Eq a => a -> xs:[a] -> Maybe {i:Nat | i < len xs} @-}
elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x xs = findIndex (x ==) xs

-- * Lists as sets

{-@ nub :: Eq a => xs:[a] -> {v:[a] | len v <= len xs && (len v = 0 => len xs = 0)} @-}
nub :: Eq a => [a] -> [a]
nub xs = nubBy (==) xs

{-@ nubBy :: (a -> a -> Bool) -> xs:[a] -> {v:[a] | len v <= len xs && (len v = 0 => len xs = 0)} / [len xs] @-}
nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy _ [] = []
nubBy same (x : xs) = x : nubBy same (filter (\y -> not (same x y)) xs)

{-@ delete :: Eq a => a -> xs:[a] -> {v:[a] | len v = len xs || len v = len xs - 1} @-}
delete :: Eq a => a -> [a] -> [a]
delete x xs = deleteBy (==) x xs

{-@ deleteBy :: (a -> a -> Bool) -> a -> xs:[a] -> {v:[a] | len v = len xs || len v = len xs - 1} / [len xs] @-}
deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same unwanted (x : xs) = if same unwanted x then xs else x : deleteBy same unwanted xs

{-@ (\\) :: Eq a => xs:[a] -> ys:[a] -> {v:[a] | len v <= len xs && len v >= len xs - len ys} @-}
(\\) :: Eq a => [a] -> [a] -> [a]
xs \\ ys = deleteFirstsBy (==) xs ys

{-@ deleteFirstsBy :: (a -> a -> Bool) -> xs:[a] -> ys:[a]
                   -> {v:[a] | len v <= len xs && len v >= len xs - len ys} / [len ys] @-}
deleteFirstsBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy _ xs [] = xs
deleteFirstsBy same xs (y : ys) = deleteFirstsBy same (deleteBy same y xs) ys

{-@ union :: Eq a => xs:[a] -> ys:[a] -> {v:[a] | len xs <= len v && len v <= len xs + len ys} @-}
{-@ intersect :: Eq a => xs:[a] -> [a] -> {v:[a] | len v <= len xs} @-}
union, intersect :: Eq a => [a] -> [a] -> [a]
union xs ys = unionBy (==) xs ys
intersect xs ys = intersectBy (==) xs ys

{-@ unionBy :: (a -> a -> Bool) -> xs:[a] -> ys:[a] -> {v:[a] | len xs <= len v && len v <= len xs + len ys} @-}
{-@ intersectBy :: (a -> a -> Bool) -> xs:[a] -> [a] -> {v:[a] | len v <= len xs} @-}
unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy same xs ys = filter (\x -> any (same x) ys) xs

-- * Sorting

{-@ assume sort :: Ord a => xs:[a] -> {v:[a]<{\x y -> x <= y}> | len v = len xs} @-}
sort :: Ord a => [a] -> [a]
sort xs = sortBy compare xs

{-@ sortBy :: (a -> a -> Ordering) -> xs:[a] -> {v:[a] | len v = len xs} @-}
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy _ [] = []
sortBy order (x : xs) = insertBy order x (sortBy order xs)

{-@ sortOn :: Ord b => (a -> b) -> xs:[a] -> {v:[a] | len v = len xs} @-}
sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key xs = sortBy (\x y -> compare (key x) (key y)) xs

{-@ insert :: Ord a => a -> xs:[a] -> {v:[a] | len v = len xs + 1} @-}
insert :: Ord a => a -> [a] -> [a]
insert x xs = insertBy compare x xs

{-@ insertBy :: (a -> a -> Ordering) -> a -> xs:[a] -> {v:[a] | len v = len xs + 1} / [len xs] @-}
insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ new [] = [new]
insertBy order new (x : xs) = if order new x == GT then x : insertBy order new xs else new : x : xs

-- * Wider zips

zipWith4 :: (a -> b -> c -> d -> r) -> [a] -> [b] -> [c] -> [d] -> [r]
zipWith4 combine as bs cs = zipWith ($) (zipWith3 combine as bs cs)

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip4 = zipWith4 (,,,)

unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip4 = foldr prepend ([], [], [], [])
  where
    prepend (a, b, c, d) (as, bs, cs, ds) = (a : as, b : bs, c : cs, d : ds)

zipWith5 :: (a -> b -> c -> d -> e -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [r]
zipWith5 combine as bs cs ds = zipWith ($) (zipWith4 combine as bs cs ds)

zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip5 = zipWith5 (,,,,)

unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip5 = foldr prepend ([], [], [], [], [])
  where
    prepend (a, b, c, d, e) (as, bs, cs, ds, es) = (a : as, b : bs, c : cs, d : ds, e : es)

zipWith6 :: (a -> b -> c -> d -> e -> f -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [r]
zipWith6 combine as bs cs ds es = zipWith ($) (zipWith5 combine as bs cs ds es)

zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip6 = zipWith6 (,,,,,)

unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip6 = foldr prepend ([], [], [], [], [], [])
  where
    prepend (a, b, c, d, e, f) (as, bs, cs, ds, es, fs) = (a : as, b : bs, c : cs, d : ds, e : es, f : fs)

zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [r]
zipWith7 combine as bs cs ds es fs = zipWith ($) (zipWith6 combine as bs cs ds es fs)

zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zip7 = zipWith7 (,,,,,,)

unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
unzip7 = foldr prepend ([], [], [], [], [], [], [])
  where
    prepend (a, b, c, d, e, f, g) (as, bs, cs, ds, es, fs, gs) = (a : as, b : bs, c : cs, d : ds, e : es, f : fs, g : gs)

-- * Counting with any type of number

{-@ genericLength :: Num i => xs:[a] -> {v:i | v = Num_convert (len xs)} @-}
genericLength :: Num i => [a] -> i
genericLength xs = fromIntegral (length xs)

{-@ genericTake :: Integral i => i -> xs:[a] -> {v:[a] | len v <= len xs} @-}
{-@ genericDrop :: Integral i => i -> xs:[a] -> {v:[a] | len v <= len xs} @-}
genericTake, genericDrop :: Integral i => i -> [a] -> [a]
genericTake n xs = take (fromIntegral n) xs
genericDrop n xs = drop (fromIntegral n) xs

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt n = splitAt (fromIntegral n)

{-@ genericIndex :: Integral i => xs:[a] -> {n:i | 0 <= n && Num_convert n < len xs} -> a @-}
genericIndex :: Integral i => [a] -> i -> a
genericIndex xs n = xs !! fromIntegral n

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate n = replicate (fromIntegral n)
