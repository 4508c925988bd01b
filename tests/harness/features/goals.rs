//! The goal at a cursor, and holes.

use expect_test::expect;
use serde_json::json;

use super::fixture::{Fixture, check};
use crate::executable::{list, text};

fn goal(fixture: &mut Fixture, cursor: usize) -> String {
    let state = fixture.ask("liquid-analyzer/goal", cursor, json!({}));
    if state.is_null() {
        return "none".to_owned();
    }
    let mut lines = vec![format!("{} is {}", text(&state["function"]), text(&state["status"]))];
    for goal in list(&state["goals"]) {
        let heading = if goal["proved"] == true { "proved" } else { "open" };
        let place = fixture.excerpt(cursor, &goal["range"]);
        let place = place.lines().next().unwrap();
        lines.push(format!("{heading}: {} at {place}", text(&goal["goal"])));
    }
    lines.extend(list(&state["known"]).iter().map(|fact| format!("known: {}", text(fact))));
    let bindings = list(&state["bindings"]).iter();
    lines.extend(
        bindings.map(|binding| format!("{} :: {}", text(&binding["name"]), text(&binding["type"]))),
    );
    lines.join("\n")
}

#[test]
fn goals_and_facts_follow_the_cursor() {
    let source = "
--- A.hs
module $3A where
import B
{-@ shrink :: n:Nat -> {v:Nat | v < n} @-}
shrink :: Int $2-> Int
shrink n
  | n > 9 = ¶$0down m
  | otherwise = ¶n $1`div` 2
  where m = n - 1
--- B.hs
module B where
{-@ down :: {k:Int | k > 0} -> {v:Nat | v < k} @-}
down :: Int -> Int
down k = k - 1
";
    check(
        source,
        goal,
        expect![[r#"
            shrink is failed
            proved: v < n at down m
            known: n >= 0
            known: m == n - 1
            known: n > 9
            known: down m >= 0
            known: down m < m
            known: v == down m
            n :: Nat
            m :: {v:Int | v == n - 1}
            --
            shrink is failed
            open: v < n at n `div` 2
            proved: v >= 0 at n `div` 2
            known: n >= 0
            known: m == n - 1
            known: n <= 9
            known: v == div n 2
            n :: Nat
            m :: {v:Int | v == n - 1}
            --
            shrink is failed
            proved: v < n at down m
            proved: m > 0 at m
            open: v < n at n `div` 2
            proved: v >= 0 at n `div` 2
            --
            none
        "#]],
    );
}

const HOLES: &str = r#"
--- A.hs
{-@ LIQUID "--reflection" @-}
module A where
import Language.Haskell.Liquid.ProofCombinators

{-@ after :: xs:[Nat] -> {v:Int | v > len xs} @-}
after :: [Int] -> Int
after [] = 1
after (x : rest) = ¶$0_

{-@ reflect double @-}
{-@ double :: Nat -> Nat @-}
double :: Int -> Int
double n = if n == 0 then 0 else 2 + double (n - 1)

{-@ twice :: n:Nat -> {double n == 2 * n} @-}
twice :: Int -> Proof
twice 0 = double 0 *** QED
twice n = double n === 2 + double (n - 1) ? ¶$1_ === 2 * n *** QED
"#;

#[test]
fn a_hole_has_a_goal_and_facts() {
    check(
        HOLES,
        goal,
        expect![[r#"
            after is unchecked
            open: v > len xs at _
            known: x >= 0
            known: xs == x : rest
            x :: Nat
            rest :: [Nat]
            --
            twice is unchecked
            open: 2 * n == 2 + double (n - 1) at 2 * n
            known: n >= 0
            known: n /= 0
            known: double n == 2 + double (n - 1)
            known: double n >= 0
            known: double (n - 1) == (if n - 1 == 0 then 0 else 2 + double (n - 2))
            known: double (n - 1) >= 0
            known: 2 + double (n - 1) == double n
            known: 2 + double (n - 1) >= 2
            n :: Nat
        "#]],
    );
}

#[test]
fn a_hole_is_an_error_that_shows_its_goal() {
    let mut fixture = Fixture::new(HOLES);
    let checked = fixture.client.checked("A.hs");
    let messages: Vec<_> =
        checked.diagnostics.iter().map(|diagnostic| text(&diagnostic["message"])).collect();
    expect![[r#"
        this hole has type `Int`
        needs: v > len xs
        known: x >= 0
        known: xs == x : rest
        --
        this hole has type `b`
        needs: 2 * n == 2 + double (n - 1)
        known: n >= 0
        known: n /= 0
        known: double n == 2 + double (n - 1)
        known: double n >= 0
        known: double (n - 1) == (if n - 1 == 0 then 0 else 2 + double (n - 2))
        known: double (n - 1) >= 0
        known: 2 + double (n - 1) == double n"#]]
    .assert_eq(&messages.join("\n--\n"));
    assert_eq!(checked.status["verdict"], "invalid");
    assert_eq!(fixture.client.folder.verdict("A.hs"), "invalid");
}

#[test]
fn a_hole_that_needs_no_proof_still_keeps_its_file_from_being_safe() {
    let source = "--- A.hs\nmodule A where\n{-@ ignore f @-}\nf :: Int\nf = _\ng :: ()\ng = _x\n";
    let checked = Fixture::new(source).client.checked("A.hs");
    assert_eq!(checked.status["verdict"], "invalid");
    assert!(
        list(&checked.status["functions"]).iter().all(|function| function["status"] == "unchecked")
    );
}
