//! Verdicts do not depend on the order of declarations.

use std::collections::BTreeSet;
use std::fs;

use serde_json::Value;

use crate::executable::{Folder, list, repository};

/// Reverses the paragraphs after the imports. An indented one stays with the one before it.
fn reversed(module: &str) -> String {
    let mut paragraphs: Vec<String> = Vec::new();
    for paragraph in module.trim_end().split("\n\n") {
        let is_header = paragraph
            .lines()
            .any(|line| line.starts_with("import ") || line.starts_with("module "));
        match paragraphs.last_mut() {
            Some(last) if is_header || paragraph.starts_with(' ') => {
                *last += &format!("\n\n{paragraph}")
            }
            _ => paragraphs.push(paragraph.to_owned()),
        }
    }
    paragraphs[1..].reverse();
    paragraphs.join("\n\n") + "\n"
}

fn findings(report: &Value) -> BTreeSet<String> {
    let of_file = |file: &Value| {
        let statuses = list(&file["functions"])
            .iter()
            .map(|function| format!("{} {}", function["name"], function["status"]));
        let errors = list(&file["diagnostics"])
            .iter()
            .map(|diagnostic| format!("{} {}", diagnostic["function"], diagnostic["message"]));
        statuses
            .chain(errors)
            .map(|finding| format!("{} {finding}", file["path"]))
            .collect::<Vec<_>>()
    };
    list(&report["files"]).iter().flat_map(of_file).collect()
}

#[test]
fn reversing_the_declarations_changes_no_status_and_no_message() {
    for topic in ["functions", "measures", "termination", "data"] {
        let (forwards, backwards) = (Folder::with(&[]), Folder::with(&[]));
        for entry in fs::read_dir(repository().join("tests/programs").join(topic)).unwrap() {
            let entry = entry.unwrap();
            let (name, module) = (entry.file_name(), fs::read_to_string(entry.path()).unwrap());
            forwards.write(name.to_str().unwrap(), &module);
            backwards.write(name.to_str().unwrap(), reversed(&module));
        }
        let [forwards, backwards] =
            [forwards, backwards].map(|folder| findings(&folder.check(&[])));
        assert!(!forwards.is_empty());
        assert_eq!(forwards.symmetric_difference(&backwards).collect::<Vec<_>>(), [""; 0]);
    }
}
