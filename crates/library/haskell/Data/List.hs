-- | Operations on lists.
module Data.List
  ( module Data.Foldable, module Data.String, module Data.Traversable, module GHC.List
  , singleton, intersperse, intercalate, transpose, subsequences, permutations, unfoldr
  , dropWhileEnd, stripPrefix, group, groupBy, inits, tails, isPrefixOf, isSuffixOf, isInfixOf
  , isSubsequenceOf, partition, elemIndex, elemIndices, findIndex, findIndices, nub, nubBy, delete
  , deleteBy, (\\), deleteFirstsBy, union, unionBy, intersect, intersectBy, sort, sortBy, sortOn
  , insert, insertBy, zip4, zip5, zip6, zip7, zipWith4, zipWith5, zipWith6, zipWith7, unzip4
  , unzip5, unzip6, unzip7, genericLength, genericTake, genericDrop
  , genericSplitAt, genericIndex, genericReplicate, compareLength
  ) where

import Data.Foldable
  ( all, and, any, concat, concatMap, elem, find, foldl, foldl', foldl1, foldr, foldr1, length
  , maximum, maximumBy, minimum, minimumBy, notElem, null, or, product, sum
  )
import Data.Maybe (isJust, listToMaybe)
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

{-@ intercalate :: separator:[a] -> parts:[[a]]
                -> {v:[a] | (len parts = 0 => len v = 0) && (len parts > 0 => len v >= len (head parts))
                         && (len parts > 1 => len v >= len (head parts) + len separator)} / [len parts] @-}
intercalate :: [a] -> [[a]] -> [a]
intercalate _ [] = []
intercalate _ [part] = part
intercalate separator (part : parts) = part ++ separator ++ intercalate separator parts

-- The bounds say that there are as many columns as one of the rows is long, and that each column is full
-- unless two rows differ in length.
{-@ transpose :: forall <isRow :: [a] -> Bool, isColumn :: [[a]] -> [a] -> Bool, result :: [[a]] -> [[a]] -> Bool>.
      {rows :: [[a]], short :: {v:[a] | isRow v}, long :: {v:[a] | isRow v}
         |- {v:[a] | len short /= len long || len v = len rows} <: {v:[a] | isColumn rows v}}
      {rows :: [[a]], long :: {v:[a] | isRow v} |- {v:[[a]] | len v = len long} <: {v:[[a]] | result rows v}}
      {rows :: {v:[[a]] | len v = 0} |- {v:[[a]] | len v = 0} <: {v:[[a]] | result rows v}}
      rows:[{v:[a] | isRow v}] -> {v:[{column:[a] | 0 < len column && len column <= len rows && isColumn rows column}] | result rows v}
  @-}
transpose :: [[a]] -> [[a]]
transpose [] = []
transpose rows = case columnsOf rows of (_, (_, columns)) -> columns

-- | The shortest row, the longest row, and the columns.
{-@ columnsOf :: forall <isRow :: [a] -> Bool>. rows:{[{v:[a] | isRow v}] | len rows > 0}
      -> ( short :: {v:[a] | isRow v}
         , ( long :: {v:[a] | isRow v && len short <= len v}
           , {v:[{column:[a] | 0 < len column && len column <= len rows && (len short = len long => len column = len rows)}] | len v = len long} ) ) @-}
columnsOf :: [[a]] -> ([a], ([a], [[a]]))
columnsOf [row] = (row, (row, map (\x -> [x]) row))
columnsOf (row : rows) = case columnsOf rows of
  (short, (long, columns)) ->
    let isFull = length row == length short && length row == length long
     in ( if length row < length short then row else short
        , (if length row > length long then row else long, prependRow isFull (length rows) row columns) )

{-@ prependRow :: isFull:Bool -> height:Nat -> row:[a]
      -> columns:{[{column:[a] | 0 < len column && len column <= height && (isFull => len column = height)}] | isFull => len columns = len row}
      -> {v:[{column:[a] | 0 < len column && len column <= height + 1 && (isFull => len column = height + 1)}]
         | len v = (if len row > len columns then len row else len columns)} / [len row] @-}
prependRow :: Bool -> Int -> [a] -> [[a]] -> [[a]]
prependRow _ _ [] [] = []
prependRow _ _ [] (column : columns) = column : columns
prependRow isFull height (x : xs) [] = [x] : prependRow isFull height xs []
prependRow isFull height (x : xs) (column : columns) = (x : column) : prependRow isFull height xs columns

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

