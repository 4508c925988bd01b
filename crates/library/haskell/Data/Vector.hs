-- | Immutable arrays, whose length is the measure @vlen@.
module Data.Vector
  ( Vector, MVector, fromList, toList, empty, singleton, length, null, reverse, take, drop, splitAt
  , filter, partition, cons, snoc, concat, head, last, tail, init, uncons, unsnoc, takeWhile
  , dropWhile, span, break, map, concatMap, foldl, foldl', foldr, foldr', foldl1, foldl1', foldr1
  , maximum, minimum, scanl, scanl', any, all, elem, notElem, find, unfoldr, findIndex, elemIndex, zipWith
  , zip, zipWith3, unzip, replicate, generate, enumFromN, enumFromTo, iterateN, fromListN, (++), (!)
  , unsafeIndex, (!?), unsafeHead, unsafeLast, slice, unsafeSlice, (//), accum, backpermute, indexed
  , imap, ifilter, mapMaybe, ifoldl, ifoldl', ifoldr, sum, product, and, or, mapM, mapM_, forM
  , forM_, imapM_, foldM, replicateM, force, freeze, unsafeFreeze, thaw, create, maximumBy
  , minimumBy, maxIndex, minIndex, findIndices, elemIndices, izipWith, ifoldr', foldM_, generateM
  , catMaybes, accumulate
  ) where

import Control.Monad.Primitive
import Control.Monad.ST (ST)
import Data.Foldable (foldlM, traverse_)
import qualified Data.List as List
import Data.Vector.Mutable (MVector)
import Prelude hiding
  ( (++), all, and, any, break, concat, concatMap, drop, dropWhile, elem, enumFromTo, filter, foldl
  , foldl', foldl1, foldr, foldr1, head, init, last, length, map, mapM, mapM_, maximum, minimum
  , notElem, null, or, product, replicate, reverse, scanl, span, splitAt, sum, tail, take, takeWhile
  , unzip, zip, zipWith, zipWith3
  )

infixl 9 !, !?
infixr 5 ++
infix 4 `elem`, `notElem`

-- | At run time, the list of its elements.
{-@ data variance Vector covariant @-}
data Vector a

{-@ measure vlen :: xs:Vector a -> {v:Int | v >= 0 && v = len xs} @-}

{-@ qualif EmptyVector(v:Vector a) : (vlen v = 0) @-}
{-@ qualif InhabitedVector(v:Vector a) : (vlen v > 0) @-}
{-@ qualif InsideVector(v:Int, xs:Vector a) : (v < vlen xs) @-}
{-@ qualif UpToVector(v:Int, xs:Vector a) : (v <= vlen xs) @-}
{-@ qualif IsVectorLength(v:Int, xs:Vector a) : (v = vlen xs) @-}
{-@ qualif VectorAtMostAsLong(v:Vector a, xs:Vector b) : (vlen v <= vlen xs) @-}
{-@ qualif VectorAtLeastAsLong(v:Vector a, xs:Vector b) : (vlen v >= vlen xs) @-}

{-@ assume fromList :: xs:[a] -> {v:Vector a | vlen v = len xs} @-}
foreign import prim "identity" fromList :: [a] -> Vector a

{-@ assume toList :: xs:Vector a -> {v:[a] | len v = vlen xs} @-}
foreign import prim "identity" toList :: Vector a -> [a]

instance Eq a => Eq (Vector a) where
  xs == ys = toList xs == toList ys

instance Ord a => Ord (Vector a) where
  compare xs ys = compare (toList xs) (toList ys)

instance Show a => Show (Vector a) where
  showsPrec precedence xs = showsPrec precedence (toList xs)

{-@ instance Semigroup (Vector a) where
      (<>) :: xs:Vector a -> ys:Vector a -> {v:Vector a | vlen v = vlen xs + vlen ys}
  @-}
instance Semigroup (Vector a) where
  xs <> ys = xs ++ ys

instance Monoid (Vector a) where
  mempty = empty

{-@ instance Functor Vector where
      fmap :: (a -> b) -> xs:Vector a -> {v:Vector b | vlen v = vlen xs}
  @-}
instance Functor Vector where
  fmap f xs = fromList (List.map f (toList xs))

instance Applicative Vector where
  pure = singleton
  fs <*> xs = fromList (toList fs <*> toList xs)

instance Monad Vector where
  xs >>= f = fromList (toList xs >>= \x -> toList (f x))

instance Foldable Vector where
  foldr f end xs = List.foldr f end (toList xs)

instance Traversable Vector where
  traverse f xs = fmap fromList (traverse f (toList xs))

{-@ empty :: {v:Vector a | vlen v = 0} @-}
empty :: Vector a
empty = fromList []

{-@ singleton :: a -> {v:Vector a | vlen v = 1} @-}
singleton :: a -> Vector a
singleton x = fromList [x]

{-@ define length xs = vlen xs @-}
length :: Vector a -> Int
length xs = List.length (toList xs)

{-@ define null xs = (vlen xs == 0) @-}
null :: Vector a -> Bool
null xs = List.null (toList xs)

{-@ reverse :: xs:Vector a -> {v:Vector a | vlen v = vlen xs} @-}
reverse :: Vector a -> Vector a
reverse xs = fromList (List.reverse (toList xs))

{-@ take :: n:Int -> xs:Vector a -> {v:Vector a | vlen v = (if n <= 0 then 0 else (if n < vlen xs then n else vlen xs))} @-}
{-@ drop :: n:Int -> xs:Vector a -> {v:Vector a | vlen v = (if n <= 0 then vlen xs else (if n < vlen xs then vlen xs - n else 0))} @-}
take, drop :: Int -> Vector a -> Vector a
take n xs = fromList (List.take n (toList xs))
drop n xs = fromList (List.drop n (toList xs))

{-@ splitAt :: n:Int -> xs:Vector a
            -> ({v:Vector a | vlen v = (if n <= 0 then 0 else (if n < vlen xs then n else vlen xs))}, Vector a)
               <{\front back -> vlen front + vlen back = vlen xs}> @-}
splitAt :: Int -> Vector a -> (Vector a, Vector a)
splitAt n xs = (take n xs, drop n xs)

{-@ filter :: (a -> Bool) -> xs:Vector a -> {v:Vector a | vlen v <= vlen xs} @-}
filter :: (a -> Bool) -> Vector a -> Vector a
filter holds xs = fromList (List.filter holds (toList xs))

{-@ partition :: (a -> Bool) -> xs:Vector a -> (Vector a, Vector a)<{\yes no -> vlen yes + vlen no = vlen xs}> @-}
partition :: (a -> Bool) -> Vector a -> (Vector a, Vector a)
partition holds xs = case List.partition holds (toList xs) of (yes, no) -> (fromList yes, fromList no)

{-@ cons :: a -> xs:Vector a -> {v:Vector a | vlen v = vlen xs + 1} @-}
cons :: a -> Vector a -> Vector a
cons x xs = fromList (x : toList xs)

{-@ snoc :: xs:Vector a -> a -> {v:Vector a | vlen v = vlen xs + 1} @-}
snoc :: Vector a -> a -> Vector a
snoc xs x = fromList (toList xs List.++ [x])

concat :: [Vector a] -> Vector a
concat parts = fromList (List.concatMap toList parts)

{-@ head :: {xs:Vector a | vlen xs > 0} -> a @-}
{-@ last :: {xs:Vector a | vlen xs > 0} -> a @-}
head, last :: Vector a -> a
head xs = List.head (toList xs)
last xs = List.last (toList xs)

{-@ tail :: xs:{Vector a | vlen xs > 0} -> {v:Vector a | vlen v = vlen xs - 1} @-}
{-@ init :: xs:{Vector a | vlen xs > 0} -> {v:Vector a | vlen v = vlen xs - 1} @-}
tail, init :: Vector a -> Vector a
tail xs = fromList (List.tail (toList xs))
init xs = fromList (List.init (toList xs))

{-@ uncons :: xs:Vector a -> {v:Maybe (a, {rest:Vector a | vlen rest = vlen xs - 1}) | isJust v <=> vlen xs > 0} @-}
uncons :: Vector a -> Maybe (a, Vector a)
uncons xs = if null xs then Nothing else Just (head xs, tail xs)

{-@ unsnoc :: xs:Vector a -> {v:Maybe ({rest:Vector a | vlen rest = vlen xs - 1}, a) | isJust v <=> vlen xs > 0} @-}
unsnoc :: Vector a -> Maybe (Vector a, a)
unsnoc xs = if null xs then Nothing else Just (init xs, last xs)

{-@ takeWhile :: (a -> Bool) -> xs:Vector a -> {v:Vector a | vlen v <= vlen xs} @-}
{-@ dropWhile :: (a -> Bool) -> xs:Vector a -> {v:Vector a | vlen v <= vlen xs} @-}
takeWhile, dropWhile :: (a -> Bool) -> Vector a -> Vector a
takeWhile holds xs = fromList (List.takeWhile holds (toList xs))
dropWhile holds xs = fromList (List.dropWhile holds (toList xs))

{-@ span :: (a -> Bool) -> xs:Vector a -> (Vector a, Vector a)<{\front back -> vlen front + vlen back = vlen xs}> @-}
{-@ break :: (a -> Bool) -> xs:Vector a -> (Vector a, Vector a)<{\front back -> vlen front + vlen back = vlen xs}> @-}
span, break :: (a -> Bool) -> Vector a -> (Vector a, Vector a)
span holds xs = case List.span holds (toList xs) of (front, back) -> (fromList front, fromList back)
break holds xs = span (\x -> not (holds x)) xs

{-@ map :: (a -> b) -> xs:Vector a -> {v:Vector b | vlen v = vlen xs} @-}
map :: (a -> b) -> Vector a -> Vector b
map f xs = fromList (List.map f (toList xs))

concatMap :: (a -> Vector b) -> Vector a -> Vector b
concatMap f xs = concat (List.map f (toList xs))

foldl, foldl' :: (r -> a -> r) -> r -> Vector a -> r
foldl f start xs = List.foldl f start (toList xs)
foldl' f start xs = List.foldl' f start (toList xs)

foldr, foldr' :: (a -> r -> r) -> r -> Vector a -> r
foldr f end xs = List.foldr f end (toList xs)
foldr' = foldr

{-@ foldl1 :: (a -> a -> a) -> {xs:Vector a | vlen xs > 0} -> a @-}
{-@ foldl1' :: (a -> a -> a) -> {xs:Vector a | vlen xs > 0} -> a @-}
{-@ foldr1 :: (a -> a -> a) -> {xs:Vector a | vlen xs > 0} -> a @-}
foldl1, foldl1', foldr1 :: (a -> a -> a) -> Vector a -> a
foldl1 f xs = List.foldl1 f (toList xs)
foldl1' f xs = List.foldl1' f (toList xs)
foldr1 f xs = List.foldr1 f (toList xs)

{-@ maximum :: Ord a => {xs:Vector a | vlen xs > 0} -> a @-}
{-@ minimum :: Ord a => {xs:Vector a | vlen xs > 0} -> a @-}
maximum, minimum :: Ord a => Vector a -> a
maximum xs = foldl1' max xs
minimum xs = foldl1' min xs

{-@ scanl :: (b -> a -> b) -> b -> xs:Vector a -> {v:Vector b | vlen v = vlen xs + 1} @-}
scanl :: (b -> a -> b) -> b -> Vector a -> Vector b
scanl f start xs = fromList (List.scanl f start (toList xs))

{-@ scanl' :: (b -> a -> b) -> b -> xs:Vector a -> {v:Vector b | vlen v = vlen xs + 1} @-}
scanl' :: (b -> a -> b) -> b -> Vector a -> Vector b
scanl' f start xs = start `seq` scanl f start xs

any, all :: (a -> Bool) -> Vector a -> Bool
any holds xs = List.any holds (toList xs)
all holds xs = List.all holds (toList xs)

elem, notElem :: Eq a => a -> Vector a -> Bool
elem x xs = any (x ==) xs
notElem x xs = not (elem x xs)

find :: (a -> Bool) -> Vector a -> Maybe a
find holds xs = List.find holds (toList xs)

unfoldr :: (s -> Maybe (a, s)) -> s -> Vector a
unfoldr step seed = fromList (List.unfoldr step seed)

{-@ findIndex :: (a -> Bool) -> xs:Vector a -> Maybe {i:Nat | i < vlen xs} @-}
findIndex :: (a -> Bool) -> Vector a -> Maybe Int
findIndex holds xs = List.findIndex holds (toList xs)

{-@ elemIndex :: Eq a => a -> xs:Vector a -> Maybe {i:Nat | i < vlen xs} @-}
elemIndex :: Eq a => a -> Vector a -> Maybe Int
elemIndex x xs = findIndex (x ==) xs

{-@ zipWith :: (a -> b -> c) -> xs:Vector a -> ys:Vector b -> {v:Vector c | vlen v = (if vlen xs < vlen ys then vlen xs else vlen ys)} @-}
zipWith :: (a -> b -> c) -> Vector a -> Vector b -> Vector c
zipWith f xs ys = fromList (List.zipWith f (toList xs) (toList ys))

{-@ zip :: xs:Vector a -> ys:Vector b -> {v:Vector (a, b) | vlen v = (if vlen xs < vlen ys then vlen xs else vlen ys)} @-}
zip :: Vector a -> Vector b -> Vector (a, b)
zip xs ys = zipWith (,) xs ys

zipWith3 :: (a -> b -> c -> d) -> Vector a -> Vector b -> Vector c -> Vector d
zipWith3 f xs ys = zipWith ($) (zipWith f xs ys)

{-@ unzip :: xs:Vector (a, b) -> ({v:Vector a | vlen v = vlen xs}, {v:Vector b | vlen v = vlen xs}) @-}
unzip :: Vector (a, b) -> (Vector a, Vector b)
unzip xs = (fmap fst xs, fmap snd xs)

{-@ replicate :: n:Int -> a -> {v:Vector a | vlen v = (if n > 0 then n else 0)} @-}
replicate :: Int -> a -> Vector a
replicate n x = fromList (List.replicate n x)

{-@ generate :: n:Int -> ({i:Nat | i < n} -> a) -> {v:Vector a | vlen v = (if n > 0 then n else 0)} @-}
generate :: Int -> (Int -> a) -> Vector a
generate n f = fromList (List.map f [0 .. n - 1])

{-@ enumFromN :: Num a => a -> n:Int -> {v:Vector a | vlen v = (if n > 0 then n else 0)} @-}
enumFromN :: Num a => a -> Int -> Vector a
enumFromN start n = generate n (\i -> start + fromIntegral i)

enumFromTo :: Enum a => a -> a -> Vector a
enumFromTo low high = fromList [low .. high]

iterateN :: Int -> (a -> a) -> a -> Vector a
iterateN n f x = fromListN n (iterate f x)

fromListN :: Int -> [a] -> Vector a
fromListN n xs = fromList (List.take n xs)

{-@ (++) :: xs:Vector a -> ys:Vector a -> {v:Vector a | vlen v = vlen xs + vlen ys} @-}
(++) :: Vector a -> Vector a -> Vector a
xs ++ ys = fromList (toList xs List.++ toList ys)

{-@ (!) :: xs:Vector a -> {i:Nat | i < vlen xs} -> a @-}
{-@ unsafeIndex :: xs:Vector a -> {i:Nat | i < vlen xs} -> a @-}
(!), unsafeIndex :: Vector a -> Int -> a
xs ! i = toList xs !! i
unsafeIndex xs i = xs ! i

{-@ (!?) :: xs:Vector a -> i:Int -> {v:Maybe a | isJust v <=> (0 <= i && i < vlen xs)} @-}
(!?) :: Vector a -> Int -> Maybe a
xs !? i = if 0 <= i && i < length xs then Just (xs ! i) else Nothing

{-@ unsafeHead :: {xs:Vector a | vlen xs > 0} -> a @-}
{-@ unsafeLast :: {xs:Vector a | vlen xs > 0} -> a @-}
unsafeHead, unsafeLast :: Vector a -> a
unsafeHead xs = head xs
unsafeLast xs = last xs

{-@ slice :: start:Nat -> n:Nat -> {xs:Vector a | start + n <= vlen xs} -> {v:Vector a | vlen v = n} @-}
{-@ unsafeSlice :: start:Nat -> n:Nat -> {xs:Vector a | start + n <= vlen xs} -> {v:Vector a | vlen v = n} @-}
slice, unsafeSlice :: Int -> Int -> Vector a -> Vector a
slice start n xs = take n (drop start xs)
unsafeSlice start n xs = slice start n xs

{-@ (//) :: xs:Vector a -> [({i:Nat | i < vlen xs}, a)] -> {v:Vector a | vlen v = vlen xs} @-}
(//) :: Vector a -> [(Int, a)] -> Vector a
xs // changes = accum (\_ new -> new) xs changes

{-@ accum :: (a -> b -> a) -> xs:Vector a -> [({i:Nat | i < vlen xs}, b)] -> {v:Vector a | vlen v = vlen xs} @-}
accum :: (a -> b -> a) -> Vector a -> [(Int, b)] -> Vector a
accum f xs changes = imap (\i old -> List.foldl f old [x | (j, x) <- changes, j == i]) xs

{-@ backpermute :: xs:Vector a -> places:Vector {i:Nat | i < vlen xs} -> {v:Vector a | vlen v = vlen places} @-}
backpermute :: Vector a -> Vector Int -> Vector a
backpermute xs places = map (xs !) places

{-@ indexed :: xs:Vector a -> {v:Vector ({i:Nat | i < vlen xs}, a) | vlen v = vlen xs} @-}
indexed :: Vector a -> Vector (Int, a)
indexed xs = generate (length xs) (\i -> (i, xs ! i))

{-@ imap :: (Nat -> a -> b) -> xs:Vector a -> {v:Vector b | vlen v = vlen xs} @-}
imap :: (Int -> a -> b) -> Vector a -> Vector b
imap f xs = generate (length xs) (\i -> f i (xs ! i))

ifilter :: (Int -> a -> Bool) -> Vector a -> Vector a
ifilter holds xs = map snd (filter (uncurry holds) (indexed xs))

mapMaybe :: (a -> Maybe b) -> Vector a -> Vector b
mapMaybe f = concatMap (\x -> maybe empty singleton (f x))

ifoldl, ifoldl' :: (r -> Int -> a -> r) -> r -> Vector a -> r
ifoldl f start xs = foldl (\total (i, x) -> f total i x) start (indexed xs)
ifoldl' = ifoldl

ifoldr :: (Int -> a -> r -> r) -> r -> Vector a -> r
ifoldr f end xs = foldr (uncurry f) end (indexed xs)

sum, product :: Num a => Vector a -> a
sum = foldl' (+) 0
product = foldl' (*) 1

and, or :: Vector Bool -> Bool
and = all id
or = any id

mapM :: Monad m => (a -> m b) -> Vector a -> m (Vector b)
mapM = traverse

mapM_ :: Monad m => (a -> m b) -> Vector a -> m ()
mapM_ = traverse_

forM :: Monad m => Vector a -> (a -> m b) -> m (Vector b)
forM = flip mapM

forM_ :: Monad m => Vector a -> (a -> m b) -> m ()
forM_ = flip mapM_

imapM_ :: Monad m => (Int -> a -> m b) -> Vector a -> m ()
imapM_ f xs = mapM_ (uncurry f) (indexed xs)

foldM :: Monad m => (r -> a -> m r) -> r -> Vector a -> m r
foldM = foldlM

replicateM :: Monad m => Int -> m a -> m (Vector a)
replicateM n action = sequenceA (replicate n action)

{-@ force :: xs:Vector a -> {v:Vector a | v = xs} @-}
force :: Vector a -> Vector a
force xs = xs

{-@ assume freeze :: PrimMonad m => cells:MVector (PrimState m) a -> m {v:Vector a | vlen v = mvlen cells} @-}
{-@ assume unsafeFreeze :: PrimMonad m => cells:MVector (PrimState m) a -> m {v:Vector a | vlen v = mvlen cells} @-}
{-@ assume thaw :: PrimMonad m => xs:Vector a -> m {v:MVector (PrimState m) a | mvlen v = vlen xs} @-}
foreign import prim "io" freeze :: PrimMonad m => MVector (PrimState m) a -> m (Vector a)
foreign import prim "io" unsafeFreeze :: PrimMonad m => MVector (PrimState m) a -> m (Vector a)
foreign import prim "io" thaw :: PrimMonad m => Vector a -> m (MVector (PrimState m) a)
foreign import prim "io" create :: (forall s. ST s (MVector s a)) -> Vector a

{-@ maximumBy :: (a -> a -> Ordering) -> {xs:Vector a | vlen xs > 0} -> a @-}
{-@ minimumBy :: (a -> a -> Ordering) -> {xs:Vector a | vlen xs > 0} -> a @-}
maximumBy, minimumBy :: (a -> a -> Ordering) -> Vector a -> a
maximumBy order xs = List.maximumBy order (toList xs)
minimumBy order xs = List.minimumBy order (toList xs)

{-@ maxIndex :: Ord a => xs:{Vector a | vlen xs > 0} -> {i:Nat | i < vlen xs} @-}
{-@ minIndex :: Ord a => xs:{Vector a | vlen xs > 0} -> {i:Nat | i < vlen xs} @-}
maxIndex, minIndex :: Ord a => Vector a -> Int
maxIndex xs = List.foldl (\best i -> if xs ! i > xs ! best then i else best) 0 [1 .. length xs - 1]
minIndex xs = List.foldl (\best i -> if xs ! i < xs ! best then i else best) 0 [1 .. length xs - 1]

{-@ findIndices :: (a -> Bool) -> xs:Vector a -> Vector {i:Nat | i < vlen xs} @-}
findIndices :: (a -> Bool) -> Vector a -> Vector Int
findIndices holds xs = fromList (List.findIndices holds (toList xs))

{-@ elemIndices :: Eq a => a -> xs:Vector a -> Vector {i:Nat | i < vlen xs} @-}
elemIndices :: Eq a => a -> Vector a -> Vector Int
elemIndices x xs = findIndices (x ==) xs

izipWith :: (Int -> a -> b -> c) -> Vector a -> Vector b -> Vector c
izipWith f xs = zipWith ($) (imap f xs)

ifoldr' :: (Int -> a -> r -> r) -> r -> Vector a -> r
ifoldr' = ifoldr

foldM_ :: Monad m => (r -> a -> m r) -> r -> Vector a -> m ()
foldM_ f start xs = () <$ foldM f start xs

generateM :: Monad m => Int -> (Int -> m a) -> m (Vector a)
generateM n f = sequenceA (generate n f)

catMaybes :: Vector (Maybe a) -> Vector a
catMaybes = mapMaybe id

{-@ accumulate :: (a -> b -> a) -> xs:Vector a -> Vector ({i:Nat | i < vlen xs}, b) -> {v:Vector a | vlen v = vlen xs} @-}
accumulate :: (a -> b -> a) -> Vector a -> Vector (Int, b) -> Vector a
accumulate f xs changes = accum f xs (toList changes)
