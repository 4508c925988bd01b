//! Splits code, or the inside of an annotation, into tokens.

use std::ops::Range;

use limits::size;

use crate::SyntaxKind::{self, *};
use crate::literal::TRIPLE_QUOTE;
use crate::{Extension, Extensions};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) kind: SyntaxKind,
    pub(crate) start: usize,
    pub(crate) end: usize,
    /// From 1, with tab stops every 8.
    pub(crate) column: usize,
    /// Whether only trivia comes before it on its line.
    pub(crate) starts_line: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Lexer {
    pub(crate) extensions: Extensions,
    pub(crate) in_annotation: bool,
}

impl Lexer {
    /// In code, a whole annotation is one token of the kind `Annotation`. All that follows the
    /// most tokens that a text may have is one of the kind `InactiveCode`.
    pub(crate) fn tokens(self, text: &str, range: Range<usize>) -> impl Iterator<Item = Token> {
        let (mut start, mut column, mut starts_line) = (range.start, 1, true);
        let (mut count, mut unclosed) = (0, 0);
        std::iter::from_fn(move || {
            let rest = Some(&text[start..range.end]).filter(|rest| !rest.is_empty())?;
            count += 1;
            let (mut kind, mut length) = match () {
                _ if count > size::FILE_TOKENS => (InactiveCode, rest.len()),
                _ if column == 1 && !self.in_annotation && is_line_marker(rest) => {
                    (PreprocessorLine, rest.find(['\r', '\n']).unwrap_or(rest.len()))
                }
                _ if self.in_annotation
                    && !self.has(Extension::UnicodeSyntax)
                    && text[..start].ends_with('(')
                    && is_enclosed_arrow(rest) =>
                {
                    (VariableSymbol, span(rest, is_symbol))
                }
                _ => self.prefixed(&text[..start], rest).or_else(|| self.token(rest))?,
            };
            unclosed += usize::from(self.is_unclosed(kind, rest, length));
            if unclosed > size::UNCLOSED {
                (kind, length) = (Unknown, rest.len());
            }
            let token = Token { kind, start, end: start + length, column, starts_line };
            let is_trivia = kind.is_trivia() || kind == Annotation;
            starts_line &= is_trivia;
            for character in rest[..length].chars() {
                match character {
                    // For GHC's layout, a line break inside a comment begins no line.
                    '\n' if matches!(kind, Comment | Pragma | Annotation) => column = 1,
                    '\n' => (column, starts_line) = (1, is_trivia),
                    '\t' => column += 8 - (column - 1) % 8,
                    '\u{feff}' => {}
                    _ => column += 1,
                }
            }
            start += length;
            Some(token)
        })
    }

    /// Whether the token opens something that is never closed, so that the lexer searched all the
    /// remaining text for its end.
    fn is_unclosed(self, kind: SyntaxKind, text: &str, length: usize) -> bool {
        match kind {
            Unknown => text.starts_with("{-") || text.starts_with(TRIPLE_QUOTE),
            Annotation => !text[..length].ends_with("@-}") && !text[..length].ends_with("|]"),
            OpenBracket => !self.in_annotation && self.quoter(text).is_some(),
            _ => false,
        }
    }

    fn has(self, extension: Extension) -> bool {
        self.extensions.contains(extension)
    }

    /// A token that starts with a symbol only under an extension: `-1`, `?x` or `#label`.
    fn prefixed(self, before: &str, text: &str) -> Option<(SyntaxKind, usize)> {
        let rest = text.strip_prefix(['-', '?', '#'])?;
        let next = rest.chars().next()?;
        let name = || (VariableName, 1 + span(rest, is_name_part));
        match text.as_bytes()[0] {
            b'?' if self.has(Extension::ImplicitParams) && (next.is_lowercase() || next == '_') => {
                Some(name())
            }
            b'#' if self.has(Extension::OverloadedLabels) && is_name_part(next) => Some(name()),
            b'-' if (self.has(Extension::NegativeLiterals)
                || self.has(Extension::LexicalNegation))
                && next.is_ascii_digit()
                && !self.in_annotation
                && !ends_in_operand(before) =>
            {
                let (kind, length) = self.with_hashes(rest, self.number(rest));
                Some((kind, 1 + length))
            }
            _ => None,
        }
    }

    fn number(self, text: &str) -> (SyntaxKind, usize) {
        let float = self.has(Extension::HexFloatLiterals).then(|| hexadecimal_float(text));
        float.flatten().map_or_else(|| number(text), |length| (Float, length))
    }

    /// The Unicode arrows are ordinary operators unless an extension reserves them.
    fn symbol(self, symbol: &str) -> SyntaxKind {
        match symbol {
            _ if symbol.is_ascii() || self.in_annotation => symbol_kind(symbol),
            _ if self.has(Extension::UnicodeSyntax) => symbol_kind(symbol),
            _ if symbol.starts_with(':') => ConstructorSymbol,
            _ => VariableSymbol,
        }
    }

