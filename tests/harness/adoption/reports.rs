//! `--confirmed-only`, the counts of a long report, and warnings that several files share.

use expect_test::expect;
use serde_json::json;

use super::{reported, summary, verdicts};
use crate::executable::{Folder, list, text};

/// `doubt` never fails, but nothing says so.
const MIXED: &str = "\
module Mixed (shown, doubt, square) where
hidden :: Int -> Int
hidden n = 9 `div` n
shown :: [Int] -> Int
shown xs = head xs + hidden (length xs - 1)
doubt :: Int -> Int
doubt n = 9 `div` square n
square :: Int -> Int
square n = n * n + 1
";

const RATIO: &str = "module Ratio where\nratio :: Int -> Int\nratio n = 9 `div` n\n";

#[test]
fn only_confirmed_failures_are_reported_and_exported_functions_come_first() {
    let folder = Folder::with(&[("Mixed.hs", MIXED), ("Ratio.hs", RATIO)]);
    let [all, confirmed] = [folder.check(&[]), folder.check(&["--confirmed-only"])];
    assert_eq!(reported(&all), ["hidden:3", "shown:5", "doubt:7", "ratio:3"]);
    assert_eq!(reported(&confirmed), ["shown:5", "hidden:3", "ratio:3"]);
    assert_eq!(confirmed["files"][0]["functions"], all["files"][0]["functions"]);
    assert_eq!(confirmed["summary"]["left_out"]["unconfirmed"], 1);

    let human = folder.run(&["check", "--confirmed-only"]);
    let places = human.stdout.lines().filter_map(|line| line.trim().strip_prefix("--> "));
    assert_eq!(Vec::from_iter(places), ["Mixed.hs:5:17", "Ratio.hs:3:19", "Mixed.hs:3:20"]);
    assert!(summary(&human).ends_with("; 1 diagnostic left out as unconfirmed"));
    assert_eq!(human.status, 1);
    let log = folder.run(&["check", "--confirmed-only", "--format=sarif"]).json();
    let results = list(&log["runs"][0]["results"]).iter();
    let functions = results.map(|result| &result["locations"][0]["logicalLocations"][0]["name"]);
    assert_eq!(Vec::from_iter(functions), ["shown", "ratio", "hidden"]);
}

#[test]
fn a_hidden_constructor_comes_last_and_floating_point_division_is_left_out() {
    let program = "\
module A (Stack, Open (..), top, peek, slope, exact) where
newtype Stack = Stack [Int]
newtype Open = Open [Int]
top :: Stack -> Int
top (Stack xs) = head xs
peek :: Open -> Int
peek (Open xs) = head xs
slope :: Double -> Double
slope dx = 1 / dx
exact :: Rational -> Rational
exact dx = 1 / dx
";
    let folder = Folder::with(&[("A.hs", program)]);
    let confirmed = folder.check(&["--confirmed-only", "--no-suggestions"]);
    assert_eq!(reported(&confirmed), ["peek:7", "exact:11", "top:5"]);
    let all = folder.check(&["--no-suggestions"]);
    let errors = list(&all["files"][0]["diagnostics"]).iter();
    let accounts = errors.map(|error| text(&error["counterexample"]["message"]));
    expect![[r#"
        `top (Stack [])` evaluates `head []`, which breaks `0 > 0`; `Stack` is not exported, so other modules may be unable to make this call
        `peek (Open [])` evaluates `head []`, which breaks `0 > 0`
        `slope 0.0` evaluates `1.0 / 0.0`, which breaks `0.0 /= 0`; that gives NaN or an infinity, and no crash
        `exact 0` evaluates `1 / 0`, which breaks `0 /= 0`"#]].assert_eq(&Vec::from_iter(accounts).join("\n"));
}

#[test]
fn a_doubt_is_not_recorded_with_the_confirmed_failures() {
    let folder = Folder::with(&[("Mixed.hs", MIXED)]);
    let flags = ["check", "--confirmed-only", "--baseline=known.json"];
    let outcome = folder.run(&[&flags[..], &["--update-baseline"]].concat());
    assert_eq!(outcome.status, 0);
    assert!(summary(&outcome).starts_with("unsafe: "), "{}", outcome.stdout);
    folder.write("Mixed.hs", MIXED.replace("n * n + 1", "n * n"));
    assert_eq!(reported(&folder.check(&flags[1..])), ["doubt:7"]);
}

#[test]
fn a_long_report_ends_with_counts() {
    let unknown: String =
        (0..8).map(|index| format!("x{index} :: Int\nx{index} = nothing\n")).collect();
    let names = format!("module Data.Names where\n{unknown}");
    let partial = format!("{RATIO}one :: Bool -> Int\none True = 1\n");
    let folder = Folder::with(&[("Data/Names.hs", &names), ("Ratio.hs", &partial)]);
    let output = folder.run(&["check"]).stdout;
    let counts = &output[output.find("By kind:").unwrap()..output.rfind(" (").unwrap()];
    expect![[r#"
        By kind:
             8  name (unknown-name)
             1  refinement (precondition)
             1  totality
        By module:
             8  Data.Names (Data/Names.hs)
             2  Ratio (Ratio.hs)

        invalid: 10 errors, 0 functions verified, 2 failed, 8 unchecked"#]]
    .assert_eq(counts);
    assert!(!folder.run(&["check", "Data"]).stdout.contains("By kind:"));
    let counted = &folder.check(&["Data"])["summary"];
    assert_eq!(counted["by_kind"], json!([{"kind": "name", "code": "unknown-name", "count": 8}]));
    assert_eq!(counted["by_module"][0]["module"], "Data.Names");
}

#[test]
fn one_missing_module_is_one_warning() {
    let user = |name| format!("module {name} where\nimport Nowhere (y)\nx :: Int\nx = y\n");
    let other = user("C") + "z :: Int\nz = 1\n";
    let other = other.replace("import ", "import Elsewhere ()\nimport ");
    let folder = Folder::with(&[("A.hs", &user("A")), ("B.hs", &user("B")), ("C.hs", &other)]);
    let outcome = folder.run(&["check"]);
    assert_eq!(outcome.status, 3);
    expect![[r#"
        warning[unresolved-import]: the module `Nowhere` was not found, so what needs it is not checked; `--no-ghc`, or its setting, leaves installed packages unread
         --> A.hs:2:8
          |
        2 | import Nowhere (y)
          |        ^^^^^^^
          |
          = note: the same goes for 2 other files

        warning[unresolved-import]: the module `Elsewhere` was not found, so what needs it is not checked; `--no-ghc`, or its setting, leaves installed packages unread
         --> C.hs:2:8
          |
        2 | import Elsewhere ()
          |        ^^^^^^^^^

        incomplete: 2 warnings, 1 function verified, 3 unchecked"#]].assert_eq(outcome.stdout.rsplit_once(" (").unwrap().0);
    let report = folder.check(&[]);
    assert_eq!(verdicts(&report), ["incomplete"; 3]);
    assert_eq!(report["files"][0]["diagnostics"][0]["repeats"][0]["path"], "B.hs");
    assert_eq!(report["files"][1]["left_out"]["repeated"], 1);
    let log = folder.run(&["check", "--format=sarif"]).json();
    assert_eq!(list(&log["runs"][0]["results"][0]["relatedLocations"]).len(), 2);
}
