//! Names, operators and literals.

use crate::SyntaxKind::*;
use crate::parser::Parser;

/// The current token as a name.
pub(super) fn plain(p: &mut Parser<'_>) {
    p.node(Name, Parser::bump);
}

pub(super) fn at_variable(p: &Parser<'_>) -> bool {
    p.at(VariableName) || (at_enclosed(p) && p.nth(1) != ConstructorSymbol)
}

pub(super) fn at_constructor(p: &Parser<'_>) -> bool {
    p.at(ConstructorName) || (at_enclosed(p) && p.nth(1) == ConstructorSymbol) || at_tuple(p)
}

/// `(+)`
fn at_enclosed(p: &Parser<'_>) -> bool {
    p.at(OpenParenthesis)
        && matches!(p.nth(1), VariableSymbol | ConstructorSymbol)
        && p.nth(2) == CloseParenthesis
}

/// `(,)`, `(,,)` and so on.
fn at_tuple(p: &Parser<'_>) -> bool {
    matches!(p.current(), OpenParenthesis | OpenUnboxed)
        && p.nth(1) == Comma
        && matches!(
            (2..).map(|ahead| p.nth(ahead)).find(|kind| *kind != Comma),
            Some(CloseParenthesis | CloseUnboxed)
        )
}

/// An identifier, or an operator in parentheses. An annotation may leave those out.
pub(super) fn name(p: &mut Parser<'_>) {
    match p.current() {
        VariableName | ConstructorName => plain(p),
        VariableSymbol | ConstructorSymbol if p.in_annotation() => plain(p),
        OpenBracket if p.nth(1) == CloseBracket => p.node(Name, |p| (0..2).for_each(|_| p.bump())),
        OpenParenthesis | OpenUnboxed
            if at_enclosed(p)
                || at_tuple(p)
                || matches!(p.nth(1), RightArrow | CloseParenthesis) =>
        {
            p.node(Name, |p| {
                while !matches!(p.current(), CloseParenthesis | CloseUnboxed | End) {
                    p.bump();
                }
                p.bump();
            });
        }
        _ => p.expected("a name"),
    }
}

pub(super) fn at_constructor_operator(p: &Parser<'_>) -> bool {
    p.at(ConstructorSymbol) || (p.at(Backtick) && p.nth(1) == ConstructorName)
}

/// A symbol, or a name in backquotes.
pub(super) fn operator(p: &mut Parser<'_>) {
    p.node(Name, |p| {
        if !p.eat(Backtick) {
            return p.bump();
        }
        if !p.eat(VariableName) && !p.eat(ConstructorName) {
            p.expected("a name");
        }
        p.expect(Backtick);
    });
}

pub(super) fn literal(p: &mut Parser<'_>) {
    if let Some(reason) = crate::literal::excess(p.current(), p.text()) {
        p.refuse(reason);
    } else if crate::literal::decode(p.current(), p.text()).is_none() {
        p.error("this literal is malformed".to_owned());
    }
    p.node(Literal, Parser::bump);
}
