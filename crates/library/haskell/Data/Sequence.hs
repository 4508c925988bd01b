{-# LANGUAGE PatternSynonyms, ViewPatterns #-}

-- | Finite sequences, whose length is the measure @len@.
module Data.Sequence
  ( Seq (Empty, (:<|), (:|>)), ViewL (..), ViewR (..), fromList, empty, singleton, length, null
  , reverse, take, drop, splitAt, filter, partition, replicate, zipWith, zip, zipWith3, unzip, (<|)
  , (|>), (><), viewl, viewr, fromFunction, index, lookup, (!?), mapWithIndex, adjust, adjust'
  , update, insertAt, deleteAt, takeWhileL, dropWhileL, takeWhileR, dropWhileR, spanl, breakl
  , findIndexL, elemIndexL, foldlWithIndex, foldrWithIndex, scanl, sort, sortBy, sortOn, unfoldr
  ) where

import Data.Containers.Internal
import qualified Data.List as List
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, splitAt, take, unzip, zip
  , zipWith, zipWith3
  )

infixr 5 <|, ><, :<, :<|
infixl 5 |>, :>, :|>

-- | At run time, the list of its elements.
{-@ data variance Seq covariant @-}
data Seq a

data ViewL a = EmptyL | a :< Seq a deriving (Eq, Ord, Show)
data ViewR a = EmptyR | Seq a :> a deriving (Eq, Ord, Show)

{-@ measure leftViewLength :: ViewL a -> Int
      leftViewLength EmptyL = 0
      leftViewLength (x :< xs) = 1 + len xs
  @-}
{-@ measure rightViewLength :: ViewR a -> Int
      rightViewLength EmptyR = 0
      rightViewLength (xs :> x) = 1 + len xs
  @-}

{-@ assume fromList :: xs:[a] -> {v:Seq a | len v = len xs} @-}
foreign import prim "identity" fromList :: [a] -> Seq a

{-@ assume elements :: xs:Seq a -> {v:[a] | len v = len xs} @-}
foreign import prim "identity" elements :: Seq a -> [a]

instance Eq a => Eq (Seq a) where
  xs == ys = elements xs == elements ys

instance Ord a => Ord (Seq a) where
  compare xs ys = compare (elements xs) (elements ys)

instance Show a => Show (Seq a) where
  showsPrec precedence xs = showContainer precedence (elements xs)

{-@ instance Semigroup (Seq a) where
      (<>) :: xs:Seq a -> ys:Seq a -> {v:Seq a | len v = len xs + len ys}
  @-}
instance Semigroup (Seq a) where
  xs <> ys = xs >< ys

instance Monoid (Seq a) where
  mempty = empty

{-@ instance Functor Seq where
      fmap :: (a -> b) -> xs:Seq a -> {v:Seq b | len v = len xs}
  @-}
instance Functor Seq where
  fmap f xs = fromList (List.map f (elements xs))

instance Applicative Seq where
  pure = singleton
  fs <*> xs = fromList (elements fs <*> elements xs)

instance Monad Seq where
  xs >>= f = fromList (elements xs >>= \x -> elements (f x))

instance Foldable Seq where
  foldr f end xs = List.foldr f end (elements xs)

instance Traversable Seq where
  traverse f xs = fmap fromList (traverse f (elements xs))

{-@ empty :: {v:Seq a | len v = 0} @-}
empty :: Seq a
empty = fromList []

{-@ singleton :: a -> {v:Seq a | len v = 1} @-}
singleton :: a -> Seq a
singleton x = fromList [x]

{-@ define length xs = len xs @-}
length :: Seq a -> Int
length xs = List.length (elements xs)

{-@ define null xs = (len xs == 0) @-}
null :: Seq a -> Bool
null xs = List.null (elements xs)

{-@ reverse :: xs:Seq a -> {v:Seq a | len v = len xs} @-}
reverse :: Seq a -> Seq a
reverse xs = fromList (List.reverse (elements xs))

{-@ take :: n:Int -> xs:Seq a -> {v:Seq a | len v = (if n <= 0 then 0 else (if n < len xs then n else len xs))} @-}
{-@ drop :: n:Int -> xs:Seq a -> {v:Seq a | len v = (if n <= 0 then len xs else (if n < len xs then len xs - n else 0))} @-}
take, drop :: Int -> Seq a -> Seq a
take n xs = fromList (List.take n (elements xs))
drop n xs = fromList (List.drop n (elements xs))