{-@ dropWhileEnd :: forall <order :: a -> a -> Bool>. (a -> Bool) -> xs:[a]<order> -> {v:[a]<order> | len v <= len xs} @-}
dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd _ [] = []
dropWhileEnd holds (x : xs) = let rest = dropWhileEnd holds xs in if holds x && null rest then [] else x : rest

{-@ stripPrefix :: Eq a => prefix:[a] -> xs:[a] -> Maybe {v:[a] | len v = len xs - len prefix} @-}
stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix prefix xs = if prefix `isPrefixOf` xs then Just (drop (length prefix) xs) else Nothing

{-@ group :: Eq a => xs:[a] -> {v:[{run:[a] | 0 < len run && len run <= len xs}] | len v <= len xs && (len v = 0 => len xs = 0)} @-}
group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

{-@ groupBy :: (a -> a -> Bool) -> xs:[a]
            -> {v:[{run:[a] | 0 < len run && len run <= len xs}] | len v <= len xs && (len v = 0 => len xs = 0)} / [len xs] @-}
groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = case span (same x) xs of (run, rest) -> (x : run) : groupBy same rest

{-@ inits :: xs:[a] -> {v:[{part:[a] | len part <= len xs}]<{\shorter longer -> len shorter < len longer}> | len v = len xs + 1} @-}
{-@ tails :: xs:[a] -> {v:[{part:[a] | len part <= len xs}]<{\longer shorter -> len longer > len shorter}> | len v = len xs + 1 && head v = xs} @-}
inits, tails :: [a] -> [[a]]
inits xs = [] : initsAfter [] xs
tails [] = [[]]
tails (x : xs) = (x : xs) : tails xs

{-@ initsAfter :: before:[a] -> xs:[a]
      -> {v:[{part:[a] | len before < len part && len part <= len before + len xs}]<{\shorter longer -> len shorter < len longer}> | len v = len xs}
      / [len xs] @-}
initsAfter :: [a] -> [a] -> [[a]]
initsAfter _ [] = []
initsAfter before (x : xs) = let part = before ++ [x] in part : initsAfter part xs

{-@ isPrefixOf :: Eq a => part:[a] -> xs:[a] -> {v:Bool | v => len part <= len xs} @-}
{-@ isSuffixOf :: Eq a => part:[a] -> xs:[a] -> {v:Bool | v => len part <= len xs} @-}
{-@ isInfixOf :: Eq a => part:[a] -> xs:[a] -> {v:Bool | v => len part <= len xs} / [len xs] @-}
{-@ isSubsequenceOf :: Eq a => part:[a] -> xs:[a] -> {v:Bool | v => len part <= len xs} / [len xs] @-}
isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (y : part) (x : xs) = y == x && isPrefixOf part xs
isSuffixOf part xs = isPrefixOf (reverse part) (reverse xs)
isInfixOf [] _ = True
isInfixOf _ [] = False
isInfixOf part (x : xs) = isPrefixOf part (x : xs) || isInfixOf part xs
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf (y : part) (x : xs) = isSubsequenceOf (if y == x then part else y : part) xs

{-@ partition :: forall <kept :: a -> Bool, dropped :: a -> Bool, answer :: a -> Bool -> Bool, order :: a -> a -> Bool>.
      {x :: a, yes :: {v:Bool<answer x> | v} |- {v:a | v = x} <: a<kept>}
      {x :: a, no :: {v:Bool<answer x> | not v} |- {v:a | v = x} <: a<dropped>}
      (x:a -> Bool<answer x>) -> xs:[a]<order>
      -> ({v:[a<kept>]<order> | len v <= len xs}, {v:[a<dropped>]<order> | len v <= len xs})
         <{\yes no -> len yes + len no = len xs && Set_cup (listElts yes) (listElts no) = listElts xs}>
  @-}
partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition holds (x : xs) = case partition holds xs of
  (yes, no) -> if holds x then (x : yes, no) else (yes, x : no)

-- * Positions

{-@ findIndices :: (a -> Bool) -> xs:[a] -> {v:[{i:Nat | i < len xs}]<{\i j -> i < j}> | len v <= len xs} @-}
findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices holds xs = indicesFrom holds xs 0

{-@ indicesFrom :: (a -> Bool) -> xs:[a] -> start:Int -> {v:[{i:Int | start <= i && i < start + len xs}]<{\i j -> i < j}> | len v <= len xs} @-}
indicesFrom :: (a -> Bool) -> [a] -> Int -> [Int]
indicesFrom _ [] _ = []
indicesFrom holds (x : xs) start = if holds x then start : indicesFrom holds xs (start + 1) else indicesFrom holds xs (start + 1)

