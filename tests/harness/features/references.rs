//! Definitions, references, highlights and renaming.

use expect_test::expect;
use serde_json::json;

use super::fixture::{Fixture, check};
use crate::executable::{list, text};

const PROJECT: &str = "
--- Use.hs
module Use where
import Stack (Stack (..), depth, Sized (..))
import qualified Stack as S
{-@ top :: {¶$1s:Stack | ¶$0depth s > 0} -> Int @-}
top :: Stack -> Int
top s@(¶$2Push ¶$3x _) = x + ¶S.depth s
instance Sized Bool where
  $4size _ = 1
--- Stack.hs
module Stack where
data Stack = Empty | Push Int Stack
{-@ measure depth @-}
depth :: Stack -> Int
{-# INLINE depth #-}
depth Empty = 0
depth (Push _ rest) = ¶1 + depth rest
class Sized a where
  size :: a -> Int
--- deep/Unopened.hs
module Unopened where
depth = 'x'
--- User.hs
module User where
import Stack
two = depth Empty + size two
";

fn references(fixture: &mut Fixture, cursor: usize) -> String {
    let context = json!({"context": {"includeDeclaration": true}});
    let found = fixture.ask("textDocument/references", cursor, context);
    list(&found)
        .iter()
        .map(|location| fixture.show(&location["uri"], &location["range"]) + "\n")
        .collect()
}

/// The changed lines, or why there are none.
fn rename(fixture: &mut Fixture, cursor: usize, new: &str) -> String {
    let parameters = fixture.at(cursor, json!({"newName": new}));
    let response = fixture.client.request("textDocument/rename", parameters);
    if let Some(refusal) = response["error"]["message"].as_str() {
        return refusal.to_owned();
    }
    fixture.changed_lines(&response["result"])
}

#[test]
fn references_span_code_annotations_and_unopened_modules() {
    check(
        PROJECT,
        references,
        expect![[r#"
        Stack.hs: {-@ measure «depth» @-}
        Stack.hs: «depth» :: Stack -> Int
        Stack.hs: «depth» Empty = 0
        Stack.hs: «depth» (Push _ rest) = 1 + depth rest
        Stack.hs: depth (Push _ rest) = 1 + «depth» rest
        Use.hs: import Stack (Stack (..), «depth», Sized (..))
        Use.hs: {-@ top :: {s:Stack | «depth» s > 0} -> Int @-}
        Use.hs: top s@(Push x _) = x + S.«depth» s
        User.hs: two = «depth» Empty + size two
        --
        Use.hs: {-@ top :: {«s»:Stack | depth s > 0} -> Int @-}
        Use.hs: {-@ top :: {s:Stack | depth «s» > 0} -> Int @-}
        --
        Stack.hs: data Stack = Empty | «Push» Int Stack
        Stack.hs: depth («Push» _ rest) = 1 + depth rest
        Use.hs: top s@(«Push» x _) = x + S.depth s
        --
        Use.hs: top s@(Push «x» _) = x + S.depth s
        Use.hs: top s@(Push x _) = «x» + S.depth s
        --
        Stack.hs:   «size» :: a -> Int
        Use.hs:   «size» _ = 1
        User.hs: two = depth Empty + «size» two
    "#]],
    );
}

#[test]
fn definitions_are_found_after_wide_characters() {
    let definition = |fixture: &mut Fixture, cursor| {
        let found = fixture.ask("textDocument/definition", cursor, json!({}));
        fixture.show(&found["uri"], &found["range"])
    };
    check(
        PROJECT,
        definition,
        expect![[r#"
        Stack.hs: «depth» Empty = 0
        --
        Use.hs: {-@ top :: {«s»:Stack | depth s > 0} -> Int @-}
        --
        Stack.hs: data Stack = Empty | «Push» Int Stack
        --
        Use.hs: top s@(Push «x» _) = x + S.depth s
        --
        Use.hs:   «size» _ = 1
    "#]],
    );
}

#[test]
fn highlights_stay_in_the_file_and_tell_definitions_from_uses() {
    let highlights = |fixture: &mut Fixture, cursor| {
        let found = fixture.ask("textDocument/documentHighlight", cursor, json!({}));
        let describe = |highlight: &serde_json::Value| {
            let kind = if highlight["kind"] == 3 { "defined" } else { "used" };
            format!(
                "{} {kind} on {}",
                fixture.excerpt(cursor, &highlight["range"]),
                highlight["range"]["start"]["line"]
            )
        };
        list(&found).iter().map(describe).collect::<Vec<_>>().join(", ")
    };
    check(
        PROJECT,
        highlights,
        expect![[r#"
        depth used on 1, depth used on 3, depth used on 5
        --
        s defined on 3, s used on 3
        --
        Push used on 5
        --
        x defined on 5, x used on 5
        --
        size used on 7
    "#]],
    );
}

#[test]
fn a_rename_changes_every_reference() {
    let names = ["height", "stack", "On", "first", "measured"];
    check(
        PROJECT,
        |fixture, cursor| rename(fixture, cursor, names[cursor]),
        expect![[r#"
        Stack.hs: {-@ measure height @-}
        Stack.hs: height :: Stack -> Int
        Stack.hs: {-# INLINE height #-}
        Stack.hs: height Empty = 0
        Stack.hs: height (Push _ rest) = 1 + height rest
        Use.hs: import Stack (Stack (..), height, Sized (..))
        Use.hs: {-@ top :: {s:Stack | height s > 0} -> Int @-}
        Use.hs: top s@(Push x _) = x + S.height s
        User.hs: two = height Empty + size two
        --
        Use.hs: {-@ top :: {stack:Stack | depth stack > 0} -> Int @-}
        --
        Stack.hs: data Stack = Empty | On Int Stack
        Stack.hs: depth (On _ rest) = 1 + depth rest
        Use.hs: top s@(On x _) = x + S.depth s
        --
        Use.hs: top s@(Push first _) = first + S.depth s
        --
        Stack.hs:   measured :: a -> Int
        Use.hs:   measured _ = 1
        User.hs: two = depth Empty + measured two
    "#]],
    );
}

#[test]
fn a_rename_follows_refined_fields_aliases_operators_and_local_annotations() {
    let source = "
--- A.hs
module A where
data Span = Span {$0low :: Int, high :: Int}
{-@ data Span = Span {low :: Int, high :: {v:Int | low <= v}} @-}
{-@ type $1Over $2N = {v:Int | v > N} @-}
{-@ (<+>) :: Over 0 -> Int -> Over 0 @-}
(<+>) :: Int -> Int -> Int
infixl 6 <+>
a $3<+> _ = go a
  where
    {-@ go :: {v:Int | v >= a} -> Over 0 @-}
    $4go b = b
($5one, _) = (low (Span {low = 1, high = 2}), ())
two = one `seq` ()
unfinished = (
";
    let names = ["from", "Above", "Least", "<.>", "loop", "uno"];
    check(
        source,
        |fixture, cursor| rename(fixture, cursor, names[cursor]),
        expect![[r#"
        A.hs: data Span = Span {from :: Int, high :: Int}
        A.hs: {-@ data Span = Span {from :: Int, high :: {v:Int | from <= v}} @-}
        A.hs: (one, _) = (from (Span {from = 1, high = 2}), ())
        --
        A.hs: {-@ type Above N = {v:Int | v > N} @-}
        A.hs: {-@ (<+>) :: Above 0 -> Int -> Above 0 @-}
        A.hs:     {-@ go :: {v:Int | v >= a} -> Above 0 @-}
        --
        A.hs: {-@ type Over Least = {v:Int | v > Least} @-}
        --
        A.hs: {-@ (<.>) :: Over 0 -> Int -> Over 0 @-}
        A.hs: (<.>) :: Int -> Int -> Int
        A.hs: infixl 6 <.>
        A.hs: a <.> _ = go a
        --
        A.hs: a <+> _ = loop a
        A.hs:     {-@ loop :: {v:Int | v >= a} -> Over 0 @-}
        A.hs:     loop b = b
        --
        A.hs: (uno, _) = (low (Span {low = 1, high = 2}), ())
        A.hs: two = uno `seq` ()
    "#]],
    );
}

#[test]
fn a_rename_that_would_change_the_meaning_is_refused() {
    let source = "
--- A.hs
{-# LANGUAGE NamedFieldPuns, RecordWildCards, CPP #-}
module A where
data P = P {$0punned :: Int}
data Q = Q {hidden :: Int}
$1f x = let $2y = 1 in x + y + $3length []
g P {punned} = punned
h $4hidden = Q {..}
$5unique, $6keyword, $7capital, $8inactive :: Int
(unique, keyword, capital, inactive) = (1, 2, 3, 4)
{-@ k :: n:Int -> {$9v:Int | v >= n} @-}
k :: Int -> Int
k n = n
#if 0
other = inactive
#endif
--- B.hs
module B where
import A
taken = 1
use = taken
";
    let names = ["p", "g", "x", "size", "shown", "taken", "where", "Capital", "active", "n"];
    check(
        source,
        |fixture, cursor| rename(fixture, cursor, names[cursor]),
        expect![[r#"
        `punned` cannot be renamed: A.hs:6 uses it without spelling it out, as a record pun does.
        --
        `f` cannot be renamed: `g` would clash at A.hs:6.
        --
        `y` cannot be renamed: `x` would clash at A.hs:5.
        --
        `length` is defined in the bundled library.
        --
        `hidden` cannot be renamed: A.hs:7 has a record wildcard that depends on the name.
        --
        `unique` cannot be renamed: `taken` would clash at B.hs:4.
        --
        `where` is not a name of the same kind as `keyword`.
        --
        `Capital` is not a name of the same kind as `capital`.
        --
        `inactive` cannot be renamed: A.hs:14 may use it in code that is not analysed.
        --
        `v` cannot be renamed: `n` would clash at A.hs:10.
    "#]],
    );
}

#[test]
fn preparing_a_rename_gives_the_bare_name_or_a_reason() {
    let source = "
--- A.hs
module $3A where
f :: $2a -> Int
f _ = ¶A.$0g $1+ 1 $4where
g = 1
";
    let prepare = |fixture: &mut Fixture, cursor| {
        let parameters = fixture.at(cursor, json!({}));
        let response = fixture.client.request("textDocument/prepareRename", parameters);
        match response.get("result") {
            Some(range) => fixture.excerpt(cursor, range),
            None => text(&response["error"]["message"]).to_owned(),
        }
    };
    check(
        source,
        prepare,
        expect![[r#"
        g
        --
        `+` is defined in the bundled library.
        --
        A type variable cannot be renamed.
        --
        A module is named after its file.
        --
        There is no known name here.
    "#]],
    );
}
