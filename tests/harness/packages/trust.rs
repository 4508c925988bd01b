//! Installed code is never checked, so it must not get round a precondition or an invariant.

use std::fs;

use serde_json::Value;

use super::{messages, statuses, with_shop};
use crate::executable::repository;

/// Checks a program in which the name of each function starts with its status.
fn check(program: &str, module: &str, others: &[(&str, &str)]) -> Value {
    let (folder, file) = (with_shop(others), format!("{module}.hs"));
    let source = repository().join(format!("tests/packages/programs/{program}.hs"));
    folder.write(&file, fs::read(source).unwrap());
    let report = folder.check(&["--ghc", "ghc", &file])["files"][0].clone();
    let mut functions = statuses(&report);
    functions.retain(|name, _| name.contains(char::is_uppercase));
    assert!(!functions.is_empty());
    functions.retain(|name, status| !name.starts_with(*status));
    assert!(functions.is_empty(), "{functions:#?}\n{:#?}", messages(&report));
    report
}

#[test]
fn instances_and_internals_keep_the_preconditions_of_the_library() {
    check("Demands", "Demands", &[]);
}

#[test]
fn an_installed_wrapper_hides_no_precondition_of_what_it_wraps() {
    check("Wrappers", "Wrappers", &[]);
}

#[test]
fn only_an_installed_instance_is_trusted_to_give_some_elements() {
    check("Repeats", "Repeats", &[]);
}

#[test]
fn recursion_through_an_installed_type_is_judged_by_its_definition() {
    let report = check("Recursive", "Recursive", &[]);
    let mut found = messages(&report);
    found.retain(|message| message.contains("in its own definition"));
    assert!(
        matches!(found[..], [negative, unknown, fixed, _, _, _]
            if negative.starts_with("`Negative` occurs to the left")
                && unknown.starts_with("`Unknown` occurs in its own definition under")
                && fixed.starts_with("`Fix Test` occurs to the left")),
        "{found:#?}"
    );
}

#[test]
fn a_dictionary_does_not_let_a_package_break_a_refinement() {
    check("Builders", "Builders", &[]);
}

#[test]
fn what_a_splice_declares_is_not_taken_to_keep_a_refinement() {
    let package = "name: shop\nversion: 1.0\nlibrary\n  build-depends: base\n";
    check("Spliced", "Shop", &[("shop.cabal", package)]);
}

#[test]
fn a_divisor_of_an_installed_type_is_safe_only_if_it_cannot_round_or_wrap_to_zero() {
    check("Numbers", "Numbers", &[]);
}

#[test]
fn an_installed_monad_has_the_values_that_pure_makes() {
    check("Loops", "Loops", &[]);
}

#[test]
fn an_installed_function_that_is_described_by_an_assumption_returns() {
    check("Generators", "Generators", &[]);
}

#[test]
fn an_assumption_does_not_make_a_panic_return() {
    check("AssumedPanic", "AssumedPanic", &[]);
}

#[test]
fn generic_code_that_only_reads_keeps_a_refinement() {
    check("Generics", "Generics", &[]);
}

#[test]
fn recursion_follows_the_elements_that_an_installed_container_stores() {
    check("Walks", "Walks", &[]);
}
