//! Modules print back byte for byte, also when they are broken.

use std::fs;
use std::path::{Path, PathBuf};

use syntax::ast::{AstNode, Literal};
use syntax::{LiteralValue, ParseOptions, parse};

#[track_caller]
fn assert_lossless(text: &str, literate: bool) {
    let parse = parse(text, ParseOptions { literate, ..ParseOptions::default() });
    assert_eq!(parse.syntax().to_string(), text);
    for error in parse.errors() {
        let range = usize::from(error.range.start())..usize::from(error.range.end());
        assert!(text.get(range).is_some(), "{error:?} is outside the text");
    }
}

fn modules(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let is_module =
        |path: &PathBuf| path.extension().is_some_and(|end| end == "hs" || end == "lhs");
    paths
        .flat_map(|path| if path.is_dir() { modules(&path) } else { vec![path] })
        .filter(is_module)
        .collect()
}

/// `MODULES` names a list of further files, one on each line.
#[test]
fn real_modules_print_back() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut paths: Vec<_> = ["tests/programs", "crates/library"]
        .iter()
        .flat_map(|folder| modules(&root.join(folder)))
        .collect();
    if let Some(list) = std::env::var_os("MODULES") {
        paths.extend(fs::read_to_string(list).unwrap().lines().map(PathBuf::from));
    }
    for path in paths {
        assert_lossless(&fs::read_to_string(&path).unwrap(), path.extension().unwrap() == "lhs");
    }
}

const SAMPLE: &str = include_str!("../../../docs/examples/unification/Skolemize.hs");

#[test]
fn every_prefix_of_a_module_prints_back() {
    for (end, _) in SAMPLE.char_indices() {
        assert_lossless(&SAMPLE[..end], false);
    }
}

#[test]
fn an_error_stays_inside_its_declaration() {
    for broken in [
        "f = (1 +",
        "f = case x",
        "f x | = [",
        "data = |",
        "f = let in }",
        "{-@ f :: {v: @-}",
        "{-@ f :: Int",
    ] {
        let text = format!("module M where\nbefore = 1\n{broken}\nafter = 2\n");
        let parse = parse(&text, ParseOptions::default());
        let line = text.find(broken).unwrap()..=text.find("\nafter").unwrap();
        assert!(!parse.errors().is_empty(), "{broken}");
        assert!(
            parse.errors().iter().all(|error| line.contains(&error.range.start().into())),
            "{broken}"
        );
        assert!(parse.syntax().descendants().any(|node| node.text() == "after = 2"), "{broken}");
    }
}

#[test]
fn fractions_are_in_lowest_terms() {
    for (text, expected) in [
        ("0.50", "1/2"),
        ("12.5e-1", "5/4"),
        ("1.5e3", "1500"),
        ("0.0e-7", "0"),
        ("4e-3", "1/250"),
        ("-2.5", "-5/2"),
        ("0x1.8p-2", "3/8"),
        ("0xA.0p1", "20"),
    ] {
        let module = format!("{{-# LANGUAGE HexFloatLiterals, NegativeLiterals #-}}\nx = {text}");
        let root = parse(&module, ParseOptions::default()).syntax();
        let value = root.descendants().find_map(Literal::cast).and_then(|literal| literal.value());
        let Some(LiteralValue::Rational(number)) = value else { panic!("{text} is {value:?}") };
        assert_eq!(number.to_string(), expected);
    }
}
