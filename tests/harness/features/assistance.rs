//! Completion and signature help, on code that is still being typed.

use expect_test::expect;
use serde_json::{Value, json};

use super::fixture::{Fixture, check};
use crate::executable::{list, text};

const STACK: &str = "
--- Stack.hs
module Stack where
data Stack = Empty | Push Int Stack
{-@ measure depth @-}
{-@ depth :: Stack -> Nat @-}
depth :: Stack -> Int
depth Empty = 0
depth (Push _ rest) = 1 + depth rest
{-@ measure weight :: Stack -> Int @-}
{-@ type Deeper N = {s:Stack | depth s > N} @-}
{-@ predicate Between L X H = L <= X && X < H @-}
-- | The element at an index.
{-@ at :: s:Stack -> {i:Nat | i < depth s} -> Int @-}
at :: Stack -> Int -> Int
at _ _ = 0
deposit = ()
";

/// The word that is replaced, and the first few completions.
fn completions(fixture: &mut Fixture, cursor: usize) -> String {
    let found = fixture.ask("textDocument/completion", cursor, json!({}));
    let items = list(&found["items"]);
    let Some(first) = items.first() else { return "none".to_owned() };
    let describe = |item: &Value| {
        format!("{}  {}", text(&item["label"]), item["detail"].as_str().unwrap_or(""))
    };
    let lines: Vec<_> = items.iter().take(3).map(|item| describe(item).trim().to_owned()).collect();
    format!("«{}»\n{}", fixture.excerpt(cursor, &first["textEdit"]["range"]), lines.join("\n"))
}

