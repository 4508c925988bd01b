-- | Lists with at least one element.
module Data.List.NonEmpty
  ( NonEmpty (..), nonEmpty, fromList, toList, singleton, (<|), cons, uncons, head, tail, last, init
  , length, (!!), map, reverse, append, appendList, prependList, sort, sortBy, sortOn, sortWith
  , insert, nub, nubBy, intersperse, scanl, scanr, scanl1, scanr1, inits, inits1, tails, tails1
  , iterate, repeat, cycle, unfold, unfoldr, some1, take, drop, splitAt, takeWhile, dropWhile, span
  , break, filter, partition, group, groupBy, groupWith, groupAllWith, group1, groupBy1, groupWith1
  , groupAllWith1, isPrefixOf, transpose, zip, zipWith, unzip, xor
  ) where

import Control.Applicative (Alternative (many))
import qualified Data.Foldable as Foldable
import Data.Functor (unzip)
import qualified Data.List as List
import GHC.Internal.Base (NonEmpty (..))
import Prelude hiding
  ( break, cycle, drop, dropWhile, filter, head, init, iterate, last, length, map, repeat, reverse
  , scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unzip, zip, zipWith, (!!)
  )

infixl 9 !!
infixr 5 <|

{-@ instance measure len :: NonEmpty a -> {v:Int | v > 0}
      len (x :| xs) = 1 + len xs
  @-}

{-@ instance Semigroup (NonEmpty a) where
      (<>) :: xs:NonEmpty a -> ys:NonEmpty a -> {v:NonEmpty a | len v = len xs + len ys}
  @-}
instance Semigroup (NonEmpty a) where
  xs <> ys = append xs ys

{-@ instance Functor NonEmpty where
      fmap :: (a -> b) -> xs:NonEmpty a -> {v:NonEmpty b | len v = len xs}
  @-}
instance Functor NonEmpty where
  fmap f xs = map f xs

instance Applicative NonEmpty where
  pure = singleton
  fs <*> xs = fs >>= \f -> map f xs

instance Monad NonEmpty where
  (x :| xs) >>= f = appendList (f x) (concatMap (\y -> toList (f y)) xs)

instance Foldable NonEmpty where
  foldr f end xs = foldr f end (toList xs)

instance Traversable NonEmpty where
  traverse f (x :| xs) = liftA2 (:|) (f x) (traverse f xs)

{-@ nonEmpty :: xs:[a] -> {v:Maybe {ys:NonEmpty a | len ys = len xs} | isJust v <=> len xs > 0} @-}
nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

{-@ fromList :: xs:{[a] | len xs > 0} -> {v:NonEmpty a | len v = len xs} @-}
fromList :: [a] -> NonEmpty a
fromList (x : xs) = x :| xs

{-@ toList :: xs:NonEmpty a -> {v:[a] | len v = len xs && len v > 0} @-}
toList :: NonEmpty a -> [a]
toList (x :| xs) = x : xs

{-@ singleton :: a -> {v:NonEmpty a | len v = 1} @-}
singleton :: a -> NonEmpty a
singleton x = x :| []

{-@ (<|) :: a -> xs:NonEmpty a -> {v:NonEmpty a | len v = len xs + 1} @-}
{-@ cons :: a -> xs:NonEmpty a -> {v:NonEmpty a | len v = len xs + 1} @-}
(<|), cons :: a -> NonEmpty a -> NonEmpty a
x <| xs = x :| toList xs
cons x xs = x <| xs

{-@ uncons :: xs:NonEmpty a -> (a, {v:Maybe {rest:NonEmpty a | len rest = len xs - 1} | isJust v <=> len xs > 1}) @-}
uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons (x :| xs) = (x, nonEmpty xs)

head, last :: NonEmpty a -> a
head (x :| _) = x
last xs = List.last (toList xs)

{-@ tail :: xs:NonEmpty a -> {v:[a] | len v = len xs - 1} @-}
{-@ init :: xs:NonEmpty a -> {v:[a] | len v = len xs - 1} @-}
tail, init :: NonEmpty a -> [a]
tail (_ :| xs) = xs
init xs = List.init (toList xs)

