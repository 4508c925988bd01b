//! Hovers over names, expressions, holes and keywords.

use expect_test::expect;
use serde_json::json;

use super::fixture::{Fixture, check, eventually};
use crate::executable::text;

fn hover(fixture: &mut Fixture, cursor: usize) -> String {
    let hover = fixture.ask("textDocument/hover", cursor, json!({}));
    if hover.is_null() {
        return "none".to_owned();
    }
    let lines = text(&hover["contents"]["value"]).lines();
    let lines: Vec<_> = lines.filter(|line| !line.is_empty() && !line.starts_with("```")).collect();
    format!("«{}»\n{}", fixture.excerpt(cursor, &hover["range"]), lines.join("\n"))
}

#[test]
fn measures_have_equations_and_aliases_expansions() {
    let source = "
--- A.hs
module A where
import Stack
{-@ $4assume peek :: ¶$0Deep -> {v:Int | ¶$1depth Empty <= $3v && $2Small v} @-}
peek :: Stack -> Int
peek _ = 0
--- Stack.hs
module Stack where
data Stack = Empty | Push Int Stack
-- | How many there are.
{-@ measure depth @-}
{-@ depth :: Stack -> Nat @-}
depth :: Stack -> Int
depth Empty = 0
depth (Push _ rest) = 1 + depth rest
{-@ predicate Small N = N < 9 @-}
{-@ type Over N = {s:Stack | depth s > N} @-}
{-@ type Deep = {s:Over 0 | Small (depth s)} @-}
";
    check(
        source,
        hover,
        expect![[r#"
        «Deep»
        type Deep = {s:Over 0 | Small (depth s)}
        type Over N = {s:Stack | depth s > N}
        predicate Small N = N < 9
        --
        «depth»
        measure depth :: Stack -> Nat
        depth Empty = 0
        depth (Push _ rest) = 1 + depth rest
        How many there are.
        Open `Stack` to verify it.
        --
        «Small»
        predicate Small N = N < 9
        --
        «v»
        v :: Int
        --
        «assume»
        Use `assume` to trust a signature without checking it.
    "#]],
    );
}

#[test]
fn any_expression_has_a_type() {
    let source = "
--- A.hs
module A where
{-@ down :: {k:Int | k > 0} -> {v:Nat | v < k} @-}
down :: Int -> Int
down k = k - 1
{-@ f :: Nat -> Maybe Bool -> Nat @-}
f :: Int -> Maybe Bool -> Int
f n $0_ = ¶$1if n > $27 then ¶$3down $4(n - 2) else n $5+ 1 -- $6none
{-@ g :: n:Nat -> {v:Int | v > n} @-}
g :: Int -> Int
g n | n < 3 = ¶$7_
broken = ¶$8'c' + unknown
";
    check(
        source,
        hover,
        expect![[r#"
            «_»
            _ :: Maybe Bool
            --
            «if n > 7 then down (n - 2) else n + 1»
            if n > 7 then down (n - 2) else n + 1 :: Nat
            Each branch is checked against this type.
            --
            «7»
            7 :: {v:Int | v == 7}
            --
            «down»
            down :: {k:Int | k > 0} -> {v:Nat | v < k}
            down (n - 2) :: {v:Nat | v < n - 2}
            Verified.
            --
            «(n - 2)»
            n - 2 :: {v:Int | v == n - 2}
            --
            «+»
            assume (+) :: Num a => x:a -> y:a -> {v:a | v == x + y}
            --
            none
            --
            «_»
            _ :: Int
            Goal:
            v > n
            Known:
            n >= 0
            n < 3
            --
            «'c'»
            'c' :: Char
        "#]],
    );
}

#[test]
fn a_function_is_verified_or_trusted_and_rests_on_assumptions() {
    let source = "
--- A.hs
module A where
import B
{-@ good :: Nat @-}
$0good, $1bad, $2plain :: Int
good = $3middle
{-@ bad :: Nat @-}
bad = -1
plain = $4big
--- B.hs
module B where
{-@ assume big :: {v:Int | v > 9} @-}
big, middle :: Int
big = 10
{-@ middle :: Nat @-}
middle = big
";
    check(
        source,
        hover,
        expect![[r#"
        «good»
        good :: Nat
        Verified, trusting `big` (assume).
        --
        «bad»
        bad :: Nat
        Not verified: it has errors.
        --
        «plain»
        plain :: Int
        Verified, trusting `big` (assume).
        --
        «middle»
        middle :: Nat
        Open `B` to verify it.
        --
        «big»
        assume big :: {v:Int | v > 9}
        Trusted: its specification is assumed.
    "#]],
    );
}

#[test]
fn inferred_refinements_are_shown_next_to_a_broken_function() {
    let source = "
--- A.hs
module A (f) where
{-@ f :: Nat -> Nat @-}
f :: Int -> Int
f n = $0count n
count k = if k <= 0 then 0 else 1 + count (k - 1)
g = (
";
    let mut fixture = Fixture::new(source);
    fixture.settle();
    let shown = eventually("count :: {", || hover(&mut fixture, 0));
    assert!(shown.contains("count :: {k:Int | k >= 0} -> {v:Int | v == k"), "{shown}");
}

#[test]
fn comments_cannot_become_links_and_plain_clients_get_plain_text() {
    let source = "--- A.hs\nmodule A where\n-- | [run](command:x) <b>\n$0a :: Int\na = 1\n";
    let markdown = Fixture::new(source).ask("textDocument/hover", 0, json!({}));
    assert!(text(&markdown["contents"]["value"]).ends_with(r"\[run\](command\:x) \<b\>"));
    let mut fixture = Fixture::with(source, json!({"capabilities": {}}));
    let plain = json!({"kind": "plaintext", "value": "a :: Int\n\n[run](command:x) <b>"});
    assert_eq!(fixture.ask("textDocument/hover", 0, json!({}))["contents"], plain);
}

#[test]
fn types_are_shown_in_the_users_names_and_without_what_goes_without_saying() {
    let source = "
--- A.hs
module A (f, g, Span (..)) where
data Span = Span {low :: Int, ¶$0high :: Int}
{-@ data Span = Span {low :: Int, high :: {v:Int | low <= v}} @-}
f :: Char -> Int
f ¶$1c = length letters + length $2numbers
  where
    letters = [c, 'a']
    numbers = reverse [1, 3, 2 :: Int]
g :: Int -> Int -> Bool
g a b = ¶$3(compare a b == LT)
$4broken = unknown
";
    let patient = |fixture: &mut Fixture, cursor| {
        let solved = if cursor == 2 { "v <= 3}] | len v == len [1, 3, 2]}" } else { "" };
        eventually(solved, || hover(fixture, cursor))
    };
    check(
        source,
        patient,
        expect![[r#"
            «high»
            high :: record:Span -> {v:Int | low record <= v}
            --
            «c»
            c :: Char
            --
            «numbers»
            numbers :: {v:[{v:Int | v > 0 && v <= 3}] | len v == len [1, 3, 2]}
            --
            «(compare a b == LT)»
            compare a b == LT :: {v:Bool | v <=> a < b}
            --
            «broken»
            broken
            Not checked.
        "#]],
    );
}

#[test]
fn a_type_speaks_only_of_what_is_in_sight() {
    let source = "
--- A.hs
module A where
{-@ positive :: Int -> Maybe Pos @-}
positive :: Int -> Maybe Int
positive n = if n > 0 then Just n else Nothing
f :: Int -> Maybe Bool
f n = do
  m <- ¶$0positive n
  pure (¶$1power > m)
  where power = n ^ (3 :: Int)
{-@ g :: xs:[Int] -> [{v:Int | v < len xs}] -> Int @-}
g :: [Int] -> [Int] -> Int
g [] ys = length $2ys
g (_ : xs) ys = length $3ys
";
    check(
        source,
        hover,
        expect![[r#"
            «positive»
            positive :: Int -> Maybe Pos
            positive n :: Maybe Pos
            Verified.
            --
            «power»
            power :: {v:Int | (n > 0 => v > 0) && (v == 0 <=> n == 0) && (n >= 1 => v >= 1 && v >= n) && (0 <= n && n <= 1 => v <= 1)}
            --
            «ys»
            ys :: [{v:Int | v < len xs}]
            --
            «ys»
            ys :: [Int]
        "#]],
    );
}

#[test]
fn the_value_of_a_type_is_shown_as_that_type() {
    let source = "
--- A.hs
{-# LANGUAGE DataKinds, KindSignatures #-}
module A where
import GHC.TypeLits
data Index (n :: Nat) = $0Index Int
{-@ data Index n = Index {position :: {v:Int | v < n}} @-}
";
    check(
        source,
        hover,
        expect![[r#"
        «Index»
        Index :: {v:Int | v < n} -> Index n
    "#]],
    );
}