    fn token(self, text: &str) -> Option<(SyntaxKind, usize)> {
        let first = text.chars().next()?;
        let line = || text.find(['\r', '\n']).unwrap_or(text.len());
        let is_space = |next: char| next.is_whitespace() || next == '\u{feff}';
        Some(match first {
            _ if is_space(first) => (Whitespace, span(text, is_space)),
            '{' if text.starts_with("{-") => self.block_comment(text),
            '/' if self.in_annotation && text.starts_with("//") && !text.starts_with("//)") => {
                (Comment, line())
            }
            '(' if self.has(Extension::UnboxedTuples)
                && text.starts_with("(#")
                && !text[2..].starts_with(|next| is_symbol(next) || next == ')') =>
            {
                (OpenUnboxed, 2)
            }
            '(' if self.has(Extension::UnboxedSums) && text.starts_with("(#|") => (OpenUnboxed, 2),
            '|' if self.has(Extension::UnboxedSums)
                && (text.bytes().take(size::TUPLE).position(|byte| byte != b'|'))
                    .is_some_and(|bars| text[bars..].starts_with("#)")) =>
            {
                (Bar, 1)
            }
            '#' if self.has(Extension::UnboxedTuples) && text.starts_with("#)") => {
                (CloseUnboxed, 2)
            }
            '[' if !self.in_annotation => self.quotation(text).unwrap_or((OpenBracket, 1)),
            '(' | ')' | '[' | ']' | '{' | '}' | ',' | ';' | '`' => {
                (SyntaxKind::from_spelling(&text[..1]).unwrap_or(Unknown), 1)
            }
            '"' if self.has(Extension::MultilineStrings) && text.starts_with(TRIPLE_QUOTE) => {
                multiline_string(text).map_or_else(|| (Unknown, line()), |length| (String, length))
            }
            '"' => self.with_hashes(
                text,
                string(text).map_or_else(|| (Unknown, line()), |length| (String, length)),
            ),
            '\'' => character(text)
                .map_or((Tick, 1), |length| self.with_hashes(text, (Character, length))),
            '0'..='9' => self.with_hashes(text, self.number(text)),
            _ if first.is_alphabetic() || first == '_' => self.name(text),
            _ if is_symbol(first) => match &text[..span(text, is_symbol)] {
                dashes if is_comment_start(dashes) => {
                    // For GHC, a carriage return with no line feed behind it does not end a comment.
                    let line = &text[..text.find('\n').unwrap_or(text.len())];
                    (Comment, line.trim_end_matches('\r').len())
                }
                symbol => (self.symbol(symbol), symbol.len()),
            },
            _ => (Unknown, first.len_utf8()),
        })
    }

    /// An unclosed comment is one unknown token, so that it is reported.
    fn block_comment(self, text: &str) -> (SyntaxKind, usize) {
        let kind = match text.as_bytes().get(2) {
            Some(b'@') if !self.in_annotation => Annotation,
            Some(b'#') => Pragma,
            _ => Comment,
        };
        let closed = if is_code_pragma(text) { code_pragma(text) } else { closed_comment(text) };
        if let Some(length) = closed {
            return (kind, length);
        }
        // An annotation that is still being typed ends with its line, so the rest of the file
        // parses.
        (
            if kind == Annotation { kind } else { Unknown },
            text.find(['\r', '\n']).unwrap_or(text.len()),
        )
    }

    /// The name between `[` and `|` if those open a quotation, and whether that holds Haskell.
    fn quoter(self, text: &str) -> Option<(&str, bool)> {
        let quoter = &text[1..1 + span(&text[1..], |next| is_name_part(next) || next == '.')];
        let is_template = matches!(quoter, "" | "e" | "d" | "t" | "p")
            && self.has(Extension::TemplateHaskellQuotes);
        let is_quasi = !quoter.is_empty() && self.has(Extension::QuasiQuotes);
        ((is_template || is_quasi) && text[1 + quoter.len()..].starts_with('|'))
            .then_some((quoter, is_template))
    }

    fn quotation(self, text: &str) -> Option<(SyntaxKind, usize)> {
        let (quoter, is_template) = self.quoter(text)?;
        let inside = quoter.len() + 2;
        let rest = &text[inside..];
        let length = if is_template { quoted_code(rest)? } else { rest.find("|]")? + 2 };
        Some((if quoter == "lq" { Annotation } else { Quotation }, inside + length))
    }

    fn with_hashes(self, text: &str, (kind, length): (SyntaxKind, usize)) -> (SyntaxKind, usize) {
        let hashes = if self.has(Extension::MagicHash) {
            span(&text[length..], |next| next == '#')
        } else {
            0
        };
        (kind, length + hashes)
    }

