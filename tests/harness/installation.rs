//! `install-solver`, with the real Python and pip.

use std::fs;
use std::process::Command;

use crate::executable::{Folder, Outcome};

#[test]
fn z3_is_installed_from_an_environment_without_pip_where_pip_demands_one() {
    let folder = Folder::with(&[("A.hs", "{-@ x :: Nat @-}\nx :: Int\nx = 2 - 3\n")]);
    let mut create = Command::new("python3");
    create.args(["-m", "venv", "--without-pip"]).arg(folder.path("venv"));
    assert_eq!(Outcome::of(&mut create).status, 0);
    let inherited = std::env::var("PATH").unwrap();
    let run = |arguments: &[&str], path: &str| {
        let mut command = folder.command(arguments);
        command.env("PATH", path).env("XDG_DATA_HOME", folder.path("data"));
        Outcome::of(
            command.env("PIP_REQUIRE_VIRTUALENV", "true").env_remove("LIQUID_ANALYZER_SOLVER"),
        )
    };
    let path = format!("{}:{inherited}", folder.path("venv/bin").display());
    let installed = run(&["install-solver"], &path);
    assert_eq!(installed.status, 0, "{}", installed.stderr);
    let home = fs::read_dir(folder.path("data/liquid-analyzer")).unwrap().next().unwrap().unwrap();
    let files = fs::read_dir(home.path()).unwrap().map(|entry| entry.unwrap().file_name());
    assert_eq!(Vec::from_iter(files), ["z3"]);
    assert_eq!(run(&["check", "A.hs"], "").status, 1);
}

#[test]
fn without_python_the_user_is_told_what_to_get() {
    let folder = Folder::with(&[]);
    let mut command = folder.command(&["install-solver"]);
    let outcome = Outcome::of(command.env("PATH", "").env("XDG_DATA_HOME", folder.path("data")));
    assert_eq!(outcome.status, 2);
    assert!(outcome.stderr.contains("needs Python 3 with pip"), "{}", outcome.stderr);
}
