//! Stronger preconditions: what comes before them, and when they are withheld.

use expect_test::{Expect, expect};
use serde_json::Value;

use super::{CLAMP, PLAIN, check, check_none, suggestions};
use crate::executable::{Folder, list, text};

#[test]
fn preconditions() {
    let program = "\
import qualified Data.Set as Set

average :: Int -> Int -> Int
average total count = total `div` count

first :: Eq a => [a] -> a
first (x : _) = x

{-@ half :: n:Nat -> {v:Nat | v < n} @-}
half :: Int -> Int
half n = n `div` 2

{-@ root :: {v:Int | v < 0 || v > 9} -> Int @-}
root :: Int -> Int
root n
  | n < 0 = error \"negative\"
  | otherwise = n

factorial :: Int -> Int
factorial 0 = 1
factorial n = n * factorial (n - 1)

{-@ pick :: s:Set.Set Int -> {x:Int | Set.member x s} -> Int @-}
pick :: Set.Set Int -> Int -> Int
pick _ x = x

pass :: Set.Set Int -> Int -> Int
pass keys key = pick keys key
";
    check(
        &[PLAIN, program],
        expect![[r#"
            if such calls are never meant, make `average` require `count /= 0`
            if such calls are never meant, make `first` require `len xs > 0`
            if such calls are never meant, make `half` require `n > 0`
            if such calls are never meant, make `root` require `v >= 0`
            if such calls are never meant, make `factorial` require `n >= 0`
            if such calls are never meant, make `pass` require `Set.member key keys`
            + {-@ average :: Int -> {count:Int | count /= 0} -> Int @-}
            + {-@ first :: Eq a => {xs:[a] | len xs > 0} -> a @-}
            + {-@ half :: {n:Nat | n > 0} -> {v:Nat | v < n} @-}
            + {-@ root :: {v:Int | (v < 0 || v > 9) && v >= 0} -> Int @-}
            + {-@ factorial :: {n:Int | n >= 0} -> Int @-}
            + {-@ pass :: keys:Set.Set Int -> {key:Int | Set.member key keys} -> Int @-}
        "#]],
    );
}

#[test]
fn no_precondition_that_breaks_a_caller_or_only_hides_the_mistake() {
    check_none(&[
        PLAIN,
        "ratio :: Int -> Int\nratio n = 9 `div` n\n\nuser :: Int\nuser = ratio 0\n",
    ]);
    let absolute = "\
{-@ absolute :: Int -> Nat @-}
absolute :: Int -> Int
absolute n = if n < 0 then n else n
";
    check_none(&[PLAIN, absolute]);
    check_none(&[
        PLAIN,
        "{-@ bad :: {n:Int | n == 0} -> Int @-}\nbad :: Int -> Int\nbad n = 1 `div` n\n",
    ]);
}

#[test]
fn no_precondition_that_breaks_a_caller_in_another_module() {
    let ratio = "module Ratio where\nratio :: Int -> Int\nratio n = 9 `div` n\n";
    for (argument, count) in [(0, 0), (1, 1)] {
        let user =
            format!("module User where\nimport Ratio\nuser :: Int\nuser = ratio {argument}\n");
        let report = Folder::with(&[("Ratio.hs", ratio), ("User.hs", &user)]).check(&["Ratio.hs"]);
        let found = list(&report["files"][0]["diagnostics"][0]["suggestions"]).iter();
        assert_eq!(found.filter(|suggestion| suggestion["alternative"] == true).count(), count);
    }
}

#[test]
fn no_precondition_that_an_ignored_caller_breaks() {
    let ratio = "module Ratio where\nratio :: Int -> Int\nratio n = 9 `div` n\n";
    let caller = "{-@ ignore user @-}\nuser :: Int\nuser = ratio 0\n";
    check_none(&[&ratio.replace("Ratio", "Example"), caller]);
    let user = format!("module User where\nimport Ratio\n{caller}");
    let report = Folder::with(&[("Ratio.hs", ratio), ("User.hs", &user)]).check(&["Ratio.hs"]);
    assert!(list(&report["files"][0]["diagnostics"][0]["suggestions"]).is_empty());
}

#[test]
fn no_precondition_for_an_index_that_is_computed_or_bounded_for_something_else() {
    let program = "\
{-@ at :: rows:[Int] -> width:Int -> {j:Nat | j < width} -> Int @-}
at :: [Int] -> Int -> Int -> Int
at rows _ j = rows !! j

{-@ next :: xs:[Int] -> {i:Nat | i < len xs} -> Int @-}
next :: [Int] -> Int -> Int
next xs i = xs !! (i + 1)
";
    check_none(&[PLAIN, program]);
}

#[test]
fn no_precondition_that_no_value_meets() {
    let program = "\
{-@ measure size @-}
size :: [a] -> Int
size [] = 0
size (_ : xs) = 1 + size xs

{-@ never :: {xs:[Int] | size xs < 0} -> Int @-}
never :: [Int] -> Int
never _ = 0

use :: [Int] -> Int
use xs = never xs
";
    check_none(&[PLAIN, program]);
}

/// Shows every suggestion of each error, in order.
#[track_caller]
fn check_order(program: &str, expected: Expect) {
    let report = Folder::with(&[("Example.hs", &[PLAIN, program].concat())]).check(&[]);
    let errors = list(&report["files"][0]["diagnostics"]).iter();
    let line = |suggestion: &Value| {
        let kind = if suggestion["alternative"] == true { "alternative" } else { "edit" };
        format!("  {kind}: {}\n", text(&suggestion["message"]))
    };
    let shown = errors.map(|error| {
        let advice = error["advice"].as_str().map(|advice| format!("  advice: {advice}\n"));
        let lines: String =
            advice.into_iter().chain(list(&error["suggestions"]).iter().map(line)).collect();
        format!("{} in {}\n{lines}", text(&error["code"]), text(&error["function"]))
    });
    expected.assert_eq(&shown.collect::<String>());
}

#[test]
fn a_precondition_follows_a_repair_as_the_alternative() {
    check_order(
        CLAMP,
        expect![[r#"
        postcondition in clamp
          edit: add the guard `| x > hi = hi`
          alternative: if such calls are never meant, make `clamp` require `x <= hi`
    "#]],
    );
}

#[test]
fn without_a_repair_the_advice_to_change_the_code_comes_first() {
    let program = "\
average :: Int -> Int -> Int
average total count = div total count

{-@ largest :: [Nat] -> Nat @-}
largest :: [Int] -> Int
largest xs = maximum xs
";
    check_order(
        program,
        expect![[r#"
        precondition in average
          advice: change the code to handle calls such as `average 0 0`
          alternative: if such calls are never meant, make `average` require `count /= 0`
        precondition in largest
          advice: change the code to handle calls such as `largest []`, which the signature of `largest` allows
          alternative: if such calls are never meant, make `largest` require `len xs > 0`
    "#]],
    );
}

#[test]
fn no_precondition_for_a_doubt_in_a_function_that_is_seen_to_fail() {
    let program = "\
steps :: Int -> Int -> Int
steps 0 size = div 1 size
steps n size = steps (n - 1) size
";
    check_order(
        program,
        expect![[r#"
        precondition in steps
          advice: change the code to handle calls such as `steps 0 0`
          alternative: if such calls are never meant, make `steps` require `size /= 0`
        termination in steps
    "#]],
    );
}

#[test]
fn no_precondition_that_a_failing_call_would_break_too() {
    let program = "\
{-@ ratio :: {n:Int | n < 9} -> Int @-}
ratio :: Int -> Int
ratio n = 9 `div` n

{-@ user :: {n:Int | n < 10} -> Int @-}
user :: Int -> Int
user n = ratio n
";
    let found = suggestions(&Folder::with(&[("Example.hs", &[PLAIN, program].concat())]));
    let is_about_ratio = |suggestion: &Value| text(&suggestion["message"]).contains("make `ratio`");
    assert!(!found.iter().any(is_about_ratio), "{found:#?}");
}