{-@ findIndex :: (a -> Bool) -> xs:[a] -> Maybe {i:Nat | i < len xs} @-}
findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex holds xs = listToMaybe (findIndices holds xs)

{-@ elemIndices :: Eq a => a -> xs:[a] -> {v:[{i:Nat | i < len xs}]<{\i j -> i < j}> | len v <= len xs} @-}
elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x xs = findIndices (x ==) xs

{-@ elemIndex :: Eq a => x:a -> xs:[a] -> {v:Maybe {i:Nat | i < len xs} | Set_mem x (listElts xs) => isJust v} / [len xs] @-}
elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex _ [] = Nothing
elemIndex x (y : ys) = if x == y then Just 0 else fmap (+ 1) (elemIndex x ys)

-- * Lists as sets

{-@ nub :: forall <order :: a -> a -> Bool, distinct :: a -> a -> Bool>.
      {x :: a |- {v:a<order x> | v /= x} <: a<distinct x>}
      Eq a => xs:[a]<order> -> {v:[a]<distinct> | listElts v = listElts xs && len v <= len xs && (len v = 0 => len xs = 0)} / [len xs]
  @-}
nub :: Eq a => [a] -> [a]
nub [] = []
nub (x : xs) = x : nub (without x xs)

{-@ without :: forall <order :: a -> a -> Bool>. Eq a => x:a -> xs:[a]<order>
            -> {v:[{y:a | y /= x}]<order> | listElts v = Set_dif (listElts xs) (Set_sng x) && len v <= len xs} / [len xs] @-}
without :: Eq a => a -> [a] -> [a]
without _ [] = []
without x (y : ys) = if x == y then without x ys else y : without x ys

{-@ nubBy :: forall <order :: a -> a -> Bool>. (a -> a -> Bool) -> xs:[a]<order>
          -> {v:[a]<order> | len v <= len xs && (len v = 0 => len xs = 0)} / [len xs] @-}
nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy _ [] = []
nubBy same (x : xs) = x : nubBy same (filter (\y -> not (same x y)) xs)

{-@ delete :: forall <p :: a -> Bool, order :: a -> a -> Bool>. Eq a => x:a -> xs:[a<p>]<order>
           -> {v:[a<p>]<order> | (len v = len xs - 1 || (len v = len xs && not (Set_mem x (listElts xs))))
                              && Set_sub (listElts v) (listElts xs) && Set_sub (listElts xs) (Set_cup (Set_sng x) (listElts v))}
           / [len xs] @-}
delete :: Eq a => a -> [a] -> [a]
delete _ [] = []
delete x (y : ys) = if x == y then ys else y : delete x ys

{-@ deleteBy :: forall <p :: a -> Bool, order :: a -> a -> Bool>. (a -> a -> Bool) -> a -> xs:[a<p>]<order>
             -> {v:[a<p>]<order> | len v = len xs || len v = len xs - 1} / [len xs] @-}
deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same unwanted (x : xs) = if same unwanted x then xs else x : deleteBy same unwanted xs

{-@ (\\) :: forall <p :: a -> Bool, order :: a -> a -> Bool>. Eq a => xs:[a<p>]<order> -> ys:[a]
         -> {v:[a<p>]<order> | len v <= len xs && len v >= len xs - len ys
                            && Set_sub (listElts v) (listElts xs) && Set_sub (listElts xs) (Set_cup (listElts v) (listElts ys))} / [len ys] @-}
(\\) :: Eq a => [a] -> [a] -> [a]
xs \\ [] = xs
xs \\ (y : ys) = delete y xs \\ ys

{-@ deleteFirstsBy :: (a -> a -> Bool) -> xs:[a] -> ys:[a]
                   -> {v:[a] | len v <= len xs && len v >= len xs - len ys} / [len ys] @-}
deleteFirstsBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy _ xs [] = xs
deleteFirstsBy same xs (y : ys) = deleteFirstsBy same (deleteBy same y xs) ys

{-@ union :: Eq a => xs:[a] -> ys:[a]
          -> {v:[a] | len xs <= len v && len v <= len xs + len ys && listElts v = Set_cup (listElts xs) (listElts ys)} @-}
union :: Eq a => [a] -> [a] -> [a]
union xs ys = xs ++ (nub ys \\ xs)

