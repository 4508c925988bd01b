{-@ LIQUID "--no-termination" @-}

-- | Traversals, no stricter than the real ones.
module GHC.Internal.Model.Data.Traversable where

import Data.Functor.Const

-- | A step that passes on a state: rightwards if the flag is set, else leftwards.
newtype Passing s a = Passing {passing :: Bool -> s -> (s, a)}

instance Functor (Passing s) where
  fmap f step = pure f <*> step

instance Applicative (Passing s) where
  pure x = Passing (\_ state -> (state, x))
  left <*> right = Passing $ \rightwards state ->
    let (afterLeft, f) = passing left rightwards (if rightwards then state else afterRight)
        (afterRight, x) = passing right rightwards (if rightwards then afterLeft else state)
     in (if rightwards then afterRight else afterLeft, f x)

mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start xs = passing (traverse (\x -> Passing (\_ state -> f state x)) xs) True start
mapAccumR f start xs = passing (traverse (\x -> Passing (\_ state -> f state x)) xs) False start

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f xs = getConst (traverse (\x -> Const (f x)) xs)
