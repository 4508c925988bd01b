//! The choice between z3 and cvc5, with the real ones.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use serde_json::Value;
use verify::{Solver, SolverKind};

use crate::executable::{Folder, Outcome, list, repository, text};

const HALF: &str = "\
module Half where
{-@ half :: n:Nat -> {v:Nat | v <= n} @-}
half :: Int -> Int
half n = n `div` 2
";

fn path_of(kind: SolverKind) -> PathBuf {
    Solver::of_kind(kind)
        .unwrap_or_else(|| panic!("{} is not installed", kind.name()))
        .path()
        .into()
}

/// The path of a script of this name that runs the solver, whatever `PATH` it is given.
fn wrapper(folder: &Folder, name: &str, kind: SolverKind) -> String {
    let (search_path, solver) = (env::var("PATH").unwrap(), path_of(kind));
    folder.write(
        "text",
        format!("#!/bin/sh\nexport PATH='{search_path}'\nexec '{}' \"$@\"\n", solver.display()),
    );
    // A child writes it, since a file that this process had open for writing may not yet run.
    assert!(
        Command::new("install")
            .args([folder.path("text"), folder.path(name)])
            .status()
            .unwrap()
            .success()
    );
    folder.path(name).display().to_string()
}

fn asking_for(solver: &str) -> Folder {
    Folder::with(&[("Half.hs", &format!("{{-@ LIQUID \"--smtsolver={solver}\" @-}}\n{HALF}"))])
}

/// The solvers that were put a query, by the names of their scripts.
fn asked(folder: &Folder, arguments: &[&str]) -> Vec<String> {
    let report = folder.check(&[arguments, &["--dump-smt", "scripts", "Half.hs"]].concat());
    assert_eq!(report["files"][0]["verdict"], "safe");
    assert_eq!(report["files"][0]["diagnostics"], Value::Array(Vec::new()));
    let scripts = fs::read_dir(folder.path("scripts")).unwrap().map(|entry| entry.unwrap().path());
    let used = scripts.filter(|path| fs::read_to_string(path).unwrap().contains("check-sat"));
    let stem = |path: PathBuf| {
        path.file_name().unwrap().to_str().unwrap().split('-').next().map(String::from)
    };
    let mut stems: Vec<_> = used.filter_map(stem).collect();
    stems.dedup();
    stems
}

#[test]
fn a_module_gets_the_solver_that_it_asks_for() {
    let cvc5 = path_of(SolverKind::Cvc5).display().to_string();
    assert_eq!(asked(&asking_for("cvc5"), &[]), ["cvc5"]);
    assert_eq!(asked(&asking_for("z3"), &["--solver", &cvc5]), ["solver"]);
    assert_eq!(asking_for("yices").verdict("Half.hs"), "invalid");
}

#[test]
fn a_solver_is_known_by_its_answer_and_not_by_its_name() {
    for (kind, name, script) in
        [(SolverKind::Cvc5, "z3", "cvc5"), (SolverKind::Z3, "cvc5", "solver")]
    {
        let folder = Folder::with(&[("Half.hs", HALF)]);
        assert_eq!(asked(&folder, &["--solver", &wrapper(&folder, name, kind)]), [script]);
    }
}

#[test]
fn a_missing_solver_is_replaced_with_a_warning_and_its_verdict_is_not_kept_for_it() {
    let folder = asking_for("cvc5");
    let z3 = wrapper(&folder, "z3", SolverKind::Z3);
    let mut command = folder.command(&["check", "--format", "json", "--solver", &z3, "Half.hs"]);
    let report = Outcome::of(command.env("PATH", "")).json();
    assert_eq!(report["files"][0]["verdict"], "safe");
    let [warning] = list(&report["files"][0]["diagnostics"]) else { panic!("{report}") };
    assert_eq!(warning["message"], "cvc5 is not on `PATH`, so this module was checked with z3");
    assert_eq!(warning["range"]["start"]["line"], 1);

    let solved = || folder.check(&["Half.hs"])["stats"]["units_solved"].clone();
    assert_eq!([solved(), solved()], [1, 0]);
}

/// The marks say which functions fail under z3.
#[test]
fn cvc5_proves_and_rejects_the_same_functions_in_each_theory() {
    let cvc5 = path_of(SolverKind::Cvc5).display().to_string();
    let scratch = Folder::with(&[]);
    let names =
        ["theories/Cardinality", "theories/Strings", "theories/BitVectors", "finite_maps/MapLaws"];
    let paths = names
        .iter()
        .flat_map(|name| ["", "Broken"].map(|twin| format!("programs/{name}{twin}.hs")));
    let mut command = scratch.command(&["check", "--format", "json", "--solver", &cvc5]);
    let root = repository().join("tests");
    for report in list(&Outcome::of(command.args(paths).current_dir(&root)).json()["files"]) {
        let source = fs::read_to_string(root.join(text(&report["path"]))).unwrap();
        let errors = list(&report["diagnostics"])
            .iter()
            .filter(|diagnostic| diagnostic["severity"] == "error");
        assert_eq!(errors.count(), source.matches(" error[").count(), "{report:#}");
        assert_ne!(report["verdict"], "incomplete", "{report:#}");
    }
}
