//! Names for long expressions, which keep a command linear in the number of its distinct terms.
//!
//! Each command binds the names it needs with `let`. With `define-fun` they would be written only
//! once, but z3 copies every definition into every model: 2,000 of them cost 4.8.12 ten
//! milliseconds for each value that is read.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::Text;

/// Starts the name of an abbreviation, and occurs nowhere else.
const SIGIL: char = '%';

#[derive(Default)]
pub(crate) struct Abbreviations(Vec<Abbreviation>);

struct Abbreviation {
    /// It mentions earlier abbreviations only.
    body: Text,
    /// The innermost quantified variable that must be in scope.
    variable: Option<Text>,
}

impl Abbreviations {
    pub(super) fn add(&mut self, body: Text, variable: Option<Text>) -> Text {
        self.0.push(Abbreviation { body, variable });
        format!("{SIGIL}{}", self.0.len() - 1).into()
    }

    /// Makes an expression fit to be sent.
    pub(crate) fn bind(&self, expression: &str) -> String {
        self.bind_where(expression, Option::is_none)
    }

    /// Makes an expression fit to be the body of a quantifier over these variables.
    pub(super) fn bind_under(&self, variables: &[Text], expression: &str) -> String {
        self.bind_where(expression, |needed| {
            needed.as_ref().is_some_and(|variable| variables.contains(variable))
        })
    }

    fn bind_where(&self, expression: &str, belongs: impl Fn(&Option<Text>) -> bool) -> String {
        let mut needed = BTreeSet::new();
        let mut pending = vec![expression];
        while let Some(text) = pending.pop() {
            for index in mentions(text) {
                if belongs(&self.0[index].variable) && needed.insert(index) {
                    pending.push(&self.0[index].body);
                }
            }
        }
        let mut text = String::new();
        for index in &needed {
            let _ = write!(text, "(let (({SIGIL}{index} {})) ", self.0[*index].body);
        }
        text + expression + &")".repeat(needed.len())
    }
}

fn mentions(text: &str) -> impl Iterator<Item = usize> {
    text.split(SIGIL).skip(1).filter_map(|rest| rest.split([' ', '\n', ')']).next()?.parse().ok())
}