#[test]
fn code_is_completed_with_what_is_in_scope() {
    let source = "
--- A.hs
{-@ LIQUID \"--no-totality\" @-}
module A where
import Stack
import qualified Data.Set as Set
f :: ¶Sta$0
g :: Int -> Bool -> Int
g count flag = ¶cou$1
h :: Int -> Bool -> Int
h count flag = count + ¶$2
i = ¶Set.unio$3
j = Pu$4 -- dep$5
k = \"dep$6\"
l stack = case stack of
  Push first _ -> max (fir$7
";
    check(
        &format!("{source}{STACK}"),
        completions,
        expect![[r#"
            «Sta»
            Stack
            Stack.Stack
            --
            «cou»
            count  Int
            --
            «»
            count  Int
            flag  Bool
            f
            --
            «Set.unio»
            Set.union  Ord a => first:Set a -> second:Set a -> {v:Set a | Set_card first <= Set_card v && Set_card second <= Set_card v && Set_card v <= Set_card first + Set_card second}
            Set.unions  (Foldable f, Ord a) => f (Set a) -> Set a
            Set.disjointUnion  first:Set a -> second:Set b -> {v:Set (Either a b) | Set_card v == Set_card first + Set_card second}
            --
            «Pu»
            Push  Int -> Stack -> Stack
            pure  Applicative f => a -> f a
            putChar  Char -> IO ()
            --
            none
            --
            none
            --
            «fir»
            first  Int
            filter  forall <kept :: a -> Bool, answer :: a -> Bool -> Bool, order :: a -> a -> Bool>. {x :: a, yes :: {v:Bool<answer x> | v} |- {v:a | v == x} <: a<kept>} (x:a -> Bool<answer x>) -> xs:[a]<order> -> {v:[a<kept>]<order> | len v <= len xs && Set.isSubsetOf (listElts v) (listElts xs)}
            fromInteger  Num a => x:Integer -> {v:a | v == x}
        "#]],
    );
}

#[test]
fn annotations_are_completed_with_binders_measures_aliases_keywords_and_options() {
    let source = "
--- A.hs
{-@ LIQUID \"--no-t$0\" @-}
module A where
import Stack
{-@ ¶refl$1 @-}
{-@ reflect ¶fi$2 @-}
{-@ first :: ¶Dee$3 @-}
{-@ second :: stack:Stack -> {v:Int | v < ¶dep$4} @-}
{-@ third :: stack:Stack -> {v:Int | v < depth $5 @-}
{-@ fourth :: {v:Int | Betw$6} -> {v:Na$7 @-}
first = 1
second, third :: Stack -> Int
second _ = 2
third _ = 3
{-@ meas$8
";
    check(
        &format!("{source}{STACK}"),
        completions,
        expect![[r#"
            «--no-t»
            --no-termination
            --no-totality
            --no-structural-termination
            --
            «refl»
            reflect  make a function's equations available to proofs
            opaque-reflect  make a function usable in refinements, without its equations
            --
            «fi»
            first  Integer
            filter  forall <kept :: a -> Bool, answer :: a -> Bool -> Bool, order :: a -> a -> Bool>. {x :: a, yes :: {v:Bool<answer x> | v} |- {v:a | v == x} <: a<kept>} (x:a -> Bool<answer x>) -> xs:[a]<order> -> {v:[a<kept>]<order> | len v <= len xs && Set_sub (listElts v) (listElts xs)}
            FilePath
            --
            «Dee»
            Deeper  type Deeper N = {s:Stack | depth s > N}
            --
            «dep»
            depth  Stack -> Nat
            --
            «»
            stack  Stack
            v  Int
            Between  predicate Between L X H = L <= X && X < H
            --
            «Betw»
            Between  predicate Between L X H = L <= X && X < H
            --
            «Na»
            Nat  type Nat = {v:Int | v >= 0}
            BNat  type BNat N = {v:Int | v >= 0 && v <= N}
            Fractional
            --
            «meas»
            measure  make a function of one constructor pattern usable in refinements
        "#]],
    );
}

fn help(fixture: &mut Fixture, cursor: usize) -> String {
    let help = fixture.ask("textDocument/signatureHelp", cursor, json!({}));
    let Some(active) = help["activeParameter"].as_u64() else { return "none".to_owned() };
    let signature = &help["signatures"][0];
    let label: Vec<u16> = text(&signature["label"]).encode_utf16().collect();
    let bounds = &signature["parameters"][active as usize]["label"];
    let [start, end] = [0, 1].map(|index| bounds[index].as_u64().unwrap() as usize);
    let parts = [&label[..start], &label[start..end], &label[end..]];
    let [before, inside, after] = parts.map(String::from_utf16_lossy);
    let documentation = signature["documentation"]["value"].as_str().unwrap_or_default();
    format!("{before}«{inside}»{after}\n{documentation}")
}

#[test]
fn signature_help_marks_the_argument_with_its_refinement() {
    let source = "
--- A.hs
module A where
import Stack
a = ¶at $0
b = ¶at (Push 1 $1Empty) $2
c = 1 + at Empty (1 + $3
d = at Empty 0 $4
{-@ 𝔣 :: (Ord a) => 𝔵:a -> {v:a | v > 𝔵} -> Deeper ¶$5 @-}
𝔣 :: (Ord a) => a -> a -> Stack
𝔣 x y = 𝔣 x $6y
{-@ e :: {v:Int | ¶Between 0 $7 @-}
{-@ f :: {v:Stack | weight $8v > depth $9} @-}
";
    check(
        &format!("{source}{STACK}"),
        help,
        expect![[r#"
        at :: «s:Stack» -> {i:Nat | i < depth s} -> Int
        The element at an index.
        --
        Push :: Int -> «Stack» -> Stack
        --
        at :: s:Stack -> «{i:Nat | i < depth s}» -> Int
        The element at an index.
        --
        at :: s:Stack -> «{i:Nat | i < depth s}» -> Int
        The element at an index.
        --
        none
        --
        Deeper «N» = {s:Stack | depth s > N}
        --
        𝔣 :: Ord a => a -> «a» -> Stack
        --
        Between L «X» H = L <= X && X < H
        --
        weight :: «Stack» -> Int
        --
        depth :: «Stack» -> Nat
    "#]],
    );
}

#[test]
fn parameters_are_text_for_a_client_that_takes_no_offsets() {
    let source = format!("--- A.hs\nmodule A where\nimport Stack\na = at $0\n{STACK}");
    let mut fixture = Fixture::with(&source, json!({"capabilities": {}}));
    let help = fixture.ask("textDocument/signatureHelp", 0, json!({}));
    assert_eq!(help["signatures"][0]["parameters"][0]["label"], "s:Stack");
}
