//! Suggestions, and what all kinds share. `check` applies the edits, and sees that the file is then safe.

mod annotations;
mod lemmas;
mod preconditions;
mod repairs;

use expect_test::{Expect, expect};
use serde_json::Value;

use crate::executable::{Folder, list, text};

const PLAIN: &str = "module Example where\n";

const PROOFS: &str = r#"{-@ LIQUID "--reflection" @-}
{-@ LIQUID "--ple" @-}
module Example where
import Language.Haskell.Liquid.ProofCombinators

{-@ reflect append @-}
append :: [a] -> [a] -> [a]
append [] ys = ys
append (x : xs) ys = x : append xs ys
"#;

const APPEND_NIL: &str = "
{-@ appendNil :: xs:[a] -> {append xs [] == xs} @-}
appendNil :: [a] -> ()
appendNil [] = ()
appendNil (_ : xs) = appendNil xs
";

const SAME: &str = "
{-@ same :: xs:[a] -> {v:[a] | v == xs} @-}
same :: [a] -> [a]
same xs = append xs []
";

const CLAMP: &str = "\
{-@ clamp :: lo:Int -> {hi:Int | lo <= hi} -> Int -> {v:Int | lo <= v && v <= hi} @-}
clamp :: Int -> Int -> Int -> Int
clamp lo hi x
  | x < lo = lo
  | otherwise = x
";

/// The first of each error.
fn suggestions(folder: &Folder) -> Vec<Value> {
    let report = folder.check(&[]);
    let errors = list(&report["files"][0]["diagnostics"]);
    assert!(errors.iter().any(|error| error["severity"] == "error"), "{report:#}");
    errors.iter().filter_map(|error| list(&error["suggestions"]).first()).cloned().collect()
}

fn apply(source: &str, suggestions: &[Value]) -> String {
    let offset = |position: &Value| {
        let number = |key: &str| position[key].as_u64().unwrap() as usize - 1;
        let lines = source.split_inclusive('\n').take(number("line"));
        lines.map(str::len).sum::<usize>() + number("column")
    };
    let edits = suggestions.iter().flat_map(|suggestion| list(&suggestion["edits"]));
    let parts = |edit: &Value| {
        let range = &edit["range"];
        (offset(&range["start"]), offset(&range["end"]), text(&edit["text"]).to_owned())
    };
    let mut edits: Vec<_> = edits.map(parts).collect();
    edits.sort();
    let mut edited = source.to_owned();
    edits.into_iter().rev().for_each(|(start, end, new)| edited.replace_range(start..end, &new));
    edited
}

/// Shows each suggestion, and then the lines that they change.
#[track_caller]
fn check_file(name: &str, source: &str, expected: Expect) {
    let folder = Folder::with(&[(name, source)]);
    let suggestions = suggestions(&folder);
    let edited = apply(source, &suggestions);
    let messages = suggestions.iter().map(|fix| format!("{}\n", text(&fix["message"])));
    let changed = edited.lines().filter(|line| !source.lines().any(|old| old == *line));
    let shown: String = messages.chain(changed.map(|line| format!("+ {line}\n"))).collect();
    expected.assert_eq(&shown);
    folder.write(name, &edited);
    assert_eq!(folder.verdict(name), "safe", "{edited}");
}

#[track_caller]
fn check(parts: &[&str], expected: Expect) {
    check_file("Example.hs", &parts.concat(), expected);
}

#[track_caller]
fn check_none(parts: &[&str]) {
    let found = suggestions(&Folder::with(&[("Example.hs", &parts.concat())]));
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_flag_skips_the_search() {
    let report =
        Folder::with(&[("Example.hs", &[PLAIN, CLAMP].concat())]).check(&["--no-suggestions"]);
    assert!(list(&report["files"][0]["diagnostics"][0]["suggestions"]).is_empty());
}

#[test]
fn a_new_line_follows_the_files_conventions() {
    let program = "Prose.\r\n\r\n> module Example where\r\n> ratio :: Int -> Int\r\n> ratio n = 9 `div` n\r\n";
    check_file(
        "Example.lhs",
        program,
        expect![[r#"
            if such calls are never meant, make `ratio` require `n /= 0`
            + > {-@ ratio :: {n:Int | n /= 0} -> Int @-}
        "#]],
    );
    let found = suggestions(&Folder::with(&[("Example.lhs", program)]));
    assert!(text(&found[0]["edits"][0]["text"]).ends_with("@-}\r\n> "));
}

#[test]
fn tries_are_counted_apart_and_cached() {
    let folder = Folder::with(&[("Example.hs", &[PROOFS, APPEND_NIL, SAME].concat())]);
    let [first, second] = [(); 2].map(|()| folder.check(&[]));
    assert_ne!(first["stats"]["side_queries"], 0);
    assert_eq!(second["stats"]["side_queries"], 0);
    assert_eq!(second["stats"]["units_cached"], first["stats"]["units_solved"]);
    assert_eq!(second["files"], first["files"]);
}

#[test]
fn sarif_gives_a_suggestion_as_a_fix() {
    let folder = Folder::with(&[("Example.hs", &[PROOFS, APPEND_NIL, SAME].concat())]);
    let log = folder.run(&["check", "--format", "sarif"]).json();
    expect![[r#"
        [
          {
            "artifactChanges": [
              {
                "artifactLocation": {
                  "uri": "Example.hs",
                  "uriBaseId": "%SRCROOT%"
                },
                "replacements": [
                  {
                    "deletedRegion": {
                      "endColumn": 23,
                      "endLine": 18,
                      "startColumn": 23,
                      "startLine": 18
                    },
                    "insertedContent": {
                      "text": " ? appendNil xs"
                    }
                  }
                ]
              }
            ],
            "description": {
              "text": "use the lemma `appendNil xs`"
            }
          }
        ]"#]]
    .assert_eq(&format!("{:#}", log["runs"][0]["results"][0]["fixes"]));
}
