-- | Functors that consume their argument.
module Data.Functor.Contravariant (Contravariant (..), Predicate (..), Op (..), (>$<)) where

infixl 4 >$, >$<

class Contravariant f where
  contramap :: (a -> b) -> f b -> f a
  (>$) :: b -> f b -> f a
  x >$ consumer = contramap (const x) consumer

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
(>$<) = contramap

newtype Predicate a = Predicate {getPredicate :: a -> Bool}
newtype Op a b = Op {getOp :: b -> a}

instance Contravariant Predicate where
  contramap f (Predicate holds) = Predicate (\x -> holds (f x))

instance Contravariant (Op a) where
  contramap f (Op g) = Op (\x -> g (f x))
