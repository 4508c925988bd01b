{-# LANGUAGE NoImplicitPrelude #-}

-- | Containers that can be summarised.
module Data.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
  , concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Data.Maybe
import GHC.Internal.Base hiding (concatMap, foldr)
import qualified GHC.List as List

infix 4 `elem`, `notElem`

{-@ assume length :: Foldable t => xs:t a -> {v:Int | v = len xs} @-}
{-@ assume null :: Foldable t => xs:t a -> {v:Bool | v = (len xs == 0)} @-}
{-@ assume toList :: Foldable t => xs:t a -> {v:[a] | len v = len xs} @-}
{-@ assume foldr1 :: Foldable t => (a -> a -> a) -> {xs:t a | len xs > 0} -> a @-}
{-@ assume foldl1 :: Foldable t => (a -> a -> a) -> {xs:t a | len xs > 0} -> a @-}
{-@ assume maximum :: (Foldable t, Ord a) => {xs:t a | len xs > 0} -> a @-}
{-@ assume minimum :: (Foldable t, Ord a) => {xs:t a | len xs > 0} -> a @-}
class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  fold xs = foldMap id xs
  foldMap f xs = foldr (\x rest -> f x <> rest) mempty xs
  foldMap' f xs = foldl' (\total x -> total <> f x) mempty xs
  foldr f end xs = List.foldr f end (foldMap (\x -> [x]) xs)
  foldr' f end xs = List.foldr' f end (toList xs)
  foldl f start xs = List.foldl f start (toList xs)
  foldl' f start xs = List.foldl' f start (toList xs)
  foldr1 f xs = List.foldr1 f (toList xs)
  foldl1 f xs = List.foldl1 f (toList xs)
  toList xs = foldr (:) [] xs
  null xs = List.null (toList xs)
  length xs = List.length (toList xs)
  elem x xs = List.elem x (toList xs)
  maximum xs = List.maximum (toList xs)
  minimum xs = List.minimum (toList xs)
  sum xs = List.sum (toList xs)
  product xs = List.product (toList xs)
  {-# MINIMAL foldMap | foldr #-}

instance Foldable [] where
  foldr = List.foldr
  toList xs = xs

instance Foldable Maybe where
  foldr f end optional = maybe end (\x -> f x end) optional

instance Foldable ((,) w) where
  foldr f end (_, x) = f x end

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f start xs = foldr (\x next total -> f total x >>= next) return xs start

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f end xs = foldr (\x after -> after >>= f x) (return end) xs

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f xs = foldr (\x rest -> f x *> rest) (pure ()) xs

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ xs f = traverse_ f xs

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ actions = traverse_ id actions

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f xs = foldr (\x rest -> f x >> rest) (return ()) xs

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ xs f = mapM_ f xs

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ actions = mapM_ id actions

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum choices = foldr (<|>) empty choices

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum choices = foldr mplus mzero choices

concat :: Foldable t => t [a] -> [a]
concat xss = foldr (++) [] xss

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f xs = foldr (\x rest -> f x ++ rest) [] xs

and, or :: Foldable t => t Bool -> Bool
and xs = foldr (&&) True xs
or xs = foldr (||) False xs

any, all :: Foldable t => (a -> Bool) -> t a -> Bool
any holds xs = List.any holds (toList xs)
all holds xs = List.all holds (toList xs)

{-@ maximumBy :: Foldable t => (a -> a -> Ordering) -> {xs:t a | len xs > 0} -> a @-}
{-@ minimumBy :: Foldable t => (a -> a -> Ordering) -> {xs:t a | len xs > 0} -> a @-}
maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order xs = foldl1 (\best x -> if order best x == GT then best else x) xs
minimumBy order xs = foldl1 (\best x -> if order best x == GT then x else best) xs

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x xs = not (elem x xs)

{-@ find :: forall <kept :: a -> Bool, answer :: a -> Bool -> Bool>.
      {x :: a, yes :: {v:Bool<answer x> | v} |- {v:a | v = x} <: a<kept>}
      Foldable t => (x:a -> Bool<answer x>) -> t a -> Maybe (a<kept>)
  @-}
find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find holds xs = foldr (\x later -> if holds x then Just x else later) Nothing xs
