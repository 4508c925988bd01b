//! Reduces a type as GHC prints it to what the checker needs: no kinds, multiplicities or implicit
//! parameters.

use super::tokens::{Token, Tokens, split_at, split_qualifier};

pub(super) fn simplify<'a>(tokens: &[Token<'a>]) -> Tokens<'a> {
    let ty = split_at(tokens, "::").map_or(tokens, |(ty, _kind)| ty);
    quantified(ty, false)
}

/// The same for the type of a function, where a variable that only kinds mention still takes the
/// place of a type argument.
pub(super) fn signature<'a>(tokens: &[Token<'a>]) -> Tokens<'a> {
    quantified(tokens, true)
}

/// What follows the outermost `forall`.
pub(super) fn unquantified<'s, 'a>(tokens: &'s [Token<'a>]) -> &'s [Token<'a>] {
    split_forall(tokens).map_or(tokens, |(_, body)| body)
}

pub(super) fn split_forall<'s, 'a>(
    tokens: &'s [Token<'a>],
) -> Option<(&'s [Token<'a>], &'s [Token<'a>])> {
    let (first, rest) = tokens.split_first()?;
    split_at(rest, ".")
        .filter(|(binders, _)| first.is("forall") && !binders.iter().any(|token| token.is("->")))
}

/// The variable of `a`, `(a :: k)` or `{a :: k}`.
pub(super) fn bound_variable<'a>(binder: &Token<'a>) -> Option<&'a str> {
    match binder {
        Token::Word(name) => Some(name),
        Token::Group(_, inner) => inner.first()?.word(),
    }
}

fn quantified<'a>(tokens: &[Token<'a>], keeps_unused: bool) -> Tokens<'a> {
    if let Some((binders, body)) = split_forall(tokens) {
        let body = quantified(body, keeps_unused);
        let is_used = |name: &&str| body.iter().any(|token| token.has_word(&|word| word == *name));
        // No type argument goes to a variable in braces, so those come last.
        let (inferred, specified): (Vec<_>, Vec<_>) =
            binders.iter().partition(|binder| matches!(binder, Token::Group("{", _)));
        let specified = specified
            .into_iter()
            .filter_map(bound_variable)
            .filter(|name| keeps_unused || is_used(name));
        let inferred = inferred.into_iter().filter_map(bound_variable).filter(is_used);
        let variables: Tokens<'_> = specified.chain(inferred).map(Token::Word).collect();
        return match variables.is_empty() {
            true => body,
            false => {
                [vec![Token::Word("forall")], variables, vec![Token::Word(".")], body].concat()
            }
        };
    }
    let is_arrow = |token: &Token<'_>| ["->", "=>", "⊸"].iter().any(|arrow| token.is(arrow));
    let Some(position) = tokens.iter().position(is_arrow).filter(|position| *position > 0) else {
        return atoms(tokens);
    };
    let (left, rest) = (&tokens[..position], quantified(&tokens[position + 1..], keeps_unused));
    if !tokens[position].is("=>") {
        return [atoms(left), vec![Token::Word("->")], rest].concat();
    }
    match context(left) {
        constraints if constraints.is_empty() => rest,
        constraints => [constraints, vec![Token::Word("=>")], rest].concat(),
    }
}

/// Simplifies a context. Constraints on `Rep a` are dropped: GHC has checked them, and the checker
/// derives no `Rep`. The `Generic a` beside them stays, and shows that the function can build
/// values of `a`.
fn context<'a>(tokens: &[Token<'a>]) -> Tokens<'a> {
    let all = match tokens {
        [Token::Group("(", inner)] => inner,
        single => single,
    };
    let is_needed = |constraint: &&[Token<'_>]| {
        constraint.first().is_some_and(|first| !first.is("?"))
            && !constraint.iter().any(|token| token.has_word(&is_representation))
    };
    let kept: Vec<_> = all.split(|token| token.is(",")).filter(is_needed).map(simplify).collect();
    let is_unquantified =
        |only: &[Token<'_>]| !only.iter().any(|token| token.is("forall") || token.is("=>"));
    match &kept[..] {
        [] => Vec::new(),
        [only] if is_unquantified(only) => only.clone(),
        _ => vec![Token::Group("(", kept.join(&Token::Word(",")))],
    }
}

pub(super) fn is_representation(name: &str) -> bool {
    matches!(
        split_qualifier(name),
        (Some("GHC.Generics" | "GHC.Internal.Generics"), "Rep" | "Rep1")
    )
}

/// Applications and operators, without kind arguments and multiplicities.
pub(super) fn atoms<'a>(tokens: &[Token<'a>]) -> Tokens<'a> {
    let (mut kept, mut rest) = (Vec::new(), tokens.iter().peekable());
    while let Some(token) = rest.next() {
        match token {
            Token::Word("@") => _ = rest.next(),
            Token::Word("%") if rest.len() == 1 => _ = rest.next(),
            Token::Word(_) => kept.push(token.clone()),
            Token::Group("{", inner) => kept.push(Token::Group("{", fields(inner))),
            Token::Group(bracket, inner) => {
                let parts: Vec<_> = inner.split(|token| token.is(",")).map(simplify).collect();
                kept.push(Token::Group(bracket, parts.join(&Token::Word(","))));
            }
        }
    }
    kept
}

fn fields<'a>(tokens: &[Token<'a>]) -> Tokens<'a> {
    let field = |field: &[Token<'a>]| match split_at(field, "::") {
        Some((name, ty)) => [name, &[Token::Word("::")], &simplify(ty)].concat(),
        None => field.to_vec(),
    };
    tokens.split(|token| token.is(",")).map(field).collect::<Vec<_>>().join(&Token::Word(","))
}
