//! `LIQUID` pragmas.

use crate::fixture::{clean, problems};

fn options(text: &str) -> hir::Options {
    let project = clean(&[&format!("{{-@ LIQUID \"{text}\" @-}}")]);
    hir::options(&project.db, project.file).clone()
}

#[test]
fn old_spellings_and_prefixes_are_accepted() {
    assert!(!options("--notermination").termination);
    assert!(!options("--nostruct").structural_termination);
    assert!(options("--exact-data-con").exact_data_constructors);
    assert!(!options("--ple").ple_local);
    assert_eq!(options("--short-names"), hir::Options::default());
}

#[test]
fn options_take_values() {
    assert_eq!(options("--ple --fuel=3").fuel, Some(3));
    assert_eq!(
        options("--expect-error-containing=Bad type").expect_errors_containing,
        ["Bad type"]
    );
}

#[test]
fn total_haskell_overrides_the_other_options() {
    assert!(options("--total-Haskell --no-termination").termination);
}

#[test]
fn an_unknown_option_is_an_error() {
    assert_eq!(
        problems(&["{-@ LIQUID \"--reflectoin\" @-}"]),
        [
            "spec `\"--reflectoin\"`: `--reflectoin` is not a Liquid Haskell option; did you mean `--reflection`?"
        ]
    );
}
