//! Translates a pattern synonym to a view through a function of which nothing is known.

use super::declaration::function;
use super::exports::is_constructor;
use super::symbols::Symbols;
use super::tokens::{Spelled, Token, Tokens, prefix, split_at, split_qualifier};
use super::types::{signature, split_forall, unquantified};

/// `tokens` follow the keyword, and `number` tells its function from the others. `None` if a match
/// reveals a type or a dictionary, which a view cannot do.
pub(super) fn synonym(
    symbols: &Symbols<'_>,
    tokens: &[Token<'_>],
    number: usize,
) -> Option<String> {
    let (name, printed) = split_at(tokens, "::")?;
    let name = split_qualifier(name.first()?.name()?).1;
    let after_required = split_at(unquantified(printed), "=>").map_or(&[][..], |(_, rest)| rest);
    if split_forall(after_required).is_some() || after_required.iter().any(|token| token.is("=>")) {
        return None;
    }
    let ty = signature(printed);
    let has_builder = symbols.type_of(&format!("$b{name}")).is_some();
    view(name, &ty, &format!("match'{number}"), has_builder, Matching::MayFail)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Matching {
    MayFail,
    Always,
}

/// Declares a type's constructors as pattern synonyms, for when a bundled type replaces it and
/// lacks them. A match on several synonyms can never be proved total, so this is done only for a
/// type with one constructor, and for an enumeration, whose values are mostly compared.
pub(super) fn constructors(
    head: &str,
    constructors: &[Tokens<'_>],
    number: usize,
) -> Option<String> {
    let is_enumeration = constructors.iter().all(|constructor| constructor.len() == 1);
    let matching = match constructors {
        [_] => Matching::Always,
        _ => is_enumeration.then_some(Matching::MayFail)?,
    };
    let synonym = |(position, constructor): (usize, &Tokens<'_>)| {
        let mut fields: Tokens<'_> =
            constructor.iter().filter(|token| !token.is("!")).cloned().collect();
        let is_name = |token: &Token<'_>| token.word().is_some_and(|word| word.starts_with(':'));
        fields.first()?;
        let name = fields.remove(fields.get(1).is_some_and(is_name).into()).name()?;
        let is_monomorphic = |field: &Token<'_>| {
            !matches!(field, Token::Group("{", _))
                && !field.has_word(&|word| word == "forall" || word == "=>")
        };
        (is_constructor(name) && fields.iter().all(is_monomorphic)).then_some(())?;
        let parameters = fields.into_iter().flat_map(|field| [field, Token::Word("->")]);
        let ty: Tokens<'_> = parameters.chain([Token::Word(head)]).collect();
        Some(view(name, &ty, &format!("match'{number}'{position}"), true, matching)? + "\n")
    };
    constructors.iter().enumerate().map(synonym).collect()
}

fn view(
    name: &str,
    ty: &[Token<'_>],
    matcher: &str,
    has_builder: bool,
    matching: Matching,
) -> Option<String> {
    let body = unquantified(ty);
    let body = split_at(body, "=>").map_or(body, |(_, rest)| rest);
    let mut parts: Vec<_> = body.split(|token| token.is("->")).collect();
    let matched = parts.pop()?;
    let (maybe, just) = if matching == Matching::MayFail {
        ("GHC.Maybe.Maybe", "GHC.Maybe.Just")
    } else {
        ("", "")
    };
    let result =
        [Token::Word("->"), Token::Word(maybe), Token::Group("(", parts.join(&Token::Word(",")))];
    let mut text = function(matcher, &[&ty[..ty.len() - body.len()], matched, &result].concat());
    let (spelled, variables) =
        (prefix(name), (1..=parts.len()).map(|position| format!("x{position}")));
    let variables: Vec<_> = variables.collect();
    let left = match &variables[..] {
        [first, second] if spelled != name => format!("{first} {name} {second}"),
        _ => format!("{spelled} {}", variables.join(" ")),
    };
    text.push_str(&format!("pattern {spelled} :: {}\n", Spelled(ty)));
    text.push_str(&format!("pattern {left} <- ({matcher} -> {just} ({}))", variables.join(", ")));
    if has_builder {
        text.push_str(&format!(" where\n  {left} = {left}"));
    }
    Some(text)
}