{-@ length :: xs:NonEmpty a -> {v:Int | v = len xs && v > 0} @-}
length :: NonEmpty a -> Int
length xs = List.length (toList xs)

{-@ (!!) :: xs:NonEmpty a -> {i:Nat | i < len xs} -> a @-}
(!!) :: NonEmpty a -> Int -> a
xs !! i = toList xs List.!! i

{-@ map :: (a -> b) -> xs:NonEmpty a -> {v:NonEmpty b | len v = len xs} @-}
map :: (a -> b) -> NonEmpty a -> NonEmpty b
map f (x :| xs) = f x :| List.map f xs

{-@ reverse :: xs:NonEmpty a -> {v:NonEmpty a | len v = len xs} @-}
reverse :: NonEmpty a -> NonEmpty a
reverse xs = fromList (List.reverse (toList xs))

{-@ append :: xs:NonEmpty a -> ys:NonEmpty a -> {v:NonEmpty a | len v = len xs + len ys} @-}
append :: NonEmpty a -> NonEmpty a -> NonEmpty a
append xs ys = fromList (toList xs ++ toList ys)

{-@ appendList :: xs:NonEmpty a -> ys:[a] -> {v:NonEmpty a | len v = len xs + len ys} @-}
appendList :: NonEmpty a -> [a] -> NonEmpty a
appendList (x :| xs) ys = x :| xs ++ ys

{-@ prependList :: xs:[a] -> ys:NonEmpty a -> {v:NonEmpty a | len v = len xs + len ys} @-}
prependList :: [a] -> NonEmpty a -> NonEmpty a
prependList xs ys = fromList (xs ++ toList ys)

{-@ intersperse :: a -> xs:NonEmpty a -> {v:NonEmpty a | len v = 2 * len xs - 1} @-}
intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse separator xs = fromList (List.intersperse separator (toList xs))

xor :: NonEmpty Bool -> Bool
xor flags = foldr (/=) False flags

-- * Sorting

{-@ sort :: Ord a => xs:NonEmpty a -> {v:NonEmpty a | len v = len xs} @-}
sort :: Ord a => NonEmpty a -> NonEmpty a
sort xs = sortBy compare xs

{-@ sortBy :: (a -> a -> Ordering) -> xs:NonEmpty a -> {v:NonEmpty a | len v = len xs} @-}
sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order xs = fromList (List.sortBy order (toList xs))

{-@ sortOn :: Ord b => (a -> b) -> xs:NonEmpty a -> {v:NonEmpty a | len v = len xs} @-}
{-@ sortWith :: Ord b => (a -> b) -> xs:NonEmpty a -> {v:NonEmpty a | len v = len xs} @-}
sortOn, sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortOn key xs = fromList (List.sortOn key (toList xs))
sortWith key xs = sortOn key xs

{-@ insert :: (Foldable f, Ord a) => a -> xs:f a -> {v:NonEmpty a | len v = len xs + 1} @-}
insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert x xs = fromList (List.insert x (Foldable.toList xs))

{-@ nub :: Eq a => xs:NonEmpty a -> {v:NonEmpty a | len v <= len xs} @-}
nub :: Eq a => NonEmpty a -> NonEmpty a
nub xs = nubBy (==) xs

{-@ nubBy :: (a -> a -> Bool) -> xs:NonEmpty a -> {v:NonEmpty a | len v <= len xs} @-}
nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same xs = fromList (List.nubBy same (toList xs))

-- * Scans and repetition

{-@ scanl :: Foldable f => (b -> a -> b) -> b -> xs:f a -> {v:NonEmpty b | len v = len xs + 1} @-}
scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f start xs = fromList (List.scanl f start (Foldable.toList xs))

{-@ scanr :: Foldable f => (a -> b -> b) -> b -> xs:f a -> {v:NonEmpty b | len v = len xs + 1} @-}
scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr f end xs = fromList (List.scanr f end (Foldable.toList xs))