    fn name(self, text: &str) -> (SyntaxKind, usize) {
        let mut start = 0;
        loop {
            let (_, end) =
                self.with_hashes(text, (Unknown, start + span(&text[start..], is_name_part)));
            let word = &text[start..end];
            if !word.starts_with(char::is_uppercase) {
                let keyword = SyntaxKind::from_spelling(word).filter(|_| start == 0);
                return (keyword.unwrap_or(VariableName), end);
            }
            let after_dot = text[end..].strip_prefix('.').unwrap_or_default();
            match after_dot.chars().next() {
                Some(next) if next.is_alphabetic() || next == '_' => start = end + 1,
                Some(next) if is_symbol(next) => {
                    let kind = if next == ':' { ConstructorSymbol } else { VariableSymbol };
                    return (kind, end + 1 + span(after_dot, is_symbol));
                }
                _ => return (ConstructorName, end),
            }
        }
    }
}

/// The length of the block comment that the text starts with, if that is closed.
pub(crate) fn closed_comment(text: &str) -> Option<usize> {
    let (mut position, mut depth) = (0, 0);
    loop {
        match text.as_bytes().get(position..position + 2)? {
            b"{-" => depth += 1,
            b"-}" if depth == 1 => return Some(position + 2),
            b"-}" => depth -= 1,
            _ => {
                position += 1;
                continue;
            }
        }
        position += 2;
    }
}

/// The pragmas whose contents GHC reads as code. Any other is a comment.
const CODE_PRAGMAS: &str = "ANN COMPLETE CTYPE DEPRECATED INCOHERENT INLINABLE INLINE INLINEABLE \
    MINIMAL NOINLINE NOTINLINE NOUNPACK OPAQUE OVERLAPPABLE OVERLAPPING OVERLAPS RULES SCC SOURCE \
    SPECIALISE SPECIALIZE UNPACK WARNING";

fn is_code_pragma(text: &str) -> bool {
    let rest = text.strip_prefix("{-#").unwrap_or_default().trim_start();
    let keyword = &rest[..span(rest, is_name_part)];
    CODE_PRAGMAS.split(' ').any(|known| known.eq_ignore_ascii_case(keyword))
}

/// The length of the pragma of code that the text starts with, if that is closed. A `{-` in one of
/// its strings or line comments opens nothing.
fn code_pragma(text: &str) -> Option<usize> {
    let mut rest = text.strip_prefix("{-#")?;
    while !rest.starts_with("#-}") {
        let length = match rest.chars().next()? {
            '"' => string(rest)?,
            '\'' => character(rest).unwrap_or(1),
            '{' if rest.starts_with("{-") => closed_comment(rest)?,
            first if is_name_part(first) => span(rest, is_name_part),
            first if is_symbol(first) => match &rest[..span(rest, is_symbol)] {
                dashes if is_comment_start(dashes) => rest.find('\n')?,
                symbol if rest[symbol.len()..].starts_with('}') => symbol.strip_suffix("#-")?.len(),
                symbol => symbol.len(),
            },
            first => first.len_utf8(),
        };
        rest = &rest[length..];
    }
    Some(text.len() - rest.len() + "#-}".len())
}

fn is_comment_start(symbol: &str) -> bool {
    symbol.len() > 1 && symbol.bytes().all(|byte| byte == b'-')
}

pub(crate) fn symbol_kind(symbol: &str) -> SyntaxKind {
    match symbol {
        "∷" => DoubleColon,
        "→" | "⊸" => RightArrow,
        "←" => LeftArrow,
        "⇒" => FatArrow,
        _ if symbol.starts_with(':') && symbol != "::" => ConstructorSymbol,
        _ => SyntaxKind::from_spelling(symbol).unwrap_or(VariableSymbol),
    }
}

/// The rest of `(→)`, which names an operator where the arrows are not reserved.
fn is_enclosed_arrow(text: &str) -> bool {
    text.strip_prefix(['∷', '→', '←', '⇒', '⊸']).is_some_and(|rest| rest.starts_with(')'))
}

/// `# 12 "File.hs"`, `#line 12 "File.hs"` or `#pragma ..`, which GHC passes over with or without `CPP`.
fn is_line_marker(text: &str) -> bool {
    let Some(rest) = text.strip_prefix('#') else { return false };
    let number = rest.strip_prefix("line").unwrap_or(rest).trim_start_matches(' ');
    let file = number.trim_start_matches(|next: char| next.is_ascii_digit());
    (file.len() < number.len() && file.starts_with(" \"")) || rest.starts_with("pragma ")
}

