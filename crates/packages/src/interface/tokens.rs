//! Words and brackets, which is as much of GHC's syntax as the translation has to understand.

use std::fmt;

/// Deeper brackets are taken for nonsense.
const MOST_DEPTH: usize = 200;

/// Starts an unpacked newtype field. GHC prints a coercion in parentheses after it, and then the
/// type.
const UNPACKED_NEWTYPE: &str = "! {-# UNPACK #-}";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    /// A name with its qualifier, an operator, a literal or a comma.
    Word(&'a str),
    /// The opening bracket, with its tick if it is promoted, and what it holds.
    Group(&'a str, Vec<Token<'a>>),
}

pub(super) type Tokens<'a> = Vec<Token<'a>>;

impl<'a> Token<'a> {
    pub(super) fn is(&self, word: &str) -> bool {
        matches!(self, Token::Word(text) if *text == word)
    }

    pub(super) fn word(&self) -> Option<&'a str> {
        match self {
            Token::Word(text) => Some(text),
            Token::Group(..) => None,
        }
    }

    /// The name that is spelled `f` or `(+)`.
    pub(super) fn name(&self) -> Option<&'a str> {
        match self {
            Token::Group("(", inner) if inner.len() == 1 => inner[0].word(),
            other => other.word(),
        }
    }

    pub(super) fn has_word(&self, is_sought: &dyn Fn(&str) -> bool) -> bool {
        match self {
            Token::Word(text) => is_sought(text),
            Token::Group(_, inner) => inner.iter().any(|token| token.has_word(is_sought)),
        }
    }
}

/// `None` if the brackets do not match. Pragmas are left out.
pub(super) fn tokenize(mut text: &str) -> Option<Tokens<'_>> {
    let (mut open, mut current): (Vec<(&str, Tokens<'_>)>, _) = (Vec::new(), Vec::new());
    loop {
        text = text.trim_start();
        if text.is_empty() {
            return open.is_empty().then_some(current);
        }
        if let Some(rest) = text.strip_prefix(UNPACKED_NEWTYPE) {
            text = after_parentheses(rest)?;
            continue;
        }
        if text.starts_with("{-#") {
            text = text.split_once("#-}")?.1;
            continue;
        }
        let closing = open.last().map(|(bracket, _)| closer(bracket));
        if let Some(rest) = closing.and_then(|closing| text.strip_prefix(closing)) {
            let (bracket, outer) = open.pop()?;
            let inner = std::mem::replace(&mut current, outer);
            current.push(Token::Group(bracket, inner));
            text = rest;
        } else if let Some(length) = opener(text).filter(|_| open.len() < MOST_DEPTH) {
            open.push((&text[..length], std::mem::take(&mut current)));
            text = &text[length..];
        } else {
            let (word, rest) = text.split_at(word_length(text)?);
            current.push(Token::Word(word));
            text = rest;
        }
    }
}

fn after_parentheses(text: &str) -> Option<&str> {
    let mut depth = 0;
    let end = text.strip_prefix('(')?.find(|next| {
        depth += i32::from(next == '(') - i32::from(next == ')');
        depth < 0
    });
    Some(&text[end? + 2..])
}

fn opener(text: &str) -> Option<usize> {
    // `(#)` and `(#.)` are operators.
    let is_unboxed = ["(# ", "(#,", "(##)"].iter().any(|start| text.starts_with(start));
    let plain = ["'[", "'(", "(", "[", "{"].into_iter().find(|bracket| text.starts_with(bracket));
    if is_unboxed { Some(2) } else { plain.map(str::len) }
}

fn closer(opener: &str) -> &'static str {
    match opener {
        "(#" => "#)",
        "[" | "'[" => "]",
        "{" => "}",
        _ => ")",
    }
}

pub(super) fn is_symbol(character: char) -> bool {
    "!#$%&*+./<=>?@\\^|-~:".contains(character)
        || (!character.is_ascii() && !character.is_alphanumeric() && !character.is_whitespace())
}

fn word_length(text: &str) -> Option<usize> {
    let run = |text: &str, belongs: &dyn Fn(char) -> bool| {
        text.find(|next| !belongs(next)).unwrap_or(text.len())
    };
    if let Some(rest) = text.strip_prefix('"') {
        let mut is_escaped = false;
        let is_end = |next: char| {
            !std::mem::replace(&mut is_escaped, false) && {
                is_escaped = next == '\\';
                next == '"'
            }
        };
        return Some(rest.find(is_end)? + 2);
    }
    if let Some(rest) = text.strip_prefix('`') {
        return Some(rest.find('`')? + 2);
    }
    if text.starts_with([',', ';']) {
        return Some(1);
    }
    let ticked = text.strip_prefix('\'').unwrap_or(text);
    let (_, name) = split_qualifier(ticked);
    let length = match name.chars().next()? {
        first if is_symbol(first) => run(name, &is_symbol),
        first if first.is_alphanumeric() || first == '_' => {
            let letters = run(name, &|next| next.is_alphanumeric() || next == '_' || next == '\'');
            letters + run(&name[letters..], &|next| next == '#')
        }
        _ => return None,
    };
    Some(text.len() - name.len() + length)
}

/// The modules that the text starts with, and the rest.
pub(super) fn split_qualifier(text: &str) -> (Option<&str>, &str) {
    let mut rest = text;
    while rest.starts_with(char::is_uppercase) {
        let end = rest.find(|next: char| !next.is_alphanumeric() && next != '_' && next != '\'');
        let after = end.and_then(|end| rest[end..].strip_prefix('.'));
        match after.filter(|after| after.starts_with(|next: char| !next.is_whitespace())) {
            Some(after) => rest = after,
            None => break,
        }
    }
    (text[..text.len() - rest.len()].strip_suffix('.'), rest)
}

/// What comes before the first `word` outside brackets, and what comes after it.
pub(super) fn split_at<'s, 'a>(
    tokens: &'s [Token<'a>],
    word: &str,
) -> Option<(&'s [Token<'a>], &'s [Token<'a>])> {
    let position = tokens.iter().position(|token| token.is(word))?;
    Some((&tokens[..position], &tokens[position + 1..]))
}

/// A name as it is written where no operator may stand.
pub(super) fn prefix(name: &str) -> String {
    match split_qualifier(name).1.starts_with(is_symbol) {
        // The spaces keep `(#)` from opening an unboxed tuple.
        true if name.starts_with('#') || name.ends_with('#') => format!("( {name} )"),
        true => format!("({name})"),
        false => name.to_owned(),
    }
}

/// Displays tokens as Haskell.
pub(super) struct Spelled<'s, 'a>(pub(super) &'s [Token<'a>]);

impl fmt::Display for Spelled<'_, '_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut is_glued = true;
        for token in self.0 {
            if !is_glued && !token.is(",") {
                formatter.write_str(" ")?;
            }
            is_glued = token.is("!");
            match (token, token.name()) {
                (Token::Word(text), _) => formatter.write_str(text)?,
                (_, Some(operator)) if split_qualifier(operator).1.starts_with(is_symbol) => {
                    formatter.write_str(&prefix(operator))?;
                }
                (Token::Group(bracket, inner), _) => {
                    // `'['A]` would start with a character literal.
                    let is_ticked = bracket.starts_with('\'') && !inner.is_empty();
                    let is_tuple = inner.iter().any(|token| !token.is(","));
                    let space = if is_ticked || (*bracket == "(#" && is_tuple) { " " } else { "" };
                    write!(
                        formatter,
                        "{bracket}{space}{}{space}{}",
                        Spelled(inner),
                        closer(bracket)
                    )?;
                }
            }
        }
        Ok(())
    }
}
