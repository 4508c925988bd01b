//! The parser's state: a cursor over tokens that respects layout, and the nodes made so far.
//!
//! Nodes are recorded when they end, by their range, so any stretch can be wrapped afterwards and
//! an attempt is undone by truncation. After an error the parser sees only `End` until it recovers.

use std::ops::Range;

use limits::size;

use crate::SyntaxKind::{self, *};
use crate::lexer::{Lexer, Token, ends_in_operand, is_symbol, symbol_kind};
use crate::tree::text_range;
use crate::{Extension, SyntaxError, SyntaxErrorKind};

pub(crate) enum Event {
    Token(SyntaxKind, Range<usize>),
    Node(SyntaxKind, Range<usize>),
}

pub(crate) struct Parser<'a> {
    text: &'a str,
    pub(crate) tokens: &'a [Token],
    /// The annotations among the tokens, which blocks take in as children.
    pub(crate) annotations: &'a [Token],
    lexer: Lexer,
    pub(crate) cursor: Cursor,
    pub(crate) events: Vec<Event>,
    pub(crate) errors: Vec<SyntaxError>,
    depth: usize,
    /// The current error is that a limit was reached, so no other reading is tried.
    is_past_limit: bool,
    pub(crate) backtracking: Backtracking,
}

/// The cost of the failed attempts within one declaration.
#[derive(Default)]
pub(crate) struct Backtracking {
    start: usize,
    furthest: usize,
    undone: usize,
}

impl Backtracking {
    pub(crate) fn starting_at(start: usize) -> Self {
        Backtracking { start, furthest: start, undone: 0 }
    }

    /// Notes that these tokens are to be read again. False if that is too much.
    fn undo(&mut self, tokens: Range<usize>) -> bool {
        self.furthest = self.furthest.max(tokens.end);
        self.undone += tokens.len();
        self.undone <= size::SPARE_REREADINGS + size::REREADINGS * (self.furthest - self.start)
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Cursor {
    pub(crate) position: usize,
    /// How much of the current symbol is consumed: `>.` may be two tokens in an annotation.
    split: usize,
    /// Where the last token or node ended.
    pub(crate) end: usize,
    /// A line that starts at or before this column ends the current item. Zero between braces.
    pub(crate) indent: usize,
    /// The first token of the current item.
    pub(crate) item: usize,
    pub(crate) has_failed: bool,
    /// Set in the first type of a relational annotation, where `~` is no type operator.
    pub(crate) ends_at_tilde: bool,
}

impl<'a> Parser<'a> {
    pub(crate) fn new(
        text: &'a str,
        tokens: &'a [Token],
        annotations: &'a [Token],
        lexer: Lexer,
    ) -> Self {
        let (cursor, events, errors) = Default::default();
        Parser {
            text,
            tokens,
            annotations,
            lexer,
            cursor,
            events,
            errors,
            depth: 0,
            is_past_limit: false,
            backtracking: Backtracking::default(),
        }
    }

    pub(crate) fn in_annotation(&self) -> bool {
        self.lexer.in_annotation
    }

    pub(crate) fn has(&self, extension: Extension) -> bool {
        self.lexer.extensions.contains(extension)
    }

    /// The token this far ahead, unless layout puts it outside the current item.
    fn token(&self, ahead: usize) -> Option<&Token> {
        let index = self.cursor.position + ahead;
        let token = self.tokens.get(index).filter(|_| !self.cursor.has_failed)?;
        let is_started = index == self.cursor.item || (ahead == 0 && self.cursor.split > 0);
        (!token.starts_line || token.column > self.cursor.indent || is_started).then_some(token)
    }

    pub(crate) fn nth(&self, ahead: usize) -> SyntaxKind {
        match self.token(ahead) {
            Some(_) if ahead == 0 && self.cursor.split > 0 => symbol_kind(self.text()),
            Some(token) => token.kind,
            None => End,
        }
    }

    pub(crate) fn current(&self) -> SyntaxKind {
        self.nth(0)
    }

    pub(crate) fn previous(&self) -> Option<SyntaxKind> {
        Some(self.tokens.get(self.cursor.position.checked_sub(1)?)?.kind)
    }

    pub(crate) fn nth_text(&self, ahead: usize) -> &'a str {
        let split = if ahead == 0 { self.cursor.split } else { 0 };
        self.token(ahead).map_or("", |token| &self.text[token.start + split..token.end])
    }

    pub(crate) fn text(&self) -> &'a str {
        self.nth_text(0)
    }

