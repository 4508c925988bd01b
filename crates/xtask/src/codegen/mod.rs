//! Generates the syntax crate's kinds and typed AST from its ungrammar file.

mod kinds;
mod nodes;

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};
use ungrammar::{Grammar, Node, Rule};

const HEADER: &str = "//! Generated from haskell.ungram by `cargo xtask codegen`. Do not edit.\n\n";

pub(crate) fn run() -> Result<()> {
    for (path, text) in generate()? {
        fs::write(&path, text).with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}

fn generate() -> Result<[(PathBuf, String); 2]> {
    let folder = crate::project_root().join("crates/syntax");
    let source = fs::read_to_string(folder.join("haskell.ungram"))?.replace("\r\n", "\n");
    let grammar: Grammar = source.parse()?;
    let kinds = kinds::generate(&grammar)?;
    let nodes = nodes::generate(&grammar, &source)?;
    Ok([
        (folder.join("src/generated/kind.rs"), format!("{HEADER}{kinds}")),
        (folder.join("src/generated/nodes.rs"), format!("{HEADER}{nodes}")),
    ])
}

/// The variants of a rule that only chooses among nodes. Such a rule is an enum, not a node.
fn variants(grammar: &Grammar, node: Node) -> Option<Vec<&str>> {
    let Rule::Alt(choices) = &grammar[node].rule else { return None };
    choices
        .iter()
        .map(|choice| match choice {
            Rule::Node(variant) => Some(grammar[*variant].name.as_str()),
            _ => None,
        })
        .collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn generated_code_is_up_to_date() {
        for (path, expected) in super::generate().unwrap() {
            let actual = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
            assert!(actual == expected, "{} is stale: run `cargo xtask codegen`", path.display());
        }
    }
}