/// The length of the rest of a Template Haskell quotation, in which others may be nested.
fn quoted_code(text: &str) -> Option<usize> {
    let mut depth = 0;
    for (bar, _) in text.match_indices('|') {
        if ["[", "[e", "[d", "[t", "[p"].iter().any(|open| text[..bar].ends_with(open)) {
            depth += 1;
            if depth > size::UNCLOSED {
                break;
            }
        } else if text[bar + 1..].starts_with(']') {
            if depth == 0 {
                return Some(bar + 2);
            }
            depth -= 1;
        }
    }
    // `[e|e<-es]` in a quotation opens nothing.
    Some(text.find("|]")? + 2)
}

/// Whether a symbol directly after this text touches an operand. A comment or a pragma is none.
pub(crate) fn ends_in_operand(text: &str) -> bool {
    text.ends_with(|last: char| last.is_alphanumeric() || "_')]}\"".contains(last))
        && !text.ends_with("-}")
}

fn span(text: &str, accepts: impl Fn(char) -> bool) -> usize {
    text.find(|next| !accepts(next)).unwrap_or(text.len())
}

fn is_name_part(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '\'' | '\u{300}'..='\u{36f}')
}

pub(crate) fn is_symbol(character: char) -> bool {
    match character {
        '!' | '#' | '$' | '%' | '&' | '*' | '+' | '.' | '/' | '<' | '=' | '>' | '?' | '@'
        | '\\' | '^' | '|' | '-' | '~' | ':' => true,
        '\u{feff}' | '\u{fffd}' => false,
        _ => {
            !(character.is_ascii()
                || is_name_part(character)
                || character.is_whitespace()
                || character.is_control())
        }
    }
}

pub(crate) fn string(text: &str) -> Option<usize> {
    let mut characters = text.char_indices().skip(1);
    loop {
        match characters.next()? {
            (end, '"') => return Some(end + 1),
            (_, '\n') => return None,
            (_, '\\') => match characters.next()?.1 {
                '^' => _ = characters.next(),
                gap if gap.is_whitespace() => {
                    _ = characters.find(|(_, next)| !next.is_whitespace());
                }
                _ => {}
            },
            _ => {}
        }
    }
}

fn multiline_string(text: &str) -> Option<usize> {
    let mut characters = text.char_indices().skip(TRIPLE_QUOTE.len());
    loop {
        match characters.next()? {
            (end, '"') if text[end..].starts_with(TRIPLE_QUOTE) => {
                return Some(end + TRIPLE_QUOTE.len());
            }
            (_, '\\') if characters.next()?.1.is_whitespace() => {
                characters.find(|(_, next)| !next.is_whitespace());
            }
            _ => {}
        }
    }
}

/// The length of `0x1.8p3`, if the text starts with such a number.
fn hexadecimal_float(text: &str) -> Option<usize> {
    fn digits(text: &str, radix: u32) -> Option<&str> {
        let rest = text.trim_start_matches(|next: char| next.is_digit(radix) || next == '_');
        text.starts_with(|next: char| next.is_digit(radix)).then_some(rest)
    }
    let whole = digits(text.strip_prefix('0')?.strip_prefix(['x', 'X'])?, 16)?;
    let fraction = whole.strip_prefix('.').and_then(|rest| digits(rest, 16));
    let marked = fraction.unwrap_or(whole).strip_prefix(['p', 'P']);
    let exponent =
        marked.and_then(|rest| digits(rest.strip_prefix(['+', '-']).unwrap_or(rest), 10));
    Some(text.len() - exponent.or(fraction)?.len())
}

fn character(text: &str) -> Option<usize> {
    let mut characters = text.char_indices().skip(1);
    let (end, closing) = match characters.next()?.1 {
        '\\' => {
            characters.skip(1).take(10).find(|(_, next)| *next == '\'' || next.is_whitespace())?
        }
        '\'' | '\n' => return None,
        _ => characters.next()?,
    };
    (closing == '\'').then_some(end + 1)
}

fn number(text: &str) -> (SyntaxKind, usize) {
    let digits = |from: usize, radix: u32| {
        let rest = text.get(from..).unwrap_or_default();
        rest[..span(rest, |next| next.is_digit(radix) || next == '_')].trim_end_matches('_').len()
    };
    let radix =
        text.strip_prefix('0').and_then(|rest| crate::literal::radix_of(rest.chars().next()?));
    if let Some(length) = radix.map(|radix| digits(2, radix)).filter(|length| *length > 0) {
        return (Integer, 2 + length);
    }
    let whole = digits(0, 10);
    let mut end = whole;
    if text[end..].starts_with('.')
        && text[end + 1..].starts_with(|next: char| next.is_ascii_digit())
    {
        end += 1 + digits(end + 1, 10);
    }
    if text[end..].starts_with(['e', 'E']) {
        let exponent = end + 1 + usize::from(text[end + 1..].starts_with(['+', '-']));
        if digits(exponent, 10) > 0 {
            end = exponent + digits(exponent, 10);
        }
    }
    (if end == whole { Integer } else { Float }, end)
}