{-@ intersect :: forall <p :: a -> Bool, order :: a -> a -> Bool>. Eq a => xs:[a<p>]<order> -> ys:[a]
              -> {v:[a<p>]<order> | len v <= len xs && listElts v = Set_cap (listElts xs) (listElts ys)} @-}
intersect :: Eq a => [a] -> [a] -> [a]
intersect [] _ = []
intersect (x : xs) ys = if isAmong x ys then x : intersect xs ys else intersect xs ys

{-@ isAmong :: Eq a => x:a -> xs:[a] -> {v:Bool | v <=> Set_mem x (listElts xs)} / [len xs] @-}
isAmong :: Eq a => a -> [a] -> Bool
isAmong _ [] = False
isAmong x (y : ys) = x == y || isAmong x ys

{-@ unionBy :: (a -> a -> Bool) -> xs:[a] -> ys:[a] -> {v:[a] | len xs <= len v && len v <= len xs + len ys} @-}
{-@ intersectBy :: (a -> a -> Bool) -> xs:[a] -> [a] -> {v:[a] | len v <= len xs} @-}
unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy same xs ys = filter (\x -> any (same x) ys) xs

-- * Sorting

{-@ sort :: Ord a => xs:[a] -> {v:[a]<{\x y -> x <= y}> | len v = len xs && listElts v = listElts xs} @-}
sort :: Ord a => [a] -> [a]
sort [] = []
sort (x : xs) = insert x (sort xs)

-- The bounds let the result have any transitive order that agrees with each answer of the comparison.
{-@ sortBy :: forall <answer :: a -> a -> Ordering -> Bool, order :: a -> a -> Bool>.
      {x :: a, y :: a, inOrder :: {v:Ordering<answer x y> | v /= GT} |- {v:a | v = y} <: a<order x>}
      {x :: a, y :: a, reversed :: {v:Ordering<answer x y> | v = GT} |- {v:a | v = x} <: a<order y>}
      {x :: a, y :: a<order x> |- a<order y> <: a<order x>}
      (x:a -> y:a -> Ordering<answer x y>) -> xs:[a] -> {v:[a]<order> | len v = len xs && listElts v = listElts xs}
  @-}
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy _ [] = []
sortBy order (x : xs) = insertBy order x (sortBy order xs)

{-@ sortOn :: forall <key :: a -> b -> Bool, order :: a -> a -> Bool>.
      {x :: a, y :: a, left :: b<key x>, right :: {v:b<key y> | left <= v} |- {v:a | v = y} <: a<order x>}
      {x :: a, y :: a<order x> |- a<order y> <: a<order x>}
      Ord b => (x:a -> b<key x>) -> xs:[a] -> {v:[a]<order> | len v = len xs && listElts v = listElts xs}
  @-}
sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key xs = sortBy (\x y -> compare (key x) (key y)) xs

-- The bounds let a list keep any order that @<=@ implies, so a list need not be sorted.
{-@ insert :: forall <order :: a -> a -> Bool>.
      {x :: a |- {v:a | x <= v} <: a<order x>}
      {x :: a, y :: {v:a | x <= v} |- a<order y> <: a<order x>}
      Ord a => x:a -> xs:[a]<order> -> {v:[a]<order> | len v = len xs + 1 && listElts v = Set_cup (Set_sng x) (listElts xs)} / [len xs]
  @-}
insert :: Ord a => a -> [a] -> [a]
insert new [] = [new]
insert new (x : xs) = if compare new x == GT then x : insert new xs else new : x : xs

{-@ insertBy :: forall <answer :: a -> a -> Ordering -> Bool, order :: a -> a -> Bool>.
      {x :: a, y :: a, inOrder :: {v:Ordering<answer x y> | v /= GT} |- {v:a | v = y} <: a<order x>}
      {x :: a, y :: a, reversed :: {v:Ordering<answer x y> | v = GT} |- {v:a | v = x} <: a<order y>}
      {x :: a, y :: a<order x> |- a<order y> <: a<order x>}
      (x:a -> y:a -> Ordering<answer x y>) -> x:a -> xs:[a]<order>
      -> {v:[a]<order> | len v = len xs + 1 && listElts v = Set_cup (Set_sng x) (listElts xs)} / [len xs]
  @-}
insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ new [] = [new]
insertBy order new (x : xs) = if order new x == GT then x : insertBy order new xs else new : x : xs

-- * Wider zips

{-@ zipWith4 :: (a -> b -> c -> d -> r) -> ws:[a] -> xs:[b] -> ys:[c] -> zs:[d]
      -> {v:[r] | len v <= len ws && len v <= len xs && len v <= len ys && len v <= len zs
               && (len v = len ws || len v = len xs || len v = len ys || len v = len zs)} @-}
