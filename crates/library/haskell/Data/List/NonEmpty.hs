-- | Lists with at least one element.
module Data.List.NonEmpty
  ( NonEmpty (..), nonEmpty, fromList, toList, singleton, (<|), cons, uncons, head, tail, last, init
  , length, (!!), map, reverse, append, appendList, prependList, sort, sortBy, sortOn, sortWith
  , insert, nub, nubBy, intersperse, scanl, scanr, take, drop, splitAt, takeWhile, dropWhile, span
  , break, filter, partition, group, groupBy, groupWith, groupAllWith, zip, zipWith, unzip
  ) where

import Data.Functor (unzip)
import qualified Data.List as List
import GHC.Internal.Base (NonEmpty (..))
import Prelude hiding
  ( break, drop, dropWhile, filter, head, init, last, length, map, reverse, scanl, scanr, span
  , splitAt, tail, take, takeWhile, unzip, zip, zipWith, (!!)
  )

infixl 9 !!
infixr 5 <|

{-@ instance measure len :: NonEmpty a -> {v:Int | v > 0}
      len (x :| xs) = 1 + len xs
  @-}

instance Semigroup (NonEmpty a) where
  (<>) = append

instance Functor NonEmpty where
  fmap = map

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

appendList :: NonEmpty a -> [a] -> NonEmpty a
appendList (x :| xs) ys = x :| xs ++ ys

prependList :: [a] -> NonEmpty a -> NonEmpty a
prependList xs ys = fromList (xs ++ toList ys)

sort :: Ord a => NonEmpty a -> NonEmpty a
sort = sortBy compare

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order xs = fromList (List.sortBy order (toList xs))

sortOn, sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortOn key xs = fromList (List.sortOn key (toList xs))
sortWith = sortOn

insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert x xs = fromList (List.insert x (foldr (:) [] xs))

nub :: Eq a => NonEmpty a -> NonEmpty a
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same xs = fromList (List.nubBy same (toList xs))

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse separator xs = fromList (List.intersperse separator (toList xs))

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f start xs = fromList (List.scanl f start (foldr (:) [] xs))

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr f end xs = fromList (List.scanr f end (foldr (:) [] xs))

take, drop :: Int -> NonEmpty a -> [a]
take n xs = List.take n (toList xs)
drop n xs = List.drop n (toList xs)

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt n xs = List.splitAt n (toList xs)

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile holds xs = List.takeWhile holds (toList xs)
dropWhile holds xs = List.dropWhile holds (toList xs)
filter holds xs = List.filter holds (toList xs)

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span holds xs = List.span holds (toList xs)
break holds xs = List.break holds (toList xs)
partition holds xs = List.partition holds (toList xs)

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group = groupBy (==)

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same xs = List.map fromList (List.groupBy same (foldr (:) [] xs))

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key = groupBy (\x y -> key x == key y)

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key xs = groupWith key (List.sortOn key xs)

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f (x :| xs) (y :| ys) = f x y :| List.zipWith f xs ys
