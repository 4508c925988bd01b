//! The `audit` command.

use expect_test::{Expect, expect};
use serde_json::{Value, json};

use crate::executable::{Folder, list, text};

/// One line for each entry.
#[track_caller]
fn assert_audit(files: &[(&str, &str)], arguments: &[&str], expected: Expect) {
    let outcome = Folder::with(files).run(&[&["audit", "--format", "json"], arguments].concat());
    assert_eq!(outcome.stderr, "");
    let report = outcome.json();
    let entries = list(&report["trusted"]);
    let line = |entry: &Value| {
        let users: Vec<_> = list(&entry["used_by"]).iter().map(text).collect();
        let detail = entry["counterexample"]["message"].as_str().or(entry["reason"].as_str());
        let [path, kind, name, status] =
            ["path", "kind", "name", "status"].map(|key| text(&entry[key]));
        let detail = detail.map(|detail| format!(": {detail}")).unwrap_or_default();
        format!("{path} {kind} {name} [{}] {status}{detail}\n", users.join(" "))
    };
    expected.assert_eq(&entries.iter().map(line).collect::<String>());
    assert_eq!(outcome.status, i32::from(entries.iter().any(|entry| entry["status"] == "refuted")));
}

const SMALL: &str = "module A where
{-@ assume magnitude :: Int -> Nat @-}
magnitude :: Int -> Int
magnitude n = max n (-n)

{-@ assume double :: n:Int -> {v:Int | v > n} @-}
double :: Int -> Int
double n = n + n

{-@ grow :: Nat -> Pos @-}
grow :: Int -> Int
grow n = double n
";

