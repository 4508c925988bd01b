//! Blocks, by indentation or between braces, and recovery from an error inside one item.

use crate::SyntaxKind::{self, *};
use crate::parser::{Backtracking, Event, Parser};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Block {
    /// An error spoils the enclosing declaration. A token that no item can use ends the block.
    Local,
    /// Like `Local`, but it may be indented no further than the block around it.
    Statements,
    /// An error spoils one item.
    Declarations,
}

impl Parser<'_> {
    /// Parses a block and returns its column, or zero if it has braces or is empty.
    pub(crate) fn block(&mut self, block: Block, mut item: impl FnMut(&mut Self)) -> usize {
        if self.at(OpenBrace) {
            self.braced(|p| {
                while !p.at(CloseBrace) && !p.at(End) {
                    if !p.eat(Semicolon) {
                        item(p);
                        if !p.at(CloseBrace) {
                            p.expect(Semicolon);
                        }
                    }
                }
            });
            return 0;
        }
        let (indent, enclosing) = (self.cursor.indent, self.cursor.item);
        let least = if block == Block::Statements { indent } else { indent + 1 };
        let first = self.tokens.get(self.cursor.position).filter(|first| first.column >= least);
        let Some(column) = first.map(|first| first.column).filter(|_| !self.cursor.has_failed)
        else {
            return 0;
        };
        self.cursor.indent = column;
        while let Some(next) =
            self.tokens.get(self.cursor.position).filter(|_| !self.cursor.has_failed)
        {
            let is_module = block == Block::Declarations && indent == 0;
            if !is_module
                && ((next.starts_line && next.column < column) || cannot_start_item(next.kind))
            {
                break;
            }
            self.cursor.item = self.cursor.position;
            if block != Block::Declarations && self.at_continuation() {
                break;
            }
            if self.eat(Semicolon) {
                continue;
            }
            if block == Block::Declarations {
                self.recovering(&mut item);
            } else {
                item(self);
            }
            if !self.at(End) && !self.at(Semicolon) {
                break;
            }
        }
        (self.cursor.indent, self.cursor.item) = (indent, enclosing);
        column
    }

    /// Whether the token can only go on with what the block is part of, as `>>` does under a
    /// statement of `do`.
    fn at_continuation(&self) -> bool {
        match self.current() {
            ConstructorSymbol | DoubleColon => true,
            VariableSymbol if matches!(self.text(), "-" | "!" | "~") => false,
            VariableSymbol => !["$", "$$", "%"].iter().any(|symbol| self.at_prefix(symbol)),
            _ => false,
        }
    }

    /// `{`, what `inside` parses with no regard to indentation, and `}`.
    pub(crate) fn braced(&mut self, inside: impl FnOnce(&mut Self)) {
        self.expect(OpenBrace);
        let indent = std::mem::take(&mut self.cursor.indent);
        inside(self);
        self.expect(CloseBrace);
        self.cursor.indent = indent;
    }

    /// Parses an item, which takes in whatever is left of it after an error.
    pub(crate) fn recovering(&mut self, item: impl FnOnce(&mut Self)) {
        let start = self.mark();
        self.backtracking = Backtracking::starting_at(self.cursor.position);
        item(self);
        if !self.at(End) && !self.at(Semicolon) {
            self.error(format!(
                "did not expect `{}` here",
                self.text().chars().take(40).collect::<std::string::String>()
            ));
        }
        if !std::mem::take(&mut self.cursor.has_failed) {
            return;
        }
        let spoiled = match self.events.last() {
            Some(Event::Node(kind, range)) if range.start == start => Some(*kind),
            _ => None,
        };
        self.events.truncate(self.events.len() - usize::from(spoiled.is_some()));
        self.node(Error, Self::skip_item);
        self.finish(start, spoiled.unwrap_or(Error));
    }

    pub(crate) fn skip_item(&mut self) {
        while !self.at(End) {
            self.bump();
        }
    }

    /// A `Declarations` node, which also holds the annotations before, between and under its items.
    pub(crate) fn declarations(&mut self, block: Block, item: impl FnMut(&mut Self)) {
        let (all, from) = (self.annotations, self.cursor.end);
        let after =
            |offset: usize| &all[all.partition_point(|annotation| annotation.start < offset)..];
        let first = self.mark();
        let column = self.block(block, item);
        if self.cursor.end > first {
            let next = self.mark();
            let under = after(self.cursor.end).iter().take_while(|annotation| {
                annotation.start < next && column > 1 && annotation.column >= column
            });
            self.cursor.end = under.last().map_or(self.cursor.end, |last| last.end);
            self.finish(
                after(from).first().map_or(first, |annotation| annotation.start.min(first)),
                Declarations,
            );
        }
    }

    /// Consumes a keyword that may stand in the column of the statement that it continues.
    pub(crate) fn expect_continuation(&mut self, keyword: SyntaxKind) {
        let kind_at =
            |ahead: usize| self.tokens.get(self.cursor.position + ahead).map(|token| token.kind);
        let semicolons = usize::from(kind_at(0) == Some(Semicolon));
        if self.cursor.has_failed || kind_at(semicolons) != Some(keyword) {
            return self.expect(keyword);
        }
        if semicolons > 0 {
            self.bump_joined(Semicolon, 1);
        }
        self.bump_joined(keyword, 1);
    }
}

fn cannot_start_item(kind: SyntaxKind) -> bool {
    matches!(
        kind,
        WhereKeyword
            | ThenKeyword
            | ElseKeyword
            | OfKeyword
            | InKeyword
            | Comma
            | Bar
            | Backtick
            | CloseParenthesis
            | CloseBracket
            | CloseBrace
    )
}