    pub(crate) fn at(&self, kind: SyntaxKind) -> bool {
        self.current() == kind
    }

    pub(crate) fn at_text(&self, text: &str) -> bool {
        self.text() == text
    }

    /// Whether the current token is this symbol, with space before it and none after: `f !x`.
    pub(crate) fn at_prefix(&self, symbol: &str) -> bool {
        let Some(token) = self.token(0).filter(|_| self.at_text(symbol)) else { return false };
        let opens = |next: char| next.is_alphanumeric() || "_'([{\"".contains(next);
        let (before, after) = (&self.text[..token.start], &self.text[token.end..]);
        !ends_in_operand(before) && after.starts_with(opens) && !after.starts_with("{-")
    }

    /// Whether a dot and a field's name come next, with nothing between them.
    pub(crate) fn at_field(&self, ahead: usize) -> bool {
        let pair = self.token(ahead).zip(self.token(ahead + 1));
        self.has(Extension::OverloadedRecordDot)
            && !self.in_annotation()
            && self.nth_text(ahead) == "."
            && pair.is_some_and(|(dot, name)| dot.end == name.start && name.kind == VariableName)
            && !self.nth_text(ahead + 1).contains('.')
    }

    /// Whether nothing lies between the current token and the one before.
    pub(crate) fn is_adjacent(&self) -> bool {
        self.mark() == self.cursor.end
    }

    /// Where a node that starts at the current token starts.
    pub(crate) fn mark(&self) -> usize {
        self.tokens
            .get(self.cursor.position)
            .map_or(self.text.len(), |token| token.start + self.cursor.split)
    }

    /// Makes a node of all that was consumed since `start`, if anything was.
    pub(crate) fn finish(&mut self, start: usize, kind: SyntaxKind) {
        if start < self.cursor.end {
            self.events.push(Event::Node(kind, start..self.cursor.end));
        }
    }

    pub(crate) fn node(&mut self, kind: SyntaxKind, parse: impl FnOnce(&mut Self)) {
        let start = self.mark();
        parse(self);
        self.finish(start, kind);
    }

    pub(crate) fn bump(&mut self) {
        self.bump_as(self.current());
    }

    pub(crate) fn bump_as(&mut self, kind: SyntaxKind) {
        if self.token(0).is_some() {
            self.bump_joined(kind, 1);
        }
    }

    /// Consumes `count` tokens as one, whatever the layout.
    pub(crate) fn bump_joined(&mut self, kind: SyntaxKind, count: usize) {
        if let Some(last) = self.tokens.get(self.cursor.position + count - 1) {
            self.events.push(Event::Token(kind, self.mark()..last.end));
            self.cursor = Cursor {
                position: self.cursor.position + count,
                split: 0,
                end: last.end,
                ..self.cursor
            };
        }
    }

    pub(crate) fn eat(&mut self, kind: SyntaxKind) -> bool {
        self.at(kind) && {
            self.bump();
            true
        }
    }

    /// Consumes a word that is a keyword only here.
    pub(crate) fn eat_word(&mut self, word: &str) -> bool {
        self.at_text(word) && {
            self.bump_as(if self.current().is_keyword() {
                self.current()
            } else {
                ContextualKeyword
            });
            true
        }
    }

    /// Consumes a symbol that may be only the start of the current token.
    pub(crate) fn eat_symbol(&mut self, symbol: &str) -> bool {
        match self.text().strip_prefix(symbol) {
            Some("") => self.bump(),
            Some(rest) if rest.starts_with(is_symbol) => {
                let start = self.mark();
                self.cursor.split += symbol.len();
                self.cursor.end = start + symbol.len();
                self.events.push(Event::Token(symbol_kind(symbol), start..self.cursor.end));
            }
            _ => return false,
        }
        true
    }

    pub(crate) fn expect(&mut self, kind: SyntaxKind) {
        let spelling = kind.spelling().unwrap_or_default();
        if !(self.eat(kind)
            || (self.in_annotation()
                && spelling.starts_with(is_symbol)
                && self.eat_symbol(spelling)))
        {
            self.expected(&format!("`{spelling}`"));
        }
    }

