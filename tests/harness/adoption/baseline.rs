//! `--baseline` and `--update-baseline`.

use std::fs;

use expect_test::expect;
use serde_json::{Value, json};

use super::{assert_refused, reported, save, summary, verdicts};
use crate::client::{self, Client};
use crate::executable::Folder;

const LISTS: &str = "\
module Lists where

first :: Bool -> [Int] -> Int
first flag xs
  | flag = head xs
  | otherwise = 0

data Colour = Red | Green

code :: Colour -> Int -> Int
code colour n = case colour of Red -> n
";

const RATIO: &str = "module Ratio where\nratio :: Int -> Int\nratio n = 9 `div` n\n";
const SETTINGS: (&str, &str) = ("liquid-analyzer.toml", "baseline = 'known.json'");

fn recorded(files: &[(&str, &str)]) -> Folder {
    let folder = Folder::with(&[files, &[SETTINGS]].concat());
    let outcome = folder.run(&["check", "--update-baseline"]);
    assert_eq!(outcome.status, 0, "{}{}", outcome.stdout, outcome.stderr);
    folder
}

fn stored(folder: &Folder) -> String {
    fs::read_to_string(folder.path("known.json")).unwrap()
}

#[test]
fn recorded_diagnostics_are_left_out_and_the_verdict_stays() {
    let folder = recorded(&[("src/Lists.hs", LISTS), ("Ratio.hs", RATIO)]);
    expect![[r#"
        {
          "version": 1,
          "files": {
            "Ratio.hs": [
              {"function":"ratio","code":"precondition","source":"n","demand":"div: y /= 0","confirmed":true}
            ],
            "src/Lists.hs": [
              {"function":"code","code":"totality","source":"case colour of Red ->","demand":"Green","confirmed":true},
              {"function":"first","code":"precondition","source":"xs","demand":"head: len xs > 0","branch":"first; flag","confirmed":true}
            ]
          }
        }
    "#]].assert_eq(&stored(&folder));
    let outcome = folder.run(&["check"]);
    let said = "unsafe: 0 functions verified, 3 failed; 3 diagnostics left out by the baseline";
    assert_eq!((outcome.status, outcome.stdout.lines().count(), summary(&outcome)), (0, 1, said));
    let report = folder.check(&["Ratio.hs"]);
    assert_eq!((verdicts(&report), reported(&report).len()), (vec!["unsafe"], 0));
    assert_eq!(report["files"][0]["functions"][0]["status"], "failed");
    assert_eq!(report["files"][0]["left_out"]["baseline"], 1);
    let log = folder.run(&["check", "--format=sarif", "Ratio.hs"]).json();
    assert_eq!(log["runs"][0]["results"], json!([]));
    assert_eq!(log["runs"][0]["properties"]["summary"]["left_out"]["baseline"], 1);

    let mut from_inside = folder.command(&["check", "Lists.hs", "--baseline", "../known.json"]);
    assert!(from_inside.current_dir(folder.path("src")).output().unwrap().status.success());
}

#[test]
fn an_entry_survives_edits_and_hides_no_new_fault() {
    let folder = recorded(&[("Lists.hs", LISTS)]);
    let after = |edits: &[(&str, &str)]| {
        let edit = |text: String, (old, new): &(&str, &str)| text.replace(old, new);
        folder.write("Lists.hs", edits.iter().fold(LISTS.to_owned(), edit));
        let report = folder.check(&[]);
        (reported(&report).join(" "), report["summary"]["stale_baseline_entries"].as_u64().unwrap())
    };
    let harmless = [
        ("where\n", "where\n\nzero :: Int\nzero = 0\n"),
        ("head xs", "1 + head {- still here -}\n      xs"),
        ("otherwise = 0", "otherwise = zero"),
        ("Red -> n", "Red->n + 1"),
        ("\n", "\r\n"),
    ];
    assert_eq!(after(&harmless), (String::new(), 0));
    // Second faults: just like the first, in another branch, and in a function that lacks a case.
    let second =
        [("head xs", "head xs +\n    head xs"), ("= 0", "= head xs"), ("-> n", "-> 1 `div` n")];
    assert_eq!(after(&second), ("first:6 first:7 code:12".to_owned(), 0));
    // A repaired fault does not cover for one in another branch, nor one missing case for two.
    let moved = [("= head xs", "= 1"), ("= 0", "= head xs"), ("Green", "Green | Blue")];
    assert_eq!(after(&moved), ("first:6 code:11".to_owned(), 2));
    assert_eq!(after(&[("head", "last")]), ("first:5".to_owned(), 1));
}

/// Each function has a recorded fault, and gets another from one edit.
#[test]
fn an_entry_does_not_cover_a_fault_that_more_inputs_reach() {
    let cases = [
        (
            "equation :: [Int] -> Int\nequation [] = 0\nequation xs = head (drop 1 xs)",
            "[] = 0",
            "[_, _] = 0",
        ),
        (
            "guarded :: Int -> Int\nguarded n | n == 1 = 0 | otherwise = 1 `div` (n * n - n)",
            "n == 1",
            "n == 2",
        ),
        (
            "conjunct :: [Int] -> Int -> Int\nconjunct xs n = xs !! i where i = abs n",
            "abs n",
            "min n (length xs - 1)",
        ),
        (
            "both :: [Int] -> Int -> Int\nboth xs n = xs !! i where i = min n (length xs - 1)",
            "min n (length xs - 1)",
            "n",
        ),
        (
            "pairs :: Bool -> Bool -> Int\npairs True True = 1; pairs False False = 2; pairs True False = 3",
            "; pairs True False = 3",
            "",
        ),
        ("literals :: Int -> Int\nliterals 0 = 1; literals 1 = 2", "; literals 1 = 2", ""),
        (
            "lambda :: [[Int]] -> [Int]\nlambda xss = map (\\xs -> head xs) xss",
            "map (\\xs -> head xs) xss",
            "[head xs | xs <- xss]",
        ),
        (
            "generator :: [[Int]] -> [[Int]] -> [Int]\ngenerator as bs = [head xs | xs <- as]",
            "<- as",
            "<- bs",
        ),
        (
            "bound :: [[Int]] -> [[Int]] -> [Int]\nbound as bs = do { xs <- as; [head xs] }",
            "<- as",
            "<- bs",
        ),
    ];
    let before: String = cases.iter().map(|(code, _, _)| format!("{code}\n")).collect();
    let after: String =
        cases.iter().map(|(code, old, new)| code.replace(old, new) + "\n").collect();
    let folder = recorded(&[("A.hs", &format!("module A where\n{before}"))]);
    let harmless = before.replace("= 0", "= 7").replace("do {", "do { _ <- bs;");
    folder.write("A.hs", format!("module A where\n\n{harmless}"));
    assert_eq!(reported(&folder.check(&[])), [""; 0]);
    folder.write("A.hs", format!("module A where\n{after}"));
    assert_eq!(
        reported(&folder.check(&["--no-suggestions"])).join(" "),
        "equation:4 guarded:6 conjunct:8 both:10 pairs:12 literals:14 lambda:16 generator:18 bound:20"
    );
}

#[test]
fn a_recorded_doubt_does_not_cover_a_crash() {
    let doubt =
        "module A where\nf :: Int -> Int\nf n = 9 `div` g n\ng :: Int -> Int\ng n = n * n + 1\n";
    let crash = doubt.replace(" + 1", "");
    let folder = recorded(&[("A.hs", doubt)]);
    assert!(!stored(&folder).contains("confirmed"), "{}", stored(&folder));
    folder.write("A.hs", &crash);
    assert_eq!(reported(&folder.check(&[])), ["f:3"]);

    let mut client = Client::start_with(folder, &[]);
    client.open("A.hs");
    client.wait_for(|message| {
        message["params"]["diagnostics"][0]["data"]["counterexample"]["status"] == "confirmed"
    });

    let folder = recorded(&[("A.hs", &crash)]);
    folder.write("A.hs", doubt);
    assert_eq!(folder.run(&["check"]).status, 0);
}

#[test]
fn an_invalid_file_is_not_recorded_and_keeps_its_entries() {
    let folder = recorded(&[("Ratio.hs", RATIO)]);
    let before = stored(&folder);
    for broken in [RATIO.replace("` n", "` n +"), RATIO.replace('9', "nine")] {
        folder.write("Ratio.hs", broken);
        let outcome = folder.run(&["check", "--update-baseline"]);
        assert!(outcome.stderr.contains("Ratio.hs is invalid"), "{}", outcome.stderr);
        assert_eq!((outcome.status, &stored(&folder)), (1, &before));
        let warning = folder.run(&["check", "--confirmed-only"]).stderr;
        assert!(warning.contains("Ratio.hs is invalid, so not all of it was checked"), "{warning}");
    }
}

#[test]
fn an_update_touches_only_the_entries_that_the_run_can_judge() {
    let gone = RATIO.replace("Ratio", "Gone");
    let folder = recorded(&[("a/Lists.hs", LISTS), ("b/Ratio.hs", RATIO), ("b/Gone.hs", &gone)]);
    let files = || {
        let stored: Value = serde_json::from_str(&stored(&folder)).unwrap();
        let files = stored["files"].as_object().unwrap().iter();
        files
            .map(|(name, entries)| format!("{name}:{} ", entries.as_array().unwrap().len()))
            .collect::<String>()
    };
    fs::remove_file(folder.path("b/Gone.hs")).unwrap();
    folder.write("a/Lists.hs", LISTS.replace("head xs", "1"));
    assert!(summary(&folder.run(&["check"])).ends_with("; 2 baseline entries no longer occur"));

    let outcome = folder.run(&["check", "a", "--update-baseline"]);
    assert_eq!(
        outcome.stderr,
        "The baseline known.json records 3 diagnostics: 0 added, 1 removed.\n"
    );
    assert_eq!(files(), "a/Lists.hs:1 b/Gone.hs:1 b/Ratio.hs:1 ");
    // While `ratio` goes unchecked, nothing says that its error is gone.
    let unchecked = RATIO.replace("where\n", "where\nimport Nowhere (nine)\n").replace('9', "nine");
    folder.write("b/Ratio.hs", unchecked);
    folder.run(&["check", "b", "--update-baseline"]);
    assert!(!files().contains("Gone"), "{}", files());
    folder.write("b/Ratio.hs", RATIO);
    assert_eq!(folder.run(&["check"]).status, 0);
}

#[test]
fn a_baseline_that_cannot_be_used_is_an_error_and_stays_as_it_is() {
    let folder = Folder::with(&[("Ratio.hs", RATIO)]);
    for (content, reason) in [
        (
            r#"{"version": 2, "entries": []}"#,
            "has version 2, and this release reads only version 1",
        ),
        (
            "{\"version\": 1,\n \"files\": {\"A.hs\": [",
            "is damaged (EOF while parsing a list at line 2",
        ),
        (r#"{"version": 1, "files": {"A.hs": [{"code": "x"}]}}"#, "missing field `source`"),
        ("{\n<<<<<<< HEAD\n", "has a merge conflict at line 2"),
        (RATIO, "is damaged"),
    ] {
        folder.write("known.json", content);
        assert_refused(&folder.run(&["check", "--baseline=known.json"]), reason);
        assert_refused(
            &folder.run(&["check", "--baseline=known.json", "--update-baseline"]),
            reason,
        );
        assert_eq!(stored(&folder), content);
    }
    assert_refused(&folder.run(&["check", "--baseline=absent"]), "absent is missing or empty");
    assert_refused(&folder.run(&["check", "--update-baseline"]), "give `--baseline FILE`");
}

#[test]
fn a_baseline_of_version_1_is_read_as_editors_save_it() {
    let content = "\u{feff}{\"version\": 1, \"files\": {\"Ratio.hs\": [\r\n\
        {\"function\": \"ratio\", \"code\": \"precondition\", \"source\": \"n\", \"demand\": \"div: y /= 0\", \"confirmed\": true}\r\n\
        ], \"Ratio.hs\": [{\"code\": \"of-a-later-release\", \"source\": \"\"}]}}\r\n";
    let outcome =
        Folder::with(&[("Ratio.hs", RATIO), ("known.json", content), SETTINGS]).run(&["check"]);
    assert_eq!(outcome.status, 0, "{}{}", outcome.stdout, outcome.stderr);
    assert!(summary(&outcome).ends_with("by the baseline; 1 baseline entry no longer occurs"));
}

#[test]
fn the_editor_follows_the_baseline() {
    let mut capabilities = client::capabilities();
    capabilities["workspace"] = json!({"didChangeWatchedFiles": {"dynamicRegistration": true}});
    let parameters = json!({"capabilities": capabilities});
    let mut client = Client::start_as(recorded(&[("Ratio.hs", RATIO)]), &[], parameters);
    let watched =
        |client: &mut Client| client.answer("client/registerCapability", Value::Null).to_string();
    assert!(watched(&mut client).contains("**/liquid-analyzer.toml"));
    client.open("Ratio.hs");
    // The watchers of the module's folder may be registered first.
    while !watched(&mut client).contains("**/known.json") {}
    let checked = client.checked("Ratio.hs");
    assert_eq!((checked.diagnostics.len(), &checked.status["leftOut"]), (0, &json!(1)));
    assert_eq!(checked.status["verdict"], "unsafe");

    client.edit("Ratio.hs", "9 `div` n", "9 `div` n + 9 `mod` n");
    assert_eq!(client.checked("Ratio.hs").diagnostics.len(), 1);
    save(&mut client, "known.json", "{");
    let complaint = client.wait_for(|message| message["method"] == "window/showMessage");
    assert!(complaint.to_string().contains("known.json is damaged"), "{complaint}");
    assert_eq!(client.checked("Ratio.hs").diagnostics.len(), 2);
}

#[test]
fn a_changed_relation_is_new_and_a_skipped_function_keeps_its_entries() {
    let related = "module Related where
{-@ relational same ~ same :: { x:Int -> Int ~ y:Int -> Int | true :=> r1 x > r2 y } @-}
same :: Int -> Int
same x = x
";
    let two = format!("{RATIO}other :: Int\nother = 1\n");
    let folder = recorded(&[("Related.hs", related), ("Ratio.hs", &two)]);
    let before = stored(&folder);
    folder.run(&["check", "Ratio.hs", "--option=--check-var=other", "--update-baseline"]);
    assert_eq!(stored(&folder), before);

    fs::write(folder.path("Related.hs"), related.replace("r1 x > r2 y", "r1 x < r2 y")).unwrap();
    assert_eq!(folder.run(&["check"]).status, 1);
}