{-@ scanl1 :: (a -> a -> a) -> xs:NonEmpty a -> {v:NonEmpty a | len v = len xs} @-}
{-@ scanr1 :: (a -> a -> a) -> xs:NonEmpty a -> {v:NonEmpty a | len v = len xs} @-}
scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 f xs = fromList (List.scanl1 f (toList xs))
scanr1 f xs = fromList (List.scanr1 f (toList xs))

iterate :: (a -> a) -> a -> NonEmpty a
iterate f x = x :| List.iterate f (f x)

repeat :: a -> NonEmpty a
repeat x = x :| List.repeat x

cycle :: NonEmpty a -> NonEmpty a
cycle (x :| xs) = x :| xs ++ List.cycle (x : xs)

unfoldr, unfold :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr step seed = case step seed of (x, next) -> x :| List.unfoldr (fmap step) next
unfold = unfoldr

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 action = liftA2 (:|) action (many action)

-- * Sublists

{-@ inits :: Foldable f => xs:f a -> {v:NonEmpty {part:[a] | len part <= len xs} | len v = len xs + 1} @-}
{-@ tails :: Foldable f => xs:f a -> {v:NonEmpty {part:[a] | len part <= len xs} | len v = len xs + 1} @-}
inits, tails :: Foldable f => f a -> NonEmpty [a]
inits xs = fromList (List.inits (Foldable.toList xs))
tails xs = fromList (List.tails (Foldable.toList xs))

{-@ inits1 :: xs:NonEmpty a -> {v:NonEmpty {part:NonEmpty a | len part <= len xs} | len v = len xs} @-}
{-@ tails1 :: xs:NonEmpty a -> {v:NonEmpty {part:NonEmpty a | len part <= len xs} | len v = len xs} / [len xs] @-}
inits1, tails1 :: NonEmpty a -> NonEmpty (NonEmpty a)
inits1 (x :| xs) = map (x :|) (inits xs)
tails1 (x :| []) = singleton (x :| [])
tails1 (x :| y : ys) = (x :| y : ys) <| tails1 (y :| ys)

{-@ take :: n:Int -> xs:NonEmpty a -> {v:[a] | len v = (if n <= 0 then 0 else (if n < len xs then n else len xs))} @-}
{-@ drop :: n:Int -> xs:NonEmpty a -> {v:[a] | len v = (if n <= 0 then len xs else (if n < len xs then len xs - n else 0))} @-}
take, drop :: Int -> NonEmpty a -> [a]
take n xs = List.take n (toList xs)
drop n xs = List.drop n (toList xs)

{-@ splitAt :: n:Int -> xs:NonEmpty a
            -> ({v:[a] | len v = (if n <= 0 then 0 else (if n < len xs then n else len xs))}, [a])
               <{\front back -> len front + len back = len xs}> @-}
splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt n xs = (take n xs, drop n xs)

{-@ filter :: forall <kept :: a -> Bool, answer :: a -> Bool -> Bool>.
      {x :: a, yes :: {v:Bool<answer x> | v} |- {v:a | v = x} <: a<kept>}
      (x:a -> Bool<answer x>) -> xs:NonEmpty a -> {v:[a<kept>] | len v <= len xs}
  @-}
{-@ takeWhile :: forall <kept :: a -> Bool, answer :: a -> Bool -> Bool>.
      {x :: a, yes :: {v:Bool<answer x> | v} |- {v:a | v = x} <: a<kept>}
      (x:a -> Bool<answer x>) -> xs:NonEmpty a -> {v:[a<kept>] | len v <= len xs}
  @-}
{-@ dropWhile :: (a -> Bool) -> xs:NonEmpty a -> {v:[a] | len v <= len xs} @-}
filter, takeWhile, dropWhile :: (a -> Bool) -> NonEmpty a -> [a]
filter holds xs = List.filter holds (toList xs)
takeWhile holds xs = List.takeWhile holds (toList xs)
dropWhile holds xs = List.dropWhile holds (toList xs)