    pub(crate) fn expect_symbol(&mut self, symbol: &str) {
        if !self.eat_symbol(symbol) {
            self.expected(&format!("`{symbol}`"));
        }
    }

    pub(crate) fn expected(&mut self, what: &str) {
        let text = self.text();
        self.error(match self.current() {
            End => format!("expected {what} after this"),
            Unknown if text.starts_with('"') => "this string is not closed".to_owned(),
            Unknown if text.starts_with("{-") => "this comment is not closed".to_owned(),
            _ => format!(
                "expected {what}, but found `{}`",
                text.chars().take(40).collect::<std::string::String>()
            ),
        });
    }

    pub(crate) fn error(&mut self, message: std::string::String) {
        let kind =
            if self.in_annotation() { SyntaxErrorKind::Annotation } else { SyntaxErrorKind::Code };
        self.report(kind, message);
    }

    /// Gives up on what may well be right, but is past a limit.
    pub(crate) fn refuse(&mut self, reason: std::string::String) {
        self.is_past_limit |= !self.cursor.has_failed;
        match self.in_annotation() {
            true => self.error(reason),
            false => self.report(SyntaxErrorKind::Unsupported, reason + ", so it is not checked"),
        }
    }

    /// Reports at the current token or, at the end of an item, at the last one.
    pub(crate) fn report(&mut self, kind: SyntaxErrorKind, message: std::string::String) {
        if !self.cursor.has_failed {
            let previous = || self.tokens.get(self.cursor.position.checked_sub(1)?);
            let range =
                self.token(0).or_else(previous).map_or(0..0, |token| token.start..token.end);
            self.errors.push(SyntaxError { range: text_range(range), kind, message });
            self.cursor.has_failed = true;
        }
    }

    /// Keeps what `parse` consumed only if it returns true without an error.
    pub(crate) fn attempt(&mut self, parse: impl FnOnce(&mut Self) -> bool) -> bool {
        let (cursor, events, errors) = (self.cursor, self.events.len(), self.errors.len());
        self.is_past_limit &= cursor.has_failed;
        let succeeded = !cursor.has_failed && parse(self) && !self.cursor.has_failed;
        // Do not backtrack from a limit: no other parse is shallower, and trying them all takes
        // exponential time.
        if !succeeded && !self.is_past_limit {
            let is_affordable = self.backtracking.undo(cursor.position..self.cursor.position);
            self.cursor = cursor;
            self.events.truncate(events);
            self.errors.truncate(errors);
            if !is_affordable {
                self.refuse(format!(
                    "this has too many nested brackets that can be read in two ways, and needs \
                     more than {} readings",
                    size::REREADINGS
                ));
            }
        }
        succeeded
    }

    pub(crate) fn nested(&mut self, parse: impl FnOnce(&mut Self)) {
        if self.depth == size::NESTING {
            self.is_past_limit = true;
            return self.error(format!("this is nested more than {} levels deep", size::NESTING));
        }
        self.depth += 1;
        parse(self);
        self.depth -= 1;
    }

    /// Items separated by commas, up to and including `close`.
    pub(crate) fn list(&mut self, close: SyntaxKind, mut item: impl FnMut(&mut Self)) {
        if !self.at(close) {
            self.separated(&mut item);
        }
        self.expect(close);
    }

    pub(crate) fn separated(&mut self, mut item: impl FnMut(&mut Self)) {
        item(self);
        while self.eat(Comma) {
            item(self);
        }
    }

    /// Whether a token that `is_sought` accepts lies directly inside the bracket that opens here.
    pub(crate) fn encloses(&self, is_sought: impl Fn(&str) -> bool) -> bool {
        let mut depth = 0;
        for ahead in 0.. {
            match self.nth(ahead) {
                End => break,
                // Too deep to parse. Stop here, as this scan runs once for each level and would be
                // quadratic.
                _ if depth > size::NESTING => break,
                OpenParenthesis | OpenBracket | OpenBrace => depth += 1,
                CloseParenthesis | CloseBracket | CloseBrace if depth <= 1 => break,
                CloseParenthesis | CloseBracket | CloseBrace => depth -= 1,
                _ if depth == 1 && is_sought(self.nth_text(ahead)) => return true,
                _ => {}
            }
        }
        false
    }
}
