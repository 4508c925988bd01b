//! Template Haskell in expressions. Nothing is run: a splice or a quotation is an unknown function
//! of the local variables that it mentions, so that their definitions are still checked.

use syntax::SyntaxKind;
use syntax::ast::{self, AstNode};

use super::body::BodyLowering;
use crate::{Expression, ExpressionId, Extension, KnownValue};

impl BodyLowering<'_> {
    pub(super) fn splice(&mut self, splice: &ast::Splice) -> ExpressionId {
        let (range, text) = (splice.syntax().text_range(), splice.syntax().to_string());
        let quoter = text.strip_prefix('[').and_then(|rest| Some(rest.split_once('|')?.0));
        // Code inside a quotation or a splice is never checked, so `mentioned` is `None` where the
        // program would run some.
        let (function, mentioned) = match quoter {
            Some("" | "e" | "d" | "t" | "p")
                if self.context.has(Extension::TemplateHaskellQuotes) =>
            {
                let words = text.split(|next| !is_name_part(next)).collect();
                (KnownValue::Quoted, Some(words).filter(|_| !text.contains("$(")))
            }
            Some(_) => (KnownValue::Spliced, interpolated(&text)),
            None if text.starts_with('\'') => (KnownValue::Quoted, Some(Vec::new())),
            None => (KnownValue::Spliced, (!quotes_code(splice)).then(Vec::new)),
        };
        let Some(mentioned) = mentioned else {
            let missing =
                self.unsupported(range, "splices and quotations with code of the program inside");
            return self.add(range, missing);
        };
        let mut locals: Vec<_> =
            mentioned.into_iter().filter_map(|name| self.local(name)).collect();
        locals.sort();
        locals.dedup();
        let arguments: Vec<_> =
            locals.into_iter().map(|local| self.add(range, Expression::Local(local))).collect();
        self.call(range, Expression::Global(function.id(self.context.db)), arguments)
    }
}

fn is_name_part(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '\'')
}

/// Whether a splice holds a quotation, or the name of a variable or a constructor.
fn quotes_code(splice: &ast::Splice) -> bool {
    splice
        .syntax()
        .descendants()
        .skip(1)
        .filter(|node| node.kind() == SyntaxKind::Splice)
        .any(|inner| !inner.to_string().starts_with("''"))
}

/// The variables that a quasi-quote takes in, by the customary `$x`, `${x}`, `#{x}`, `^{x}`, `@{x}`
/// or `{x}`. `None` if one of the marked braces holds more than a variable.
fn interpolated(text: &str) -> Option<Vec<&str>> {
    let mut variables = Vec::new();
    for (position, opening) in text.match_indices(['$', '{']) {
        let inside = text[position + 1..].trim_start_matches(' ');
        let rest = inside.trim_start_matches(is_name_part);
        let is_marked = opening == "{" && text[..position].ends_with(['$', '#', '^', '@']);
        if is_marked && !rest.trim_start_matches(' ').starts_with('}') {
            return None;
        }
        variables.push(&inside[..inside.len() - rest.len()]);
    }
    Some(variables)
}
