//! Finds where the items of an annotation start.
//!
//! People indent annotations freely, so columns say little. An item starts on a line that begins as
//! only an item can, outside brackets, after a line that could be complete.

use crate::SyntaxKind::{self, *};
use crate::ast::DirectiveKind;
use crate::lexer::Token;
use crate::parser::Parser;

const KEYWORDS: &[&str] = &[
    "assert",
    "assume",
    "bound",
    "class",
    "data",
    "decrease",
    "Decrease",
    "define",
    "embed",
    "expression",
    "include",
    "infix",
    "infixl",
    "infixr",
    "instance",
    "invariant",
    "LIQUID",
    "local",
    "measure",
    "newtype",
    "predicate",
    "qualif",
    "relational",
    "rewriteWith",
    "type",
    "using",
    "opaque",
    "private",
    "automatic",
];

/// Adjusts the tokens' layout, so that only those that start an item, a member or an equation count
/// as unindented.
pub(crate) fn mark_items(code: &str, tokens: &mut [Token]) {
    let texts: Vec<&str> = tokens.iter().map(|token| &code[token.start..token.end]).collect();
    let text = |index: usize| texts.get(index).copied().unwrap_or_default();
    let is_keyword = |word| KEYWORDS.contains(&word) || DirectiveKind::from_keyword(word).is_some();
    let (mut depth, mut item, mut measure, mut can_end) = (0, 0, None, false);
    for index in 0..tokens.len() {
        let is_signature = || {
            let mut next = index;
            loop {
                next += if text(next) == "(" && text(next + 2) == ")" { 3 } else { 1 };
                if text(next) != "," {
                    return text(next).starts_with("::");
                }
                next += 1;
            }
        };
        let is_argument =
            tokens.get(index + 1).is_some_and(|next| !next.starts_line || text(index) == "assume");
        let starts_item = tokens[index].starts_line
            && depth == 0
            && can_end
            && ((is_keyword(text(index)) && is_argument)
                || measure == Some(text(index))
                || is_signature());
        (tokens[index].starts_line, tokens[index].column) = (starts_item, 1);
        if starts_item {
            item = index;
        }
        let is_leading_keyword =
            index <= item + 1 && is_keyword(text(index)) && is_keyword(text(item));
        if is_leading_keyword {
            measure = (text(index) == "measure").then(|| text(index + 1));
        }
        let kind = tokens[index].kind;
        depth += i32::from(matches!(kind, OpenParenthesis | OpenBracket | OpenBrace));
        depth -= i32::from(matches!(kind, CloseParenthesis | CloseBracket | CloseBrace));
        let is_operator_name = index == item + 1 || text(item).starts_with("infix");
        can_end = !(is_leading_keyword
            && (index == item || matches!(text(index), "measure" | "reflect")))
            && (can_end_item(kind) || is_operator_name || matches!(text(index), ">" | ">>" | "*"));
    }
}

fn can_end_item(kind: SyntaxKind) -> bool {
    kind.is_literal()
        || matches!(
            kind,
            VariableName
                | ConstructorName
                | Underscore
                | CloseParenthesis
                | CloseBracket
                | CloseBrace
                | Semicolon
                | WhereKeyword
        )
}

/// The members of a class, an instance, a GADT or a measure, each on a new line or after `;`.
pub(super) fn members(
    p: &mut Parser<'_>,
    starts_member: impl Fn(SyntaxKind) -> bool,
    mut member: impl FnMut(&mut Parser<'_>),
) {
    while let Some(next) = p.tokens.get(p.cursor.position).filter(|_| !p.cursor.has_failed) {
        if p.eat(Semicolon) {
            continue;
        }
        let outer = std::mem::replace(&mut p.cursor.item, p.cursor.position);
        let is_other_item = next.starts_line
            && KEYWORDS.contains(&p.text())
            && p.nth(1) != DoubleColon
            && !p.at_text("assume");
        if is_other_item
            || !(starts_member(next.kind) || next.kind == Bar)
            || !member_consumes(p, &mut member)
        {
            p.cursor.item = outer;
            return;
        }
    }
}

fn member_consumes(p: &mut Parser<'_>, member: &mut impl FnMut(&mut Parser<'_>)) -> bool {
    let before = p.cursor.position;
    member(p);
    p.cursor.position > before
}
