-- | Computations with an input and an output.
module Control.Arrow
  ( Arrow (..), ArrowChoice (..), Kleisli (..), returnA, (>>>), (<<<), (^>>), (>>^), (<<^), (^<<)
  ) where

import Control.Category ((<<<), (>>>))
import qualified Control.Category as Category
import Data.Tuple (swap)

infixr 3 ***, &&&
infixr 2 +++, |||
infixr 1 ^>>, >>^, ^<<, <<^

class Category.Category arrow => Arrow arrow where
  arr :: (a -> b) -> arrow a b
  first :: arrow a b -> arrow (a, c) (b, c)
  second :: arrow a b -> arrow (c, a) (c, b)
  (***) :: arrow a b -> arrow c d -> arrow (a, c) (b, d)
  (&&&) :: arrow a b -> arrow a c -> arrow a (b, c)
  first step = step *** returnA
  second step = swap ^>> first step >>^ swap
  onFirst *** onSecond = first onFirst >>> second onSecond
  onFirst &&& onSecond = (\x -> (x, x)) ^>> onFirst *** onSecond
  {-# MINIMAL arr, (first | (***)) #-}

class Arrow arrow => ArrowChoice arrow where
  left :: arrow a b -> arrow (Either a c) (Either b c)
  right :: arrow a b -> arrow (Either c a) (Either c b)
  (+++) :: arrow a b -> arrow c d -> arrow (Either a c) (Either b d)
  (|||) :: arrow a c -> arrow b c -> arrow (Either a b) c
  left step = step +++ returnA
  right step = either Right Left ^>> left step >>^ either Right Left
  onLeft +++ onRight = left onLeft >>> right onRight
  onLeft ||| onRight = onLeft +++ onRight >>^ either id id
  {-# MINIMAL left | (+++) #-}

instance Arrow (->) where
  arr f = f
  first f = \(x, y) -> (f x, y)

instance ArrowChoice (->) where
  left f = either (\x -> Left (f x)) Right

newtype Kleisli m a b = Kleisli {runKleisli :: a -> m b}

instance Monad m => Category.Category (Kleisli m) where
  id = Kleisli return
  Kleisli after . Kleisli before = Kleisli (\x -> before x >>= after)

instance Monad m => Arrow (Kleisli m) where
  arr f = Kleisli (\x -> return (f x))
  first (Kleisli step) = Kleisli (\(x, y) -> fmap (\z -> (z, y)) (step x))

returnA :: Arrow arrow => arrow a a
returnA = Category.id

(^>>) :: Arrow arrow => (a -> b) -> arrow b c -> arrow a c
f ^>> step = arr f >>> step

(>>^) :: Arrow arrow => arrow a b -> (b -> c) -> arrow a c
step >>^ f = step >>> arr f

(<<^) :: Arrow arrow => arrow b c -> (a -> b) -> arrow a c
step <<^ f = f ^>> step

(^<<) :: Arrow arrow => (b -> c) -> arrow a b -> arrow a c
f ^<< step = step >>^ f
