//! What is rejected, how it is worded, and how far an error reaches.

use types::Health;

use crate::{check, load, value};

#[test]
fn each_mistake_is_reported_where_it_is() {
    check(
        r#"
module M where
mismatch :: Int
mismatch = 'c' -- error: this has type `Char`, but `Int` is expected
rigid :: a -> b
rigid x = x -- error: this has type `a`, but `b` is expected
infinite x = x x -- error: contain itself
applied = not True False -- error: cannot be applied to an argument
extra :: Int -> Int
extra x y = x -- error: one argument too many
fields (Just x y) = x -- error: `Just` has 1 field, but this pattern has 2
noInstance = True + False -- error: an instance `Num Bool`
noContext :: a -> Bool
noContext x = x == x -- error: `Eq a`; add that to the context
ambiguous s = show (read s) -- error: nothing says at which type
hole :: [Int]
hole = map _ "abc" -- error: this hole has type `Char -> Int`
monomorphic f = (f 'c', f True) -- error: `Bool`
"#,
    );
}

#[test]
fn a_restricted_binding_has_one_type() {
    check(
        r#"
module M where
n = 1
a :: Int
a = n
b :: Double
b = n -- error: `Double`
"#,
    );
}

#[test]
fn types_need_the_right_number_of_arguments() {
    check(
        r#"
module M where
type Pair a = (a, a)
type Loop = [Loop] -- error: in terms of itself
data D = D [Maybe] -- error: `Maybe` takes 1 argument, but has 0 here
f :: Maybe Int Int -> Int -- error: `Maybe` takes 1 argument, but has 2 here
f _ = 0
g :: Pair -- error: `Pair` takes 1 argument
g = undefined
h :: Eq a a => a -- error: `Eq` takes 1 argument
h = undefined
"#,
    );
}

#[test]
fn an_error_stays_inside_its_declaration() {
    let fixture = r#"
module M where
declared :: Int
declared = 'c' -- error: `Char`
undeclared = not 'c' -- error: `Char`
usesDeclared = declared + 1
usesUndeclared = undeclared 1 2 3
"#;
    check(fixture);
    let (db, file) = load(fixture);
    let health = |name| types::body(&db, value(&db, file, name)).map(|body| body.health);
    assert_eq!(health("declared"), Some(Health::IllTyped));
    assert_eq!(health("usesDeclared"), Some(Health::WellTyped));
    assert_eq!(health("usesUndeclared"), Some(Health::Unchecked));
}

#[test]
fn an_unresolved_import_causes_no_type_error() {
    let fixture = r#"
module M where
import Not.Bundled -- unsupported: Not.Bundled
usesName = show (mystery 1)
usesType :: Mystery -> Int
usesType x = x
usesInstance = show not
apart = not True
"#;
    check(fixture);
    let (db, file) = load(fixture);
    let health = |name| types::body(&db, value(&db, file, name)).map(|body| body.health);
    for name in ["usesName", "usesType", "usesInstance"] {
        assert_eq!(health(name), Some(Health::Unchecked), "{name}");
    }
    assert_eq!(health("apart"), Some(Health::WellTyped));
}

#[test]
fn runaway_instances_and_families_end() {
    check(
        r#"
{-# LANGUAGE UndecidableInstances, TypeFamilies #-}
module M where
class C a where c :: a -> ()
instance (C [[a]], C [Maybe a]) => C [a] where c _ = ()
grows = c "x" -- error: there is none
type family Loop a where Loop a = [Loop a]
data Nest a = Nest a (Nest [a]) deriving Eq
loops :: Loop Int -> Bool
loops x = x -- error: `Bool` is expected
"#,
    );
}
