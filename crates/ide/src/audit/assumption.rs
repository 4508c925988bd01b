//! An assumption, as a report names it.

use super::kind::Kind;
use crate::Span;

/// A fact that a proof takes on faith.
#[derive(Clone, Debug)]
pub struct Assumption {
    /// What is assumed, or the function that `undefined` or its like is in.
    pub name: String,
    pub kind: Kind,
    pub span: Span,
}

impl Assumption {
    /// Such as "the assumption of `sqrt`" or "`undefined` in `parse`".
    pub fn phrase(&self) -> String {
        let Assumption { name, kind, span } = self;
        phrase(*kind, name, &span.document.text[span.range])
    }
}

pub(super) fn phrase(kind: Kind, name: &str, code: &str) -> String {
    let word = Some(code).filter(|code| !code.is_empty() && !code.contains(char::is_whitespace));
    match (kind, word.map(|word| word.trim_matches('`'))) {
        (Kind::Undefined | Kind::Admit, Some(word)) => format!("`{word}` in `{name}`"),
        (Kind::Undefined, None) => format!("`undefined` in `{name}`"),
        (Kind::Admit, None) => format!("an admitted fact in `{name}`"),
        _ => format!("the assumption of `{name}`"),
    }
}
