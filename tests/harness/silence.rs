//! No file, annotation or option is passed over in silence, and no name is guessed.

use serde_json::Value;

use crate::executable::{Folder, Outcome, list, text};
use crate::preprocessor::assert_verdicts;

const WRONG: &str = "{-@ size :: {v:Int | v > 0} @-}\nsize :: Int\nsize = 0\n";
const EMPTY: &str = "module Empty where\n";

fn verdicts(report: &Value) -> Vec<(&str, &str)> {
    list(&report["files"])
        .iter()
        .map(|file| (text(&file["path"]), text(&file["verdict"])))
        .collect()
}

#[test]
fn literate_blocks_are_found_as_ghc_finds_them() {
    let code = format!("module A where\n{WRONG}");
    for (literate, expected) in [
        (format!("  \\begin{{code}} \n{code}\\end{{code}} and so on\n"), "unsafe"),
        (format!("\\begin{{code}}%\n{code}\\end{{code}}\n"), "invalid"),
        (format!("\\begin{{code}}\n{code}"), "invalid"),
        (code.clone(), "invalid"),
        ("> module A where\n\n#if 0\n> size = 0\n#endif\n".to_owned(), "invalid"),
    ] {
        assert_eq!(Folder::with(&[("A.lhs", &literate)]).verdict("A.lhs"), expected, "{literate}");
    }
}

#[cfg(unix)]
#[test]
fn links_are_followed_and_each_file_is_checked_once() {
    use std::os::unix::fs::symlink;
    let wrong = format!("module Wrong where\n{WRONG}");
    let folder = Folder::with(&[("src/Empty.hs", EMPTY), ("outside/Wrong.hs", &wrong)]);
    for (target, link) in [
        ("../outside", "src/a"),
        ("../outside", "src/b"),
        (".", "src/loop"),
        ("Empty.hs", "src/Alias.hs"),
    ] {
        symlink(target, folder.path(link)).unwrap();
    }
    let expected = [("src/Empty.hs", "safe"), ("src/a/Wrong.hs", "unsafe")];
    assert_eq!(verdicts(&folder.check(&["src"])), expected);

    symlink("absent", folder.path("src/Lost.hs")).unwrap();
    let outcome = folder.run(&["check", "src"]);
    assert!(outcome.status == 2 && outcome.stderr.contains("Lost.hs"), "{}", outcome.stderr);
}

#[test]
fn what_a_package_lists_is_checked_though_it_is_ignored_or_needs_a_tool() {
    let folder = Folder::with(&[
        ("p.cabal", "library\n  exposed-modules: Wrong Parser Absent\n"),
        (".ignore", "*.hs\n"),
        ("Wrong.hs", &format!("module Wrong where\n{WRONG}")),
        ("Unlisted.hs", EMPTY),
        ("Parser.y", "{\nmodule Parser where\n}\n"),
    ]);
    for arguments in [&[][..], &["."]] {
        let expected = [("Wrong.hs", "unsafe"), ("Parser.y", "incomplete")];
        assert_eq!(verdicts(&folder.check(arguments)), expected);
    }
    assert!(folder.run(&["check"]).stderr.contains("`Absent`, whose source was not found"));
}

#[test]
fn an_import_that_cannot_be_read_is_not_replaced_by_a_namesake() {
    let folder = Folder::with(&[("A.hs", "module A where\nimport Data.List\n")]);
    folder.write("Data/List.hs", b"\xFF\xFE\0\0");
    let report = folder.check(&["A.hs"]);
    assert_eq!(verdicts(&report), [("A.hs", "incomplete")]);
    assert!(report.to_string().contains("UTF-32"));
}

#[test]
fn a_check_var_must_name_a_function() {
    let module = format!("module A where\n{WRONG}");
    let misspelt = format!("{{-@ LIQUID \"--check-var=sise\" @-}}\n{module}");
    let folder = Folder::with(&[("A.hs", &misspelt), ("Empty.hs", EMPTY)]);
    let outcome = folder.run(&["check", "A.hs"]);
    assert!(outcome.status == 1 && outcome.stdout.contains("did you mean `size`?"));

    folder.write("A.hs", module);
    let run =
        |option| Outcome::of(folder.command(&["check", "."]).env("LIQUIDHASKELL_OPTS", option));
    assert_eq!(run("--check-var=size").status, 1);
    let outcome = run("--check-var=sise");
    assert!(outcome.status == 2 && outcome.stderr.contains("did you mean `size`?"));
}

