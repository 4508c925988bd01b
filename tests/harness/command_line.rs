//! Formats, exit statuses, flags and file encodings of `check`.

use std::fs;

use serde_json::json;

use crate::executable::{Folder, Outcome, list, text};

const SAFE: &str = "\
module Safe where
{-@ next :: n:Int -> {v:Int | v > n} @-}
next :: Int -> Int
next n = n + 1
";

const HALF: &str = "\
module Half where

{-@ half :: n:Nat -> {v:Nat | v < n} @-}
half :: Int -> Int
half n = n `div` 2
";

const INVALID: &str = "module Invalid where\nx :: Int\nx = y\n";
const INCOMPLETE: &str = "module Incomplete where\nimport Nowhere (y)\nx :: Int\nx = y\n";

fn folder() -> Folder {
    Folder::with(&[
        ("Safe.hs", SAFE),
        ("Half.hs", HALF),
        ("Invalid.hs", INVALID),
        ("Incomplete.hs", INCOMPLETE),
    ])
}

#[test]
fn the_exit_status_follows_the_worst_verdict() {
    let folder = folder();
    let status = |paths: &[&str]| folder.run(&[&["check"], paths].concat()).status;
    assert_eq!(status(&["Safe.hs"]), 0);
    assert_eq!(status(&["Half.hs"]), 1);
    assert_eq!(status(&["Invalid.hs"]), 1);
    assert_eq!(status(&["Safe.hs", "Incomplete.hs"]), 3);
    assert_eq!(status(&["Incomplete.hs", "Half.hs"]), 1);
}

#[test]
fn wrong_usage_has_status_2_and_prints_no_report() {
    let folder = folder();
    folder.write("empty/notes.txt", "");
    for arguments in
        [&["Absent.hs"][..], &["empty"], &["empty/notes.txt"], &["--jobs=0"], &["-i", "absent"]]
    {
        let outcome = folder.run(&[&["check", "--format", "json"], arguments].concat());
        assert_eq!((outcome.status, outcome.stdout.as_str()), (2, ""), "{arguments:?}");
        assert!(outcome.stderr.starts_with("error: "), "{}", outcome.stderr);
    }
}

#[test]
fn a_missing_solver_is_reported_with_the_command_that_fixes_it() {
    let folder = folder();
    let mut command = folder.command(&["check", "Safe.hs"]);
    for variable in ["PATH", "HOME", "XDG_DATA_HOME", "APPDATA"] {
        command.env(variable, folder.path("nothing"));
    }
    let outcome = Outcome::of(command.env_remove("LIQUID_ANALYZER_SOLVER"));
    assert_eq!(outcome.status, 2);
    assert!(outcome.stderr.contains("liquid-analyzer install-solver"), "{}", outcome.stderr);
}

#[test]
fn the_json_report_locates_the_error_and_gives_a_failing_call() {
    let report = folder().check(&["Half.hs"]);
    let file = &report["files"][0];
    assert_eq!((&report["version"], &file["path"]), (&json!(1), &json!("Half.hs")));
    assert_eq!(file["verdict"], "unsafe");
    assert_eq!(file["functions"], json!([{"name": "half", "status": "failed"}]));
    let [error] = list(&file["diagnostics"]) else { panic!("{file:#}") };
    let fields = ["severity", "kind", "code", "function"].map(|key| text(&error[key]));
    assert_eq!(fields, ["error", "refinement", "postcondition", "half"]);
    let range = json!({"start": {"line": 5, "column": 10}, "end": {"line": 5, "column": 19}});
    assert_eq!(error["range"], range);
    assert_eq!(error["counterexample"]["status"], "confirmed");
    assert_eq!(error["counterexample"]["arguments"], json!(["0"]));
    assert!(
        list(&error["counterexample"]["bindings"]).contains(&json!({"name": "n", "value": "0"}))
    );
}

