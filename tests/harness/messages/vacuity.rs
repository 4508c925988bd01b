//! The warning about a precondition that no input satisfies.

use expect_test::expect;

use crate::executable::{Folder, list, text};

const PROGRAM: &str = "\
module Vacuous where
import qualified Data.Set as Set
import Data.Word (Word8)

{-@ apart :: n:Nat -> {m:Int | m < 0 && m > n} -> {k:Int | k > 0} -> {v:Int | v == 7} @-}
apart :: Int -> Int -> Int -> Int
apart n _ _ = n

{-@ short :: {v:[a] | len v < 0} -> Int @-}
short :: [a] -> Int
short _ = 0

{-@ absent :: {s:Set.Set Int | s == Set.empty} -> {x:Int | Set.member x s} -> Int @-}
absent :: Set.Set Int -> Int -> Int
absent _ x = x

{-@ between :: {n:Int | 0 < n && n < 1} -> Int @-}
between :: Int -> Int
between n = n

{-@ wide :: {w:Word8 | w > 255} -> Int @-}
wide :: Word8 -> Int
wide _ = 0

{-@ unnamed :: {v:Int | v > 0} -> {v:Int | v < 0} -> Int @-}
unnamed :: Int -> Int -> Int
unnamed n _ = n

{-@ fraction :: (Ord a, Num a) => {x:a | 0 < x && x < 1} -> a @-}
fraction :: (Ord a, Num a) => a -> a
fraction x = x

{-@ dead :: {v:Int | false} -> Int @-}
dead :: Int -> Int
dead n = n

{-@ absurd :: {n:Int | n > 0} -> {m:Int | m > n && m < 0} -> {false} @-}
absurd :: Int -> Int -> ()
absurd _ _ = ()
";

#[test]
fn only_an_unintended_contradiction_is_reported_and_the_file_stays_safe() {
    let folder = Folder::with(&[("Vacuous.hs", PROGRAM)]);
    let outcome = folder.run(&["check", "--format", "json"]);
    let file = &outcome.json()["files"][0];
    assert_eq!((outcome.status, text(&file["verdict"])), (0, "safe"));
    assert!(list(&file["functions"]).iter().all(|function| function["status"] == "verified"));
    let lines =
        list(&file["diagnostics"]).iter().map(|warning| format!("{}\n", text(&warning["message"])));
    expect![[r#"
        `apart` can never be called: no input satisfies `n >= 0 && m < 0 && m > n`
        `short` can never be called: no input satisfies `len v < 0`
        `absent` can never be called: no input satisfies `s == Set.empty && Set.member x s`
        `between` can never be called: no input satisfies `0 < n && n < 1`
        `wide` can never be called: no input satisfies `w > 255`
    "#]]
    .assert_eq(&lines.collect::<String>());
}

#[test]
fn a_comment_edit_sends_the_solver_nothing() {
    let folder = Folder::with(&[("Vacuous.hs", PROGRAM)]);
    assert_ne!(folder.check(&[])["stats"]["side_queries"], 0);
    folder.write("Vacuous.hs", format!("{PROGRAM}-- A comment.\n"));
    let second = folder.check(&[]);
    assert_eq!(list(&second["files"][0]["diagnostics"]).len(), 5);
    assert_eq!([&second["stats"]["side_queries"], &second["stats"]["solver_queries"]], [0, 0]);
}

#[test]
fn a_usual_precondition_needs_no_query() {
    let program = "\
{-@ at :: xs:[a] -> {i:Nat | i < len xs} -> {d:Int | d /= 0} -> Int @-}
at :: [a] -> Int -> Int -> Int
at _ i d = i `div` d
";
    let report = Folder::with(&[("At.hs", &format!("module At where\n{program}"))]).check(&[]);
    assert_eq!(report["files"][0]["verdict"], "safe");
    assert_eq!(report["stats"]["side_queries"], 0);
}
