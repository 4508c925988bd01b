//! A struct with accessors for each node of the grammar, and an enum for each choice of nodes.

use std::fmt::Write;

use anyhow::{Result, bail};
use ungrammar::{Grammar, Node, Rule};

pub(super) fn generate(grammar: &Grammar, source: &str) -> Result<String> {
    let mut out = String::from("use crate::ast::support::{self, ast_enum, ast_node};\n");
    out += "use crate::ast::{AstChildren, AstNode};\n";
    out += "use crate::{Haskell, SyntaxKind, SyntaxNode};\n";
    for node in grammar.iter() {
        let name = &grammar[node].name;
        let documentation = documentation(source, name);
        if let Some(variants) = super::variants(grammar, node) {
            writeln!(
                out,
                "\nast_enum! {{\n{documentation}    {name}: {}\n}}",
                variants.join(", ")
            )?;
            continue;
        }
        writeln!(out, "\nast_node! {{\n{documentation}    {name}\n}}")?;
        let mut accessors =
            Accessors { grammar, earlier: Vec::new(), follows_colons: false, text: String::new() };
        accessors.add(&grammar[node].rule)?;
        if !accessors.text.is_empty() {
            writeln!(out, "impl {name} {{\n{}}}", accessors.text)?;
        }
    }
    Ok(out)
}

/// The comment line above a rule. The ungrammar parser drops comments.
fn documentation(source: &str, name: &str) -> String {
    source
        .split_once(&format!("\n{name} ="))
        .and_then(|(before, _)| before.rsplit('\n').next()?.strip_prefix("// "))
        .map_or_else(String::new, |comment| format!("    /// {comment}\n"))
}

struct Accessors<'a> {
    grammar: &'a Grammar,
    /// The types of the children so far: children of one type are told apart by position.
    earlier: Vec<Node>,
    follows_colons: bool,
    text: String,
}

impl Accessors<'_> {
    fn add(&mut self, rule: &Rule) -> Result<()> {
        match rule {
            Rule::Labeled { label, rule } => self.add_labelled(label, rule),
            Rule::Seq(rules) | Rule::Alt(rules) => rules.iter().try_for_each(|rule| self.add(rule)),
            Rule::Opt(rule) | Rule::Rep(rule) => self.add(rule),
            Rule::Token(token) => {
                self.follows_colons |= self.grammar[*token].name == "::";
                Ok(())
            }
            Rule::Node(node) => bail!("the child `{}` needs a label", self.grammar[*node].name),
        }
    }

    fn add_labelled(&mut self, label: &str, rule: &Rule) -> Result<()> {
        let (result, body) = match rule {
            Rule::Opt(rule) => return self.add_labelled(label, rule),
            Rule::Token(token) => {
                let spelling = &self.grammar[*token].name;
                ("bool".to_owned(), format!("support::has_token(&self.0, {spelling:?})"))
            }
            // A literal before the colons could pass for a type.
            Rule::Node(node) if self.follows_colons && self.grammar[*node].name == "Type" => {
                ("Option<Type>".to_owned(), "support::after_colons(&self.0)".to_owned())
            }
            Rule::Node(node) => (
                format!("Option<{}>", self.grammar[*node].name),
                format!("support::child(&self.0, {})", self.position(*node)),
            ),
            Rule::Rep(repeated) => {
                let Rule::Node(node) = **repeated else { bail!("`{label}` must repeat a node") };
                (
                    format!("AstChildren<{}>", self.grammar[node].name),
                    format!("support::children(&self.0, {})", self.position(node)),
                )
            }
            _ => bail!("`{label}` must label a node or a token"),
        };
        Ok(writeln!(self.text, "    pub fn {label}(&self) -> {result} {{ {body} }}")?)
    }

    fn position(&mut self, node: Node) -> usize {
        let position = self.earlier.iter().filter(|&&earlier| earlier == node).count();
        self.earlier.push(node);
        position
    }
}
