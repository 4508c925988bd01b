//! A large run prints its earlier report only while nothing that it rests on has changed.

use crate::executable::{Folder, Outcome};

fn source(result: &str) -> String {
    format!("module Source where\n{{-@ assume source :: {result} @-}}\nsource :: Int\nsource = 1\n")
}

/// The report was recorded, and `user` rests on an import, a header and an option.
fn recorded() -> Folder {
    let fillers: String = (0..100).map(|index| format!("filler{index} = ()\n")).collect();
    let module = format!(
        "{{-# LANGUAGE CPP #-}}\nmodule M where\nimport Source\n#include \"step.h\"\n{fillers}\
         {{-@ user :: Nat @-}}\nuser :: Int\nuser = source + STEP\nspin :: Int -> Int\nspin n = spin n\n"
    );
    let folder = Folder::with(&[
        ("M.hs", &module),
        ("step.h", "#define STEP 1\n"),
        ("second/Source.hs", &source("Nat")),
        ("first/Other.hs", "module Other where\n"),
    ]);
    let first = check(&folder, "--no-termination");
    assert!(first.status == 0 && analyses(&first), "{}", first.stdout);
    folder
}

fn check(folder: &Folder, options: &str) -> Outcome {
    let mut command = folder.command(&["check", "--format=json", "-ifirst", "-isecond", "M.hs"]);
    Outcome::of(command.env("LIQUIDHASKELL_OPTS", options).env("LIQUID_ANALYZER_LOG", "debug"))
}

fn analyses(outcome: &Outcome) -> bool {
    outcome.stderr.contains("function=user")
}

#[test]
fn the_same_report_is_printed_without_analysis() {
    let folder = recorded();
    let replayed = check(&folder, "--no-termination");
    assert!(replayed.status == 0 && !analyses(&replayed), "{}", replayed.stderr);
    folder.write("step.h", "#define STEP  1\n");
    let checked = check(&folder, "--no-termination");
    assert!(analyses(&checked));
    assert_eq!(replayed.json()["files"], checked.json()["files"]);
    assert_eq!(replayed.json()["stats"]["units_cached"], checked.json()["stats"]["units_cached"]);
}

#[test]
fn each_kind_of_input_counts() {
    let folder = recorded();
    assert_eq!(check(&folder, "").status, 1);
    for (path, text) in [
        ("step.h", "#define STEP (-1)\n".to_owned()),
        ("second/Source.hs", source("Int")),
        ("first/Source.hs", source("Int")),
    ] {
        let before = std::fs::read(folder.path(path));
        folder.write(path, text);
        assert_eq!(check(&folder, "--no-termination").status, 1, "{path}");
        before.into_iter().for_each(|before| folder.write(path, before));
    }
}