zipWith4 :: (a -> b -> c -> d -> r) -> [a] -> [b] -> [c] -> [d] -> [r]
zipWith4 combine ws xs ys zs = zipWith ($) (zipWith3 combine ws xs ys) zs

{-@ zip4 :: ws:[a] -> xs:[b] -> ys:[c] -> zs:[d]
      -> {v:[(a, b, c, d)] | len v <= len ws && len v <= len xs && len v <= len ys && len v <= len zs
                          && (len v = len ws || len v = len xs || len v = len ys || len v = len zs)} @-}
zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip4 ws xs ys zs = zipWith4 (,,,) ws xs ys zs

{-@ unzip4 :: rows:[(a, b, c, d)]
      -> ( {v:[a] | len v = len rows}, {v:[b] | len v = len rows}, {v:[c] | len v = len rows}, {v:[d] | len v = len rows} ) @-}
unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip4 rows =
  ( map (\(x, _, _, _) -> x) rows, map (\(_, x, _, _) -> x) rows
  , map (\(_, _, x, _) -> x) rows, map (\(_, _, _, x) -> x) rows )

{-@ zipWith5 :: (a -> b -> c -> d -> e -> r) -> vs:[a] -> ws:[b] -> xs:[c] -> ys:[d] -> zs:[e]
      -> {v:[r] | len v <= len vs && len v <= len ws && len v <= len xs && len v <= len ys && len v <= len zs
               && (len v = len vs || len v = len ws || len v = len xs || len v = len ys || len v = len zs)} @-}