{-@ splitAt :: n:Int -> xs:Seq a
            -> ({v:Seq a | len v = (if n <= 0 then 0 else (if n < len xs then n else len xs))}, Seq a)
               <{\front back -> len front + len back = len xs}> @-}
splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt n xs = (take n xs, drop n xs)

{-@ filter :: (a -> Bool) -> xs:Seq a -> {v:Seq a | len v <= len xs} @-}
filter :: (a -> Bool) -> Seq a -> Seq a
filter holds xs = fromList (List.filter holds (elements xs))

{-@ partition :: (a -> Bool) -> xs:Seq a -> (Seq a, Seq a)<{\yes no -> len yes + len no = len xs}> @-}
partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
partition holds xs = case List.partition holds (elements xs) of (yes, no) -> (fromList yes, fromList no)

{-@ replicate :: n:Nat -> a -> {v:Seq a | len v = n} @-}
replicate :: Int -> a -> Seq a
replicate n x = fromList (List.replicate n x)

{-@ zipWith :: (a -> b -> c) -> xs:Seq a -> ys:Seq b -> {v:Seq c | len v = (if len xs < len ys then len xs else len ys)} @-}
zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f xs ys = fromList (List.zipWith f (elements xs) (elements ys))

{-@ zip :: xs:Seq a -> ys:Seq b -> {v:Seq (a, b) | len v = (if len xs < len ys then len xs else len ys)} @-}
zip :: Seq a -> Seq b -> Seq (a, b)
zip xs ys = zipWith (,) xs ys

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f xs ys = zipWith ($) (zipWith f xs ys)

{-@ unzip :: xs:Seq (a, b) -> ({v:Seq a | len v = len xs}, {v:Seq b | len v = len xs}) @-}
unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip xs = (fmap fst xs, fmap snd xs)

{-@ (<|) :: a -> xs:Seq a -> {v:Seq a | len v = len xs + 1} @-}
(<|) :: a -> Seq a -> Seq a
x <| xs = fromList (x : elements xs)

{-@ (|>) :: xs:Seq a -> a -> {v:Seq a | len v = len xs + 1} @-}
(|>) :: Seq a -> a -> Seq a
xs |> x = xs >< singleton x

{-@ (><) :: xs:Seq a -> ys:Seq a -> {v:Seq a | len v = len xs + len ys} @-}
(><) :: Seq a -> Seq a -> Seq a
xs >< ys = fromList (elements xs ++ elements ys)

{-@ viewl :: xs:Seq a -> {v:ViewL a | leftViewLength v = len xs} @-}
viewl :: Seq a -> ViewL a
viewl xs = if null xs then EmptyL else index xs 0 :< drop 1 xs

{-@ viewr :: xs:Seq a -> {v:ViewR a | rightViewLength v = len xs} @-}
viewr :: Seq a -> ViewR a
viewr xs = if null xs then EmptyR else take (length xs - 1) xs :> index xs (length xs - 1)

pattern Empty :: Seq a
pattern Empty <- (null -> True) where
  Empty = empty

pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| xs <- (viewl -> x :< xs) where
  x :<| xs = x <| xs

pattern (:|>) :: Seq a -> a -> Seq a
pattern xs :|> x <- (viewr -> xs :> x) where
  xs :|> x = xs |> x

