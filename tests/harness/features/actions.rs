//! Quick fixes, inferred signatures and missing cases.

use expect_test::expect;
use serde_json::{Value, json};

use super::fixture::{Fixture, check};
use crate::executable::{list, text};

fn action(fixture: &mut Fixture, cursor: usize, title: &str) -> Option<Value> {
    let actions =
        fixture.ask("textDocument/codeAction", cursor, json!({"context": {"diagnostics": []}}));
    list(&actions).iter().find(|action| text(&action["title"]).starts_with(title)).cloned()
}

fn change(title: &str) -> impl Fn(&mut Fixture, usize) -> String {
    move |fixture, cursor| match action(fixture, cursor, title) {
        Some(action) => fixture.changed_lines(&action["edit"]),
        None => "none".to_owned(),
    }
}

#[test]
fn an_explained_error_is_published_again_and_its_quick_fix_clears_it() {
    let source = "
--- A.hs
module A where
{-@ share :: Int -> n:Int -> Int @-}
share :: Int -> Int -> Int
share total n = {- 𝔸 -} total `div` $0n
";
    let mut fixture = Fixture::new(&source.replace('\n', "\r\n"));
    fixture.settle();
    let explained = fixture.client.wait_for(|message| {
        message["params"]["diagnostics"][0]["message"]
            .as_str()
            .is_some_and(|message| message.contains("help:"))
    });
    let bindings = &explained["params"]["diagnostics"][0]["data"]["counterexample"]["bindings"];
    let divisor = list(bindings).iter().find(|binding| binding["name"] == "n").unwrap();
    assert_eq!((text(&divisor["value"]), &*fixture.excerpt(0, &divisor["range"])), ("0", "n"));
    let fix = action(&mut fixture, 0, "").unwrap();
    assert_eq!([&fix["kind"], &fix["diagnostics"][0]["code"]], ["quickfix", "precondition"]);
    assert_eq!(fix["isPreferred"], false, "a precondition may hide the bug");
    let [(name, fixed)] = &fixture.edited(&fix["edit"])[..] else { panic!("{fix:#}") };
    let length = fixture.client.text(name).len();
    fixture.client.replace(name, 0..length, fixed);
    assert_eq!(fixture.client.checked(name).status["verdict"], "safe");
}

#[test]
fn signatures_are_inferred_for_private_local_and_exported_functions() {
    let source = "
--- A.hs
module A (use, absolute, (<+>), count, larger) where
{-@ use :: Nat -> Nat @-}
$4use :: Int -> Int
use n = twice n + go n
  where go :: Int -> Int
        $1go k = if k <= 0 then 0 else 1 + go (k - 1)
$0twice :: Int -> Int
twice x = ¶x + x
absolute :: Int -> Int
$2absolute x = if x < 0 then negate x else x
($3<+>) :: Int -> Int -> Int
a <+> b = if a > b then a else b
count :: [a] -> Int
$5count [] = 0
count (_ : rest) = 1 + count rest
$6larger a b = if a < b then b else a
data Tree = Leaf | Fork Tree Tree
{-@ measure leaves @-}
leaves :: Tree -> Int
$7leaves Leaf = 1
leaves (Fork left right) = leaves left + leaves right
";
    check(
        source,
        change("Insert the inferred signature"),
        expect![[r#"
            A.hs: {-@ twice :: {x:Int | x >= 0} -> {v:Int | v >= x} @-}
            --
            A.hs:   where {-@ go :: {k:Int | k <= n && k >= 0} -> {v:Int | v == k} @-}
            A.hs:         go :: Int -> Int
            --
            A.hs: {-@ absolute :: x:Int -> {v:Int | v >= x && v >= 0} @-}
            --
            A.hs: {-@ (<+>) :: a:Int -> b:Int -> {v:Int | v >= a && v >= b} @-}
            --
            none
            --
            A.hs: {-@ count :: x:[a] -> {v:Int | v == len x} @-}
            --
            A.hs: {-@ larger :: Ord a => a:a -> b:a -> {v:a | v >= a && v >= b} @-}
            --
            A.hs: {-@ leaves :: Tree -> {v:Int | v > 0} @-}
        "#]],
    );
}

#[test]
fn a_signature_is_inferred_in_a_literate_module_without_an_export_list() {
    let source = r#"
--- A.lhs
> {-@ LIQUID "--no-termination" @-}
> module A where

Prose.

> clamp :: Int -> Int
> $0clamp x = if x < 0 then 0 else x
"#;
    check(
        source,
        change("Insert the inferred signature"),
        expect![[r#"
            A.lhs: > {-@ clamp :: x:Int -> {v:Int | v >= x && v >= 0} @-}
        "#]],
    );
}

#[test]
fn missing_cases_are_those_that_can_come_up() {
    let source = "
--- A.hs
module A where
import qualified Colour as C
{-@ name :: {c:C.Colour | c /= C.Blue} -> Int @-}
name :: C.Colour -> Int
$0name C.Red = ¶1 -- the first
pair :: [a] -> (Bool, Int) -> Int
$1pair [_] (True, _) = 1
pair [] _ = 0
inner :: Maybe Int -> Int
inner m = 1 + ($2case m of Just n | n > 0 -> n)
braces :: Bool -> Int
braces b = $3case b of { True -> ¶1 }
total :: Bool -> Int
$4total _ = 1
--- Colour.hs
module Colour where
data Colour = Red | Green | Blue | Mix Colour Colour
";
    check(
        source,
        change("Add the missing cases"),
        expect![[r#"
            A.hs: name C.Green = _
            A.hs: name (C.Mix _ _) = _
            --
            A.hs: pair [_] (False, _) = _
            A.hs: pair (_ : (_ : _)) _ = _
            --
            A.hs: inner m = 1 + (case m of Just n | n > 0 -> n
            A.hs:                          _ -> _)
            --
            A.hs: braces b = case b of { True -> 1; False -> _ }
            --
            none
        "#]],
    );
}
