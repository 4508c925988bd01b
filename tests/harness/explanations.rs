//! `explain` agrees with the manual, and each example there yields its code.

use std::fs;

use crate::executable::{Folder, list, repository, text};
use crate::marks;

/// Each code, with the text below its heading.
fn sections(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("\n### `").skip(1).map(|section| {
        let (code, rest) = section.split_once("`\n").unwrap();
        (code, rest.split("\n## ").next().unwrap())
    })
}

fn page() -> String {
    fs::read_to_string(repository().join("docs/diagnostics.md")).unwrap()
}

#[test]
fn explain_prints_the_manuals_section() {
    let folder = Folder::with(&[]);
    for (code, section) in sections(&page()) {
        let output = folder.run(&["explain", code]).stdout;
        for line in section.lines().filter(|line| !line.starts_with("```") && !line.contains("]("))
        {
            assert!(output.contains(line), "`explain {code}` lacks: {line}");
        }
        assert!(!output.contains("]("), "`explain {code}` has a link:\n{output}");
    }
}

#[test]
fn explain_prints_only_the_words_of_a_link() {
    let output = Folder::with(&[]).run(&["explain", "termination"]).stdout;
    assert!(output.contains("those that the checker tried."), "{output}");
}

#[test]
fn a_misspelt_code_gets_a_suggestion() {
    let outcome = Folder::with(&[]).run(&["explain", "precondtion"]);
    assert_eq!(outcome.status, 2);
    assert!(outcome.stderr.contains("did you mean `precondition`?"), "{}", outcome.stderr);
}

#[test]
fn each_example_yields_its_code() {
    let folder = Folder::with(&[]);
    for (code, section) in sections(&page()) {
        let blocks = section.split("```haskell\n").skip(1);
        let modules: Vec<_> = blocks.map(|block| block.split("```").next().unwrap()).collect();
        let mark = format!("[{code}]");
        assert!(modules.is_empty() || modules.concat().contains(&mark), "`{code}` is not marked");
        for module in modules {
            let header = module.lines().find_map(|line| line.strip_prefix("module "));
            let name = header.and_then(|rest| rest.split(' ').next()).unwrap_or("Example");
            folder.write(&format!("{code}/{name}.hs"), module);
        }
    }
    let mut mismatches = Vec::new();
    for report in list(&folder.check(&["--timeout", "5"])["files"]) {
        let source = fs::read_to_string(folder.path(text(&report["path"]))).unwrap();
        mismatches.extend(marks::mismatches(&source, report));
    }
    assert!(mismatches.is_empty(), "\n{}\n", mismatches.join("\n"));
}
