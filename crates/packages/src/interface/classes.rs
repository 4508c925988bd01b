//! Translates a class, with its methods and associated types.

use super::declaration::{Declaration, function, named};
use super::dump::is_declaration;
use super::families;
use super::symbols::Symbols;
use super::tokens::{Spelled, Token, prefix, split_at, split_qualifier, tokenize};
use super::types::{atoms, signature, simplify};

/// `tokens` follow the keyword. If any member cannot be read, the class is left out: parametricity
/// is judged from a class's methods, and a missing one might produce values of its type.
pub(super) fn class<'a>(
    symbols: &Symbols<'a>,
    tokens: &[Token<'a>],
    body: &[&'a str],
) -> Option<Declaration> {
    let tokens = split_at(tokens, "where").map_or(tokens, |(before, _)| before);
    let (tokens, dependencies) = split_at(tokens, "|").unwrap_or((tokens, &[]));
    let start = tokens.iter().rposition(|token| token.is("=>")).map_or(0, |arrow| arrow + 1);
    let (name, head) = symbols.head(&tokens[start..])?;
    let mut text = format!(
        "class {}",
        Spelled(&simplify(&[&tokens[..start], &[Token::Word(&head)]].concat()))
    );
    if !dependencies.is_empty() {
        text.push_str(&format!(" | {}", Spelled(dependencies)));
    }
    let (mut lines, mut members, mut family) = (Vec::new(), String::new(), String::new());
    for line in body.iter().map(|line| line.trim()) {
        let tokens = tokenize(line)?;
        if let Some(default) = line.strip_prefix("Default: ") {
            let default = tokenize(default).map(|ty| Spelled(&simplify(&ty)).to_string());
            lines.extend(
                default.filter(|_| !family.is_empty()).map(|ty| format!("type {family} = {ty}")),
            );
        } else if is_declaration(line) {
            let declaration = families::family(symbols, &tokens, &[]);
            family = declaration
                .map(|family| family.text.replacen(" family", "", 1))
                .unwrap_or_default();
            lines.push(family.clone());
            family = family.replacen("type ", "", 1);
        } else if let Some((left, ty)) =
            split_at(&tokens, "::").filter(|_| !line.starts_with("type "))
        {
            let (method, ty) = (split_qualifier(left.last()?.name()?).1, signature(ty));
            if left.len() > 1 {
                lines.push(format!("default {} :: {}", prefix(method), Spelled(&ty)));
                continue;
            }
            lines.push(format!("{} :: {}", prefix(method), Spelled(&ty)));
            if has_default(symbols, name, method) {
                lines.push(format!("{0} = {0}", prefix(method)));
            }
            let constraint = atoms(&tokenize(&head)?);
            members.push_str(&function(
                method,
                &[&constraint[..], &[Token::Word("=>")], &ty].concat(),
            ));
        }
    }
    if !lines.is_empty() {
        text = format!("{text} where\n  {}", lines.join("\n  "));
    }
    Some(Declaration { members, ..named(name, text) })
}

/// Whether `$dm` and the method's name is its default. GHC also calls a helper of `$dmfoo`
/// `$dmfoo1`, so the type must mention the class.
fn has_default(symbols: &Symbols<'_>, class: &str, method: &str) -> bool {
    let ty = symbols.type_of(&format!("$dm{method}")).unwrap_or_default();
    ty.iter().any(|token| token.has_word(&|word| split_qualifier(word).1 == class))
}