#[test]
fn the_report_for_a_terminal_ends_with_what_is_refuted() {
    let outcome = Folder::with(&[("A.hs", SMALL)]).run(&["audit"]);
    assert_eq!(outcome.status, 1);
    expect![[r#"
        tested: assume `magnitude` (A.hs:2)
          holds of the 238 inputs tried
          used by: no proof

        refuted: assume `double`
         --> A.hs:6:12
          |
        6 | {-@ assume double :: n:Int -> {v:Int | v > n} @-}
          |            ^^^^^^
          |
          = counterexample: `double 0` returns `0`, which breaks `v > n`
          = where: n = 0, v = 0
          = used by: grow

        2 trusted: 1 refuted, 1 tested, 0 untestable (1 file)
    "#]]
    .assert_eq(&outcome.stdout);
}

#[test]
fn the_json_report_has_a_range_and_a_counterexample() {
    let folder = Folder::with(&[("A.hs", SMALL)]);
    let report = folder.run(&["audit", "--format", "json", "--no-cache", "A.hs"]).json();
    assert_eq!(report["version"], 1);
    assert_eq!(report["trusted"][0]["counterexample"], Value::Null);
    let refuted = &report["trusted"][1];
    let position = |column| json!({"line": 6, "column": column});
    assert_eq!(refuted["range"], json!({"start": position(12), "end": position(18)}));
    assert_eq!(refuted["counterexample"]["arguments"], json!(["0"]));
}

#[test]
fn a_module_that_trusts_nothing_has_no_entries() {
    let outcome = Folder::with(&[("A.hs", "module A where\nx = ()\n")]).run(&["audit"]);
    assert_eq!(outcome.status, 0);
    assert_eq!(outcome.stdout, "nothing is trusted but the bundled library (1 file)\n");
}

#[test]
fn bad_input_is_reported() {
    let folder = Folder::with(&[("A.hs", "module A where\n{-@ assume f :: Natt @-}\nf = ()\n")]);
    assert_eq!(folder.run(&["audit", "Missing.hs"]).status, 2);
    let outcome = folder.run(&["audit", "A.hs"]);
    assert!(outcome.stderr.contains("A.hs has errors"), "{}", outcome.stderr);
    assert!(outcome.stdout.contains("untestable: assume `f`"), "{}", outcome.stdout);
}

#[test]
fn every_kind_of_entry_is_listed_with_the_proofs_that_rest_on_it() {
    let program = r#"{-@ LIQUID "--no-totality" @-}
module A where
import Language.Haskell.Liquid.ProofCombinators

{-@ ignore second @-}
second :: [Int] -> Int
second xs = case xs of _ : x : _ -> x

{-@ lazy forever' @-}
forever' :: Int -> Int
forever' n = forever' n

{-@ define twice n = 2 * n @-}
{-@ define thrice n = 3 * n @-}
twice, thrice :: Int -> Int
twice n = n + n
thrice n = n + n

data Stock = Stock Int
{-@ measure amount @-}
amount :: Stock -> Int
amount (Stock n) = n
{-@ invariant {s:Stock | amount s >= 0} @-}

{-@ measure weight :: [a] -> Nat @-}
{-@ light :: xs:[a] -> {weight xs >= 0} @-}
light :: [a] -> ()
light _ = ()

later :: Int
later = undefined

admitted :: Proof
admitted = () *** Admit

local :: Int -> Int
local n = step n
  where
    {-@ assume step :: Int -> Nat @-}
    step :: Int -> Int
    step k = k + 1

direct, indirect :: Int
direct = second [twice later]
indirect = direct
"#;
    assert_audit(
        &[("A.hs", program)],
        &[],
        expect![[r#"
        A.hs option --no-totality [forever' twice thrice amount light later admitted local direct indirect] untestable: it turns off a check
        A.hs ignore second [direct indirect] refuted: `second []` stops, since no case matches
        A.hs lazy forever' [forever'] untestable: no run can show that a function never ends
        A.hs define twice [direct indirect] tested
        A.hs define thrice [] refuted: `thrice 1` returns `2`, which breaks `v == thrice x1`
        A.hs invariant Stock [amount] refuted: `Stock (-1)` breaks `amount s >= 0`
        A.hs measure weight [light] untestable: it has no equations to run
        A.hs undefined later [later direct indirect] untestable: it stands for code that is not there
        A.hs admit admitted [admitted] untestable: it stands for a proof that is not there
        A.hs assume step [local] refuted: `local (-2)` evaluates `step (-2)` and gets `-1`, which breaks `v >= 0`
    "#]],
    );
}

#[test]
fn a_stateful_assumption_is_given_an_initial_state() {
    let program = r"module A where
{-@ data Step <p :: Int -> Bool, q :: Int -> Int -> Bool> = Step {run :: before:Int<p> -> Int<q before>} @-}
data Step = Step {run :: Int -> Int}

{-@ assume add :: Nat -> Step <{\s -> s > 3}, {\s t -> t > s}> @-}
{-@ assume scale :: Pos -> Step <{\s -> s >= 0}, {\s t -> t >= s}> @-}
add, scale :: Int -> Step
add n = Step (+ n)
scale n = Step (* n)
";
    assert_audit(
        &[("A.hs", program)],
        &[],
        expect![[r#"
        A.hs assume add [] refuted: `run (add 0) 4` returns `4`, which breaks `t > before`
        A.hs assume scale [] tested
    "#]],
    );
}

#[test]
fn an_imported_entry_is_listed_once_and_only_if_something_rests_on_it() {
    let user =
        |name| format!("module {name} where\nimport A\nuse{name} :: Int\nuse{name} = grow 1\n");
    let files = [("lib/A.hs", SMALL), ("B.hs", &user("B")), ("C.hs", &user("C"))];
    assert_audit(
        &files,
        &["-i", "lib", "B.hs", "C.hs"],
        expect![[r#"
        lib/A.hs assume double [useB useC] refuted: `double 0` returns `0`, which breaks `v > n`
    "#]],
    );
}

#[test]
fn an_assumption_about_the_library_is_run_against_its_code() {
    let program = "module A where
{-@ assume reverse :: xs:[a] -> {v:[a] | v = xs} @-}
{-@ assume getLine :: IO {v:String | len v > 0} @-}
";
    assert_audit(
        &[("A.hs", program)],
        &[],
        expect![[r#"
            A.hs assume reverse [] refuted: `reverse [0, 1]` returns `[1, 0]`, which breaks `v == xs`
            A.hs assume getLine [] refuted: `getLine`, given the input `"\n"`, returns `""`, which breaks `len v > 0`
        "#]],
    );
}

#[test]
fn a_splice_is_trusted_and_a_quotation_is_not() {
    let module = "{-# LANGUAGE TemplateHaskell #-}
module A where
limit :: Int
limit = $(setting)
code :: (Int -> a) -> a
code use = use [| 1 |]
";
    assert_audit(
        &[("A.hs", module)],
        &[],
        expect![[r#"
            A.hs splice limit [limit] untestable: a splice is not run
        "#]],
    );
}