#[test]
fn colour_is_left_out_of_pipes_and_under_no_color() {
    let folder = folder();
    let is_coloured = |variables: &[&str]| {
        let mut command = folder.command(&["check", "Half.hs"]);
        Outcome::of(command.envs(variables.iter().map(|name| (name, "1")))).stdout.contains('\x1b')
    };
    assert!(!is_coloured(&[]));
    assert!(is_coloured(&["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn sarif_has_a_rule_and_a_region_for_each_result() {
    let folder = Folder::with(&[("my code/Half.hs", HALF)]);
    let log = folder.run(&["check", "--format", "sarif"]).json();
    let run = &log["runs"][0];
    assert_eq!(log["version"], "2.1.0");
    assert_eq!(run["tool"]["driver"]["rules"][0]["id"], "postcondition");
    assert_eq!(run["results"][0]["ruleId"], "postcondition");
    let place = json!({
        "artifactLocation": {"uri": "my%20code/Half.hs", "uriBaseId": "%SRCROOT%"},
        "region": {"startLine": 5, "startColumn": 10, "endLine": 5, "endColumn": 19},
    });
    assert_eq!(run["results"][0]["locations"][0]["physicalLocation"], place);
}

#[test]
fn a_sarif_fingerprint_outlasts_a_move_and_tells_twins_apart() {
    let twins = "module A where\nf :: Int -> Int -> [Int]\nf m n = [1 `div` n, 2 `div` n]\n";
    let fingerprints = |source: &str| {
        let folder = Folder::with(&[("A.hs", source)]);
        let log = folder.run(&["check", "--format", "sarif", "--no-suggestions"]).json();
        let results = list(&log["runs"][0]["results"]).iter();
        Vec::from_iter(
            results
                .map(|result| text(&result["partialFingerprints"]["diagnosticHash/v1"]).to_owned()),
        )
    };
    let before = fingerprints(twins);
    assert!(before.len() == 2 && before[0] != before[1], "{before:?}");
    let after = fingerprints(&twins.replace("= [", "=\n  -- Moved.\n  [0 `div` m, "));
    assert!(!before.contains(&after[0]) && after[1..] == before, "{before:?} {after:?}");
}

#[test]
fn a_second_run_is_answered_from_the_cache_unless_that_is_off() {
    let folder = folder();
    let [first, second] = [(); 2].map(|()| folder.check(&["Half.hs"]));
    assert_ne!(first["stats"]["solver_queries"], 0);
    assert_eq!(second["stats"]["solver_queries"], 0);
    assert_eq!(second["stats"]["units_cached"], first["stats"]["units_solved"]);
    assert_eq!(second["files"], first["files"]);
    assert_ne!(folder.check(&["--no-cache", "Half.hs"])["stats"]["solver_queries"], 0);
}

#[test]
fn the_report_does_not_depend_on_the_number_of_jobs() {
    let folder = folder();
    let [one, four] = ["1", "4"].map(|jobs| folder.check(&["--no-cache", "--jobs", jobs]));
    assert_eq!(list(&one["files"]).len(), 4);
    assert_eq!(one["files"], four["files"]);
}

#[test]
fn dump_smt_writes_the_queries() {
    let folder = folder();
    folder.run(&["check", "--jobs", "1", "--dump-smt", "scripts", "Half.hs"]);
    let mut scripts =
        fs::read_dir(folder.path("scripts")).unwrap().map(|entry| entry.unwrap().path());
    assert!(scripts.any(|script| fs::read_to_string(script).unwrap().contains("(check-sat")));
}

#[test]
fn files_as_people_save_them_give_the_same_report() {
    let folder = folder();
    let clean = folder.check(&["Half.hs"])["files"].take();
    let marked = format!("\u{FEFF}{HALF}");
    let variants = [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into_bytes(),
        HALF.replace('\n', "\r\n").into_bytes(),
        HALF.replace('\n', "\r").into_bytes(),
        HALF.trim_end().into(),
        [HALF.as_bytes(), b"-- caf\xE9\n"].concat(),
    ];
    for bytes in variants {
        folder.write("Half.hs", &bytes);
        assert_eq!(folder.check(&["Half.hs"])["files"], clean, "{bytes:?}");
    }
}

#[test]
fn a_file_over_the_size_limit_is_refused() {
    let folder = Folder::with(&[("Huge.hs", &"\n".repeat(17 << 20))]);
    let outcome = folder.run(&["check", "Huge.hs"]);
    assert_eq!(outcome.status, 2);
    assert!(outcome.stderr.contains("16 MiB"), "{}", outcome.stderr);
}

#[test]
fn expected_errors_make_a_file_safe_and_their_absence_does_not() {
    let verdict = |option: &str, program: &str| {
        let program = format!("{{-@ LIQUID \"{option}\" @-}}\n{program}");
        Folder::with(&[("Module.hs", &program)]).verdict("Module.hs")
    };
    assert_eq!(verdict("--expect-any-error", HALF), "safe");
    assert_eq!(verdict("--expect-any-error", SAFE), "unsafe");
    assert_eq!(verdict("--expect-error-containing=v < n", HALF), "safe");
    assert_eq!(verdict("--expect-error-containing=something else", HALF), "unsafe");
}

#[cfg(unix)]
#[test]
fn a_solver_that_hangs_leaves_the_function_unchecked() {
    let folder = folder();
    let solver = folder.hanging_solver();
    let report = folder.check(&["--solver", &solver, "--timeout", "0.2", "Safe.hs"]);
    let file = &report["files"][0];
    assert_eq!(file["verdict"], "incomplete");
    assert_eq!(file["functions"], json!([{"name": "next", "status": "unchecked"}]));
    assert_eq!(file["diagnostics"][0]["code"], "timeout");
}

#[test]
fn a_timeout_costs_only_the_functions_that_needed_the_solver() {
    let text = "module Pair (root) where\n\nroot :: Int -> Int\nroot n = 100 `div` square n\n\n\
                square :: Int -> Int\nsquare n = n * n + 1\n";
    let folder = Folder::with(&[("Pair.hs", text)]);
    let solver = folder.hanging_solver();
    let report = folder.check(&["--solver", &solver, "--timeout", "0.2", "--no-cache", "Pair.hs"]);
    let file = &report["files"][0];
    assert_eq!(file["verdict"], "incomplete");
    assert_eq!(
        file["functions"],
        json!([{"name": "root", "status": "unchecked"}, {"name": "square", "status": "verified"}])
    );
    let message = file["diagnostics"][0]["message"].to_string();
    assert!(message.contains("shares its time limit with `square`"), "{message}");
}
