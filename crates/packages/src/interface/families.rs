//! Translates type families and their equations.

use super::declaration::{Declaration, named};
use super::symbols::Symbols;
use super::tokens::{Spelled, Token, prefix, split_at, tokenize};
use super::types::{atoms, is_representation, simplify, unquantified};

pub(super) fn equation(line: &str) -> Option<String> {
    let tokens = tokenize(line)?;
    let (left, right) = split_at(unquantified(&tokens), "=")?;
    // In an axiom, GHC puts an operator first with no parentheses.
    let (family, arguments) = left.split_first()?;
    let family = family.name().map_or_else(|| Spelled(&left[..1]).to_string(), prefix);
    Some(format!("{family} {} = {}", Spelled(&atoms(arguments)), Spelled(&simplify(right))))
}

pub(super) fn family<'a>(
    symbols: &Symbols<'a>,
    tokens: &[Token<'a>],
    body: &[&'a str],
) -> Option<Declaration> {
    let is_end = |token: &Token<'_>| ["=", "open", "where"].iter().any(|end| token.is(end));
    let end = tokens.iter().position(is_end).unwrap_or(tokens.len());
    let (name, head) = symbols.head(tokens.get(2..end)?)?;
    if is_representation(&format!("{}.{name}", symbols.module())) {
        return None;
    }
    let mut text = format!("{} family {head}", tokens[0].word()?);
    if tokens.iter().any(|token| token.is("where")) {
        text.push_str(" where\n");
        let lines = body.iter().map(|line| line.trim());
        for line in lines.filter(|line| !line.starts_with("axiom ") && *line != "..") {
            text.push_str(&format!("  {}\n", equation(line)?));
        }
    }
    Some(named(name, text))
}