zipWith5 :: (a -> b -> c -> d -> e -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [r]
zipWith5 combine vs ws xs ys zs = zipWith ($) (zipWith4 combine vs ws xs ys) zs

{-@ zip5 :: vs:[a] -> ws:[b] -> xs:[c] -> ys:[d] -> zs:[e]
      -> {v:[(a, b, c, d, e)] | len v <= len vs && len v <= len ws && len v <= len xs && len v <= len ys && len v <= len zs
                             && (len v = len vs || len v = len ws || len v = len xs || len v = len ys || len v = len zs)} @-}
zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip5 vs ws xs ys zs = zipWith5 (,,,,) vs ws xs ys zs

{-@ unzip5 :: rows:[(a, b, c, d, e)]
      -> ( {v:[a] | len v = len rows}, {v:[b] | len v = len rows}, {v:[c] | len v = len rows}, {v:[d] | len v = len rows}
         , {v:[e] | len v = len rows} ) @-}
unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip5 rows =
  ( map (\(x, _, _, _, _) -> x) rows, map (\(_, x, _, _, _) -> x) rows
  , map (\(_, _, x, _, _) -> x) rows, map (\(_, _, _, x, _) -> x) rows
  , map (\(_, _, _, _, x) -> x) rows )

{-@ zipWith6 :: (a -> b -> c -> d -> e -> f -> r) -> us:[a] -> vs:[b] -> ws:[c] -> xs:[d] -> ys:[e] -> zs:[f]
      -> {v:[r] | len v <= len us && len v <= len vs && len v <= len ws && len v <= len xs && len v <= len ys && len v <= len zs
               && (len v = len us || len v = len vs || len v = len ws || len v = len xs || len v = len ys || len v = len zs)} @-}
zipWith6 :: (a -> b -> c -> d -> e -> f -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [r]
zipWith6 combine us vs ws xs ys zs = zipWith ($) (zipWith5 combine us vs ws xs ys) zs

{-@ zip6 :: us:[a] -> vs:[b] -> ws:[c] -> xs:[d] -> ys:[e] -> zs:[f]
      -> {v:[(a, b, c, d, e, f)] | len v <= len us && len v <= len vs && len v <= len ws && len v <= len xs && len v <= len ys && len v <= len zs
                                && (len v = len us || len v = len vs || len v = len ws || len v = len xs || len v = len ys || len v = len zs)} @-}
zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip6 us vs ws xs ys zs = zipWith6 (,,,,,) us vs ws xs ys zs

{-@ unzip6 :: rows:[(a, b, c, d, e, f)]
      -> ( {v:[a] | len v = len rows}, {v:[b] | len v = len rows}, {v:[c] | len v = len rows}, {v:[d] | len v = len rows}
         , {v:[e] | len v = len rows}, {v:[f] | len v = len rows} ) @-}
unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip6 rows =
  ( map (\(x, _, _, _, _, _) -> x) rows, map (\(_, x, _, _, _, _) -> x) rows
  , map (\(_, _, x, _, _, _) -> x) rows, map (\(_, _, _, x, _, _) -> x) rows
  , map (\(_, _, _, _, x, _) -> x) rows, map (\(_, _, _, _, _, x) -> x) rows )

{-@ zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> r) -> ts:[a] -> us:[b] -> vs:[c] -> ws:[d] -> xs:[e] -> ys:[f] -> zs:[g]
      -> {v:[r] | len v <= len ts && len v <= len us && len v <= len vs && len v <= len ws && len v <= len xs && len v <= len ys && len v <= len zs
               && (len v = len ts || len v = len us || len v = len vs || len v = len ws || len v = len xs || len v = len ys || len v = len zs)} @-}
zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [r]
zipWith7 combine ts us vs ws xs ys zs = zipWith ($) (zipWith6 combine ts us vs ws xs ys) zs

{-@ zip7 :: ts:[a] -> us:[b] -> vs:[c] -> ws:[d] -> xs:[e] -> ys:[f] -> zs:[g]
      -> {v:[(a, b, c, d, e, f, g)] | len v <= len ts && len v <= len us && len v <= len vs && len v <= len ws && len v <= len xs && len v <= len ys && len v <= len zs
                                   && (len v = len ts || len v = len us || len v = len vs || len v = len ws || len v = len xs || len v = len ys || len v = len zs)} @-}
zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zip7 ts us vs ws xs ys zs = zipWith7 (,,,,,,) ts us vs ws xs ys zs

{-@ unzip7 :: rows:[(a, b, c, d, e, f, g)]
      -> ( {v:[a] | len v = len rows}, {v:[b] | len v = len rows}, {v:[c] | len v = len rows}, {v:[d] | len v = len rows}
         , {v:[e] | len v = len rows}, {v:[f] | len v = len rows}, {v:[g] | len v = len rows} ) @-}
unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
unzip7 rows =
  ( map (\(x, _, _, _, _, _, _) -> x) rows, map (\(_, x, _, _, _, _, _) -> x) rows
  , map (\(_, _, x, _, _, _, _) -> x) rows, map (\(_, _, _, x, _, _, _) -> x) rows
  , map (\(_, _, _, _, x, _, _) -> x) rows, map (\(_, _, _, _, _, x, _) -> x) rows
  , map (\(_, _, _, _, _, _, x) -> x) rows )

-- * Counting with any type of number

{-@ genericLength :: Num i => xs:[a] -> {v:i | v = Num_convert (len xs)} @-}
genericLength :: Num i => [a] -> i
genericLength xs = fromIntegral (length xs)

{-@ genericTake :: Integral i => n:i -> xs:[a]
                -> {v:[a] | len v = (if n <= 0 then 0 else (if Num_convert n < len xs then Num_convert n else len xs))} @-}
{-@ genericDrop :: Integral i => n:i -> xs:[a]
                -> {v:[a] | len v = (if n <= 0 then len xs else (if Num_convert n < len xs then len xs - Num_convert n else 0))} @-}
genericTake, genericDrop :: Integral i => i -> [a] -> [a]
genericTake n xs = take (fromIntegral n) xs
genericDrop n xs = drop (fromIntegral n) xs

{-@ genericSplitAt :: Integral i => n:i -> xs:[a]
      -> ({v:[a] | len v = (if n <= 0 then 0 else (if Num_convert n < len xs then Num_convert n else len xs))}, [a])
         <{\front back -> len front + len back = len xs}> @-}
genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt n xs = (genericTake n xs, genericDrop n xs)

{-@ genericIndex :: Integral i => xs:[a] -> {n:i | 0 <= n && Num_convert n < len xs} -> a @-}
genericIndex :: Integral i => [a] -> i -> a
genericIndex xs n = xs !! fromIntegral n

{-@ genericReplicate :: Integral i => n:i -> x:a -> {v:[{y:a | y = x}] | len v = (if n > 0 then Num_convert n else 0)} @-}
genericReplicate :: Integral i => i -> a -> [a]
genericReplicate n x = replicate (fromIntegral n) x

{-@ compareLength :: xs:[a] -> n:Int -> {v:Ordering | (v = LT <=> len xs < n) && (v = GT <=> len xs > n)} @-}
compareLength :: [a] -> Int -> Ordering
compareLength [] n = compare 0 n
compareLength (_ : rest) n = if n <= 0 then GT else compareLength rest (n - 1)
