//! Haskell 2010: generalisation, defaulting, and the forms that are desugared.

use crate::{check, load, value};

#[test]
fn bindings_get_their_most_general_types() {
    check(
        r#"
module M where
swap' (x, y) = (y, x) -- :: (a, b) -> (b, a)
twice f = f . f -- :: (a -> a) -> a -> a
size [] = 0 -- :: Num b => [a] -> b
size (_ : xs) = 1 + size xs
between x y = x == y || x < y -- :: Ord a => a -> a -> Bool
both = let same x = x in (same 'a', same True) -- :: (Char, Bool)
"#,
    );
}

#[test]
fn recursive_groups_are_generalised_together() {
    check(
        r#"
module M where
evens [] = [] -- :: [a] -> [a]
evens (x : xs) = x : odds xs
odds [] = [] -- :: [a] -> [a]
odds (_ : xs) = evens xs
wide x y = narrow x
narrow x = wide x undefined
local = (ping 'a' (), pong True) -- :: (Char, Bool)
  where ping x y = if True then x else pong x
        pong x = ping x undefined
"#,
    );
}

#[test]
fn a_signature_breaks_a_cycle_and_allows_polymorphic_recursion() {
    check(
        r#"
module M where
data Nested a = Flat a | Nest (Nested [a])
depth :: Nested a -> Int
depth (Flat _) = 0
depth (Nest n) = 1 + depth n
outer = f 'x' -- :: Bool
  where f :: Eq a => a -> Bool
        f x = x == x || g True || g "s"
        g y = y <= y || f True
"#,
    );
}

#[test]
fn ambiguous_numbers_are_defaulted() {
    check(
        r#"
module M where
whole = 1 + 2 -- :: Integer
fraction = 1 / 2 -- :: Double
shown = show (2 ^ 3) -- :: [Char]
empty = length [] -- :: Int
"#,
    );
    check("module M where\ndefault (Int)\nwhole = 1 -- :: Int\n");
}

#[test]
fn the_rest_of_the_module_decides_a_restricted_binding() {
    check(
        r#"
module M where
limit = 10 -- :: Int
double = limit + limit -- :: Int
plus = (+) -- :: Int -> Int -> Int
shifted x = plus x double -- :: Int -> Int
(low, high) = (1, 2.5)
short :: [a] -> Bool
short xs = length xs < shifted low
"#,
    );
    check("{-# LANGUAGE NoMonomorphismRestriction #-}\nmodule M where\none = 1 -- :: Num a => a\n");
}

#[test]
fn records_are_built_matched_and_updated() {
    check(
        r#"
{-# LANGUAGE RecordWildCards, NamedFieldPuns #-}
module M where
data Box a = Box { item :: a, count :: Int } | Empty { count :: Int }
make item = Box { count = 1, item } -- :: a -> Box a
relabel box = box { item = 'c' } -- :: Box a -> Box Char
clear box = box { count = 0 } -- :: Box a -> Box a
open Box {..} = (item, count) -- :: Box a -> (a, Int)
partial = Box { item = () } -- :: Box ()
"#,
    );
}

#[test]
fn statements_and_sections_are_desugared() {
    check(
        r#"
{-# LANGUAGE LambdaCase, MultiWayIf, TupleSections #-}
module M where
echo = do { line <- getLine; let { n = length line }; print n; return n } -- :: IO Int
first action = do { (x : _) <- action; return x } -- :: MonadFail m => m [a] -> m a
pair action = do { (x, _) <- action; return x } -- :: Monad m => m (a, b) -> m a
justs xs = [y | Just x <- xs, x, let y = not x] -- :: [Maybe Bool] -> [Bool]
letters = ['a', 'c' .. 'z'] -- :: [Char]
negative = (< -1) . length . words -- :: [Char] -> Bool
tagged = (, 'x', ) -- :: a -> b -> (a, Char, b)
sign = \case { Nothing -> LT; Just b -> if | b -> GT | otherwise -> EQ } -- :: Maybe Bool -> Ordering
guarded x | Just y <- x, let z = y, z = 'y' | otherwise = 'n' -- :: Maybe Bool -> Char
"#,
    );
}

#[test]
fn a_local_function_has_the_one_numeric_type_it_is_used_at() {
    let fixture = r#"
module M where
f :: Int -> Double -> (Int, Int, Double, String)
f n x = (start n, double n, double x, copies n 'c')
  where start i = go i 0
        go 0 acc = acc
        go i acc = go (i - 1) (acc + i)
        double y = y + y
        copies 0 _ = []
        copies k c = c : copies (k - 1) c
"#;
    check(fixture);
    let (db, file) = load(fixture);
    let body = types::body(&db, value(&db, file, "f")).unwrap();
    let type_of = |name: &str| {
        let local = body.locals.values().find(|local| local.name.as_deref() == Some(name));
        local.unwrap().ty.display(&db).to_string()
    };
    assert_eq!(type_of("go"), "Int -> Int -> Int");
    assert_eq!(type_of("double"), "Num a => a -> a");
    assert_eq!(type_of("copies"), "Int -> b -> [b]");
}