{-# COMPLETE Empty, (:<|) #-}
{-# COMPLETE Empty, (:|>) #-}

{-@ fromFunction :: n:Nat -> ({i:Nat | i < n} -> a) -> {v:Seq a | len v = n} @-}
fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f = fromList (map f [0 .. n - 1])

{-@ index :: xs:Seq a -> {i:Nat | i < len xs} -> a @-}
index :: Seq a -> Int -> a
index xs i = elements xs !! i

{-@ lookup :: i:Int -> xs:Seq a -> {v:Maybe a | isJust v <=> (0 <= i && i < len xs)} @-}
lookup :: Int -> Seq a -> Maybe a
lookup i xs = if 0 <= i && i < length xs then Just (index xs i) else Nothing

{-@ (!?) :: xs:Seq a -> i:Int -> {v:Maybe a | isJust v <=> (0 <= i && i < len xs)} @-}
(!?) :: Seq a -> Int -> Maybe a
xs !? i = lookup i xs

{-@ mapWithIndex :: (Nat -> a -> b) -> xs:Seq a -> {v:Seq b | len v = len xs} @-}
mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f xs = fromFunction (length xs) (\i -> f i (index xs i))

{-@ adjust :: (a -> a) -> Int -> xs:Seq a -> {v:Seq a | len v = len xs} @-}
{-@ adjust' :: (a -> a) -> Int -> xs:Seq a -> {v:Seq a | len v = len xs} @-}
adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f place xs = mapWithIndex (\i x -> if i == place then f x else x) xs
adjust' f place xs = adjust f place xs

{-@ update :: Int -> a -> xs:Seq a -> {v:Seq a | len v = len xs} @-}
{-@ insertAt :: Int -> a -> xs:Seq a -> {v:Seq a | len v = len xs + 1} @-}
update, insertAt :: Int -> a -> Seq a -> Seq a
update place x xs = adjust (\_ -> x) place xs
insertAt place x xs = take place xs >< (x <| drop place xs)

{-@ deleteAt :: i:Int -> xs:Seq a -> {v:Seq a | len v = (if 0 <= i && i < len xs then len xs - 1 else len xs)} @-}
deleteAt :: Int -> Seq a -> Seq a
deleteAt i xs = take i xs >< drop (i + 1) xs

{-@ takeWhileL :: (a -> Bool) -> xs:Seq a -> {v:Seq a | len v <= len xs} @-}
{-@ dropWhileL :: (a -> Bool) -> xs:Seq a -> {v:Seq a | len v <= len xs} @-}
{-@ takeWhileR :: (a -> Bool) -> xs:Seq a -> {v:Seq a | len v <= len xs} @-}
{-@ dropWhileR :: (a -> Bool) -> xs:Seq a -> {v:Seq a | len v <= len xs} @-}
takeWhileL, dropWhileL, takeWhileR, dropWhileR :: (a -> Bool) -> Seq a -> Seq a
takeWhileL holds xs = fromList (takeWhile holds (elements xs))
dropWhileL holds xs = fromList (dropWhile holds (elements xs))
takeWhileR holds xs = reverse (takeWhileL holds (reverse xs))
dropWhileR holds xs = reverse (dropWhileL holds (reverse xs))

spanl, breakl :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl holds xs = (takeWhileL holds xs, dropWhileL holds xs)
breakl holds = spanl (\x -> not (holds x))

{-@ findIndexL :: (a -> Bool) -> xs:Seq a -> Maybe {i:Nat | i < len xs} @-}
findIndexL :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL holds xs = List.findIndex holds (elements xs)

{-@ elemIndexL :: Eq a => a -> xs:Seq a -> Maybe {i:Nat | i < len xs} @-}
elemIndexL :: Eq a => a -> Seq a -> Maybe Int
elemIndexL x xs = findIndexL (x ==) xs

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f start xs = foldl (\total (i, x) -> f total i x) start (mapWithIndex (,) xs)

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f end xs = foldr (uncurry f) end (mapWithIndex (,) xs)

{-@ scanl :: (b -> a -> b) -> b -> xs:Seq a -> {v:Seq b | len v = len xs + 1} @-}
scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl f start xs = fromList (List.scanl f start (elements xs))

{-@ sort :: Ord a => xs:Seq a -> {v:Seq a | len v = len xs} @-}
sort :: Ord a => Seq a -> Seq a
sort xs = sortBy compare xs

{-@ sortBy :: (a -> a -> Ordering) -> xs:Seq a -> {v:Seq a | len v = len xs} @-}
sortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy order xs = fromList (List.sortBy order (elements xs))

{-@ sortOn :: Ord b => (a -> b) -> xs:Seq a -> {v:Seq a | len v = len xs} @-}
sortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn key xs = fromList (List.sortOn key (elements xs))

unfoldr :: (s -> Maybe (a, s)) -> s -> Seq a
unfoldr step seed = fromList (List.unfoldr step seed)