{-@ span :: forall <kept :: a -> Bool, answer :: a -> Bool -> Bool>.
      {x :: a, yes :: {v:Bool<answer x> | v} |- {v:a | v = x} <: a<kept>}
      (x:a -> Bool<answer x>) -> xs:NonEmpty a -> ([a<kept>], [a])<{\front back -> len front + len back = len xs}>
  @-}
{-@ break :: forall <kept :: a -> Bool, answer :: a -> Bool -> Bool>.
      {x :: a, no :: {v:Bool<answer x> | not v} |- {v:a | v = x} <: a<kept>}
      (x:a -> Bool<answer x>) -> xs:NonEmpty a -> ([a<kept>], [a])<{\front back -> len front + len back = len xs}>
  @-}
{-@ partition :: forall <kept :: a -> Bool, dropped :: a -> Bool, answer :: a -> Bool -> Bool>.
      {x :: a, yes :: {v:Bool<answer x> | v} |- {v:a | v = x} <: a<kept>}
      {x :: a, no :: {v:Bool<answer x> | not v} |- {v:a | v = x} <: a<dropped>}
      (x:a -> Bool<answer x>) -> xs:NonEmpty a -> ([a<kept>], [a<dropped>])<{\yes no -> len yes + len no = len xs}>
  @-}
span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span holds xs = let front = takeWhile holds xs in (front, drop (List.length front) xs)
break holds xs = span (\x -> not (holds x)) xs
partition holds xs = List.partition holds (toList xs)

{-@ isPrefixOf :: Eq a => part:[a] -> xs:NonEmpty a -> {v:Bool | v => len part <= len xs} @-}
isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf part xs = List.isPrefixOf part (toList xs)

-- * Groups

{-@ group :: (Foldable f, Eq a) => xs:f a -> {v:[{run:NonEmpty a | len run <= len xs}] | len v <= len xs && (len v = 0 => len xs = 0)} @-}
group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group xs = groupBy (==) xs

{-@ groupBy :: Foldable f => (a -> a -> Bool) -> xs:f a
            -> {v:[{run:NonEmpty a | len run <= len xs}] | len v <= len xs && (len v = 0 => len xs = 0)} @-}
groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same xs = List.map fromList (List.groupBy same (Foldable.toList xs))

{-@ groupWith :: (Foldable f, Eq b) => (a -> b) -> xs:f a
              -> {v:[{run:NonEmpty a | len run <= len xs}] | len v <= len xs && (len v = 0 => len xs = 0)} @-}
groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key xs = groupBy (\x y -> key x == key y) xs

{-@ groupAllWith :: Ord b => (a -> b) -> xs:[a]
                 -> {v:[{run:NonEmpty a | len run <= len xs}] | len v <= len xs && (len v = 0 => len xs = 0)} @-}
groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key xs = groupWith key (List.sortOn key xs)

{-@ group1 :: Eq a => xs:NonEmpty a -> {v:NonEmpty {run:NonEmpty a | len run <= len xs} | len v <= len xs} @-}
group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 xs = groupBy1 (==) xs

{-@ groupBy1 :: (a -> a -> Bool) -> xs:NonEmpty a -> {v:NonEmpty {run:NonEmpty a | len run <= len xs} | len v <= len xs} @-}
groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 same xs = fromList (groupBy same (toList xs))

{-@ groupWith1 :: Eq b => (a -> b) -> xs:NonEmpty a -> {v:NonEmpty {run:NonEmpty a | len run <= len xs} | len v <= len xs} @-}
groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key xs = groupBy1 (\x y -> key x == key y) xs

{-@ groupAllWith1 :: Ord b => (a -> b) -> xs:NonEmpty a -> {v:NonEmpty {run:NonEmpty a | len run <= len xs} | len v <= len xs} @-}
groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 key xs = groupWith1 key (sortWith key xs)

-- * Zips

{-@ zip :: xs:NonEmpty a -> ys:NonEmpty b -> {v:NonEmpty (a, b) | len v = (if len xs < len ys then len xs else len ys)} @-}
zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip xs ys = zipWith (,) xs ys

{-@ zipWith :: (a -> b -> c) -> xs:NonEmpty a -> ys:NonEmpty b -> {v:NonEmpty c | len v = (if len xs < len ys then len xs else len ys)} @-}
zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f (x :| xs) (y :| ys) = f x y :| List.zipWith f xs ys

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose rows = map head rows :| List.map fromList (List.transpose (toList (map tail rows)))
