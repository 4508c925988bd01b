//! Where imports are found, and which options and extensions a package gives its modules.

use crate::executable::{Folder, Outcome, list, text};

const NUMBERS: &str = "\
module Math.Numbers where
{-@ one :: {v:Int | v = 1} @-}
one :: Int
one = 1
";

const USER: &str = "\
module Math.User where
import Math.Numbers
{-@ two :: {v:Int | v = 2} @-}
two :: Int
two = one + one
";

const LOOP: &str = "module Loop where\nspin :: Int -> Int\nspin n = spin n\n";

#[test]
fn a_lone_file_finds_its_siblings_from_its_module_name() {
    let folder = Folder::with(&[("src/Math/Numbers.hs", NUMBERS), ("src/Math/User.hs", USER)]);
    assert_eq!(folder.verdict("src/Math/User.hs"), "safe");
}

#[test]
fn import_folders_lend_specifications_without_being_verified() {
    let wrong = NUMBERS.replace("one = 1", "one = 0");
    let folder = Folder::with(&[("lib/Math/Numbers.hs", &wrong), ("app/Math/User.hs", USER)]);
    assert_eq!(folder.verdict("app/Math/User.hs"), "incomplete");
    assert_eq!(folder.run(&["check", "-i", "lib", "app"]).status, 0);
    assert_eq!(folder.run(&["check", "-i", "lib", "app", "lib"]).status, 1);
}

#[test]
fn without_paths_the_packages_of_the_project_are_checked() {
    let folder = Folder::with(&[
        ("cabal.project", "packages: packages/*\n"),
        ("packages/numbers/numbers.cabal", "library\n  hs-source-dirs: src\n"),
        ("packages/numbers/src/Math/Numbers.hs", NUMBERS),
        ("packages/user/package.yaml", "library:\n  source-dirs: lib\n"),
        ("packages/user/lib/Math/User.hs", USER),
        ("scratch/Loop.hs", LOOP),
    ]);
    let report = folder.check(&[]);
    let files =
        list(&report["files"]).iter().map(|file| (text(&file["path"]), text(&file["verdict"])));
    let expected = ["packages/numbers/src/Math/Numbers.hs", "packages/user/lib/Math/User.hs"];
    assert_eq!(files.collect::<Vec<_>>(), expected.map(|path| (path, "safe")));
}

#[test]
fn options_come_from_the_package_and_from_the_environment() {
    let folder = Folder::with(&[("Loop.hs", LOOP)]);
    assert_eq!(folder.verdict("Loop.hs"), "unsafe");
    let mut command = folder.command(&["check", "Loop.hs"]);
    assert_eq!(Outcome::of(command.env("LIQUIDHASKELL_OPTS", "--no-termination")).status, 0);
    folder
        .write("a.cabal", "library\n  ghc-options: -fplugin-opt=LiquidHaskell:--no-termination\n");
    assert_eq!(folder.verdict("Loop.hs"), "safe");
}

#[test]
fn default_extensions_come_from_the_package() {
    let folder = Folder::with(&[("A.hs", "module A where\n#if 0\nx = y\n#endif\n")]);
    assert_eq!(folder.verdict("A.hs"), "invalid");
    folder.write("a.cabal", "library\n  default-extensions: CPP\n");
    assert_eq!(folder.verdict("A.hs"), "safe");
}

#[test]
fn only_the_assumptions_of_library_modules_need_no_source() {
    for (module, verdict) in [("GHC.Types", "safe"), ("Data.Set", "safe"), ("Absent", "incomplete")]
    {
        let source = format!("module A where\nimport {module}_LHAssumptions ()\n");
        let report = Folder::with(&[("A.hs", &source)]).check(&["A.hs"]);
        assert_eq!(report["files"][0]["verdict"], verdict, "{module}");
    }
}