// GHC cannot compile the second module without Liquid Haskell, so it is not among the programs.
#[test]
fn a_module_that_clears_its_plugins_is_audited_unless_it_loads_liquid_haskell_again() {
    let module = |flags: &str| format!("{{-# OPTIONS_GHC {flags} #-}}\nmodule A where\n{WRONG}");
    let folder = Folder::with(&[("A.hs", &module("-fclear-plugins"))]);
    let audit = folder.run(&["audit", "--format", "json", "A.hs"]).json();
    let is_listed = |entry: &Value| entry["kind"] == "option" && entry["name"] == "-fclear-plugins";
    assert!(list(&audit["trusted"]).iter().any(is_listed), "{audit:#}");

    folder.write("A.hs", module("-fclear-plugins -fplugin=LiquidHaskell"));
    assert_eq!(folder.verdict("A.hs"), "unsafe");
}

#[test]
fn what_only_looks_like_an_annotation_gets_a_warning() {
    for (name, module) in [
        ("A.hs", "{- @ size :: Nat @ -}\nsize = 0\n"),
        ("A.hs", "{- size :: Nat @-}\nsize = 0\n"),
        ("A.hs", "{-@ size :: Nat {-@ other :: Nat @-} @-}\nsize :: Int\nsize = 0\n"),
        ("A.hs", "{-@ LIQUID \"ple\" @-}\n"),
        ("A.hs", "size :: Int\nsize = go where\n  {-@ fail go @-}\n  go = 0\n"),
        ("A.hs", "{-@ data T = T {x :: Nat} @-}\n{-@ T :: Int -> T @-}\ndata T = T Int\n"),
        ("A.lhs", "{-@ size :: Nat @-}\n\n> size = 0\n"),
    ] {
        let report = Folder::with(&[(name, module)]).check(&[name]);
        let [warning] = list(&report["files"][0]["diagnostics"]) else { panic!("{report:#}") };
        assert_eq!(text(&warning["code"]), "ignored-annotation", "{module}");
    }
}

#[test]
fn names_in_annotations_follow_haskell_and_are_never_guessed() {
    let library = |name: &str, least: u32| {
        format!(
            "module {name} where\n{{-@ type Count = {{v:Int | v >= {least}}} @-}}\n\
             {{-@ predicate Enough X = X >= {least} @-}}\n{{-@ type Same = {{v:Int | v = 0}} @-}}\n\
             {{-@ inline enough @-}}\nenough :: Int -> Bool\nenough x = x >= {least}\n"
        )
    };
    let libraries = [
        ("Loose.hs", &*library("Loose", 0)),
        ("Strict.hs", &library("Strict", 1)),
        ("Whole.hs", "module Whole (module Strict) where\nimport Strict\n"),
        ("ViaLoose.hs", "module ViaLoose where\nimport Loose\n"),
        ("ViaStrict.hs", "module ViaStrict where\nimport Strict\n"),
    ];
    let user = |imports: &[&str], ty: &str| {
        let imports: String = imports.iter().map(|import| format!("import {import}\n")).collect();
        format!("module M where\n{imports}{{-@ none :: {ty} @-}}\nnone :: Int\nnone = 0\n")
    };
    let mut cases = vec![
        (user(&["Loose", "Strict"], "Same"), "safe"),
        (user(&["Loose as L", "Strict"], "L.Count"), "safe"),
    ];
    for ty in ["Count", "{v:Int | Enough v}", "{v:Int | enough v}"] {
        for (imports, verdict) in [
            (["qualified Loose", "Strict"], "unsafe"),
            (["qualified Strict", "Loose"], "safe"),
            (["Loose ()", "Strict"], "unsafe"),
            (["ViaLoose", "Whole"], "unsafe"),
            (["Data.List", "ViaStrict"], "unsafe"),
            (["Loose", "Strict"], "invalid"),
            (["ViaLoose", "ViaStrict"], "invalid"),
            (["qualified Loose", "qualified Strict"], "invalid"),
        ] {
            cases.push((user(&imports, ty), verdict));
        }
    }
    assert_verdicts(&libraries, &cases);
}
