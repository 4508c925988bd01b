//! Classes, instances and deriving.

use crate::{check, load};

#[test]
fn methods_are_checked_at_their_instance() {
    check(
        r#"
module M where
class Container f where
  insert :: Ord a => a -> f a -> f a
  insertTwice :: Ord a => a -> f a -> f a
  insertTwice x = insert x . insert x
newtype Tagged a b = Tagged (a, [b])
instance Show a => Container (Tagged a) where
  insert :: forall c. Ord c => c -> Tagged a c -> Tagged a c
  insert x (Tagged (tag, xs)) = Tagged (tag :: a, max (x :: c) x : xs)
instance Container Maybe where
  insert x _ = [x] -- error: `Maybe a` is expected
"#,
    );
}

#[test]
fn functional_dependencies_determine_types() {
    check(
        r#"
{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}
module M where
class Collection c e | c -> e where
  pick :: c -> e
instance Collection [a] a where
  pick = head
instance Collection c e => Collection (Maybe c) e where
  pick = maybe undefined pick
letter = pick (Just "abc") -- :: Char
two c = (pick c, pick c) -- :: Collection a b => a -> (b, b)
"#,
    );
}

#[test]
fn the_most_specific_instance_wins() {
    let (db, file) = load(
        r#"
module M where
class Named a
instance {-# OVERLAPPABLE #-} Named [a]
instance Named [Char]
"#,
    );
    let (class, instances) = (hir::classes(&db, file)[0], hir::instances(&db, file));
    let find = |ty| types::find_instance(&db, file, class, &[ty]).map(|(instance, _)| instance);
    assert_eq!(find(types::string_type(&db)), Some(instances[1]));
    assert_eq!(find(types::list_type(&db, types::bool_type(&db))), Some(instances[0]));
    assert_eq!(find(types::bool_type(&db)), None);
}

#[test]
fn derived_contexts_are_as_small_as_they_can_be() {
    check(
        r#"
{-# LANGUAGE DeriveAnyClass, DerivingStrategies, UndecidableInstances #-}
module M where
data Tree a b = Node a (Forest a b) deriving Eq
data Forest a b = Forest [Tree a b] deriving Eq
same x y = Node x y == Node x y -- :: Eq a => a -> Forest a b -> Bool
data Wrap f a = Wrap (f [a]) Int deriving Functor
blank x = fmap (const ()) (Wrap x 0) -- :: Functor f => f [a] -> Wrap f ()
newtype Action m a = Action (m a) deriving newtype (Functor, Applicative, Monad)
again x = Action x >> Action x -- :: Monad m => m a -> Action m a
newtype Fix f = Fix (f (Fix f))
deriving instance Show (f (Fix f)) => Show (Fix f)
shown = show (Fix Nothing) -- :: [Char]
class Marker a
data Marked = Marked deriving anyclass Marker
"#,
    );
}

#[test]
fn instances_must_have_what_they_build_on() {
    check(
        r#"
module M where
data F = F (Int -> Int) deriving Eq -- error: needs an instance `Eq (Int -> Int)`
data T = T
instance Ord T where -- error: `Eq T`
  compare _ _ = EQ
instance Show T
instance Show T -- error: already has an instance `Show T`
"#,
    );
}
