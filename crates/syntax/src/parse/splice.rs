//! Parses only the top-level declarations around an edit, and reuses the rest of the earlier tree.
//!
//! At a declaration that starts in the first column, the lexer and the parser are in the state in
//! which they start a file. So the text between two such *anchors* can be parsed alone, provided that
//! nothing looks far past an anchor: see [`is_separable`].

use std::ops::Range;

use limits::size;
use rowan::{GreenNodeData, Language, TextRange};

use super::{Parse, parse_source};
use crate::SyntaxKind::{self, *};
use crate::ast::{self, AstNode};
use crate::lexer::{Token, closed_comment};
use crate::source::Source;
use crate::tree::text_range;
use crate::{Extension, Haskell, SyntaxError};

/// Each lets the lexer or the parser look any distance ahead, and then take another reading.
const FARSIGHTED: [Extension; 4] = [
    Extension::QuasiQuotes,
    Extension::TemplateHaskellQuotes,
    Extension::MultilineStrings,
    Extension::OrPatterns,
];

/// Whether each top-level declaration is read without regard to any but its neighbours. An unclosed
/// comment seeks its end in all the rest of the file, and an open brace turns layout off.
pub(super) fn is_separable(source: &Source<'_>, tokens: &[Token], annotations: &[Token]) -> bool {
    let mut braces = 0usize;
    let is_local = |token: &Token| {
        let is_outdented = braces > 0 && token.starts_line && token.column == 1;
        match token.kind {
            OpenBrace => braces += 1,
            CloseBrace => braces = braces.saturating_sub(1),
            _ => {}
        }
        !is_outdented && token.kind != Unknown
    };
    let is_closed = |annotation: &Token| {
        let text = &source.code[annotation.start..annotation.end];
        text.ends_with("@-}") && closed_comment(text).is_some()
    };
    allows_splicing(source)
        && tokens.iter().all(is_local)
        && braces == 0
        && annotations.iter().all(is_closed)
}

fn allows_splicing(source: &Source<'_>) -> bool {
    source.is_plain()
        && source.code.len() <= size::FILE_TOKENS
        && !FARSIGHTED.iter().any(|extension| source.extensions.contains(*extension))
}

impl Parse {
    /// What a full parse of `source` would give, if it can be had from this parse of `old`.
    pub(crate) fn splice(&self, old: &str, source: &Source<'_>) -> Option<Parse> {
        let new = &*source.code;
        let is_alike = self.is_separable
            && self.expansion.is_none()
            && allows_splicing(source)
            && (self.extensions, &self.ghc_options) == (source.extensions, &source.ghc_options);
        let anchors = is_alike.then(|| self.anchors(old))??;
        let edit = changed(old, new);
        // The declaration before the edited one looks at the first tokens of that.
        let before = anchors.partition_point(|anchor| anchor.offset < edit.start);
        let first = anchors[before.checked_sub(2)?];
        let after = anchors.partition_point(|anchor| anchor.offset <= edit.end);
        let end = Child { index: self.green.children().len(), offset: old.len(), kind: End };
        // The one behind it is parsed too, only to see that it still starts a declaration.
        let [kept, beyond] = [after, after + 1].map(|next| *anchors.get(next).unwrap_or(&end));
        let moved = |offset: usize| offset + new.len() - old.len();

        let text = &new[first.offset..moved(beyond.offset)];
        let window = parse_source(text, Source::plain(text, source.extensions));
        let length = moved(kept.offset) - first.offset;
        let count = match kept.kind {
            End => window.green.children().len(),
            kind => {
                let is_kept = |child: &Child| (child.offset, child.kind) == (length, kind);
                children(&window.green).find(is_kept)?.index
            }
        };
        // An error with an empty range belongs to no declaration.
        let mut errors = self.errors.iter().chain(&window.errors);
        if !window.is_separable || errors.any(|error| error.range.is_empty()) {
            return None;
        }

        let seam = Seam { old: first.offset..kept.offset, length };
        let fresh = window.green.children().take(count).map(|child| child.to_owned());
        Some(Parse {
            green: self.green.splice_children(first.index..kept.index, fresh),
            errors: seam.join(&self.errors, &window.errors, |SyntaxError { range, .. }| range),
            annotations: seam.join(&self.annotations, &window.annotations, |range| range),
            ghc_options: self.ghc_options.clone(),
            ..window
        })
    }

    /// The declarations without errors that start in the first column. `None` unless the module's
    /// layout is in that column.
    fn anchors(&self, text: &str) -> Option<Vec<Child>> {
        let starts_line = |child: &Child| child.offset == 0 || text[..child.offset].ends_with('\n');
        let is_code = |(child, _): &(Child, usize)| {
            !child.kind.is_trivia() && !matches!(child.kind, Annotation | ModuleHeader)
        };
        let lengths = self.green.children().map(|child| usize::from(child.text_len()));
        let mut code = children(&self.green).zip(lengths).filter(is_code).peekable();
        starts_line(&code.peek()?.0).then_some(())?;
        let anchors = code.filter(|(child, length)| {
            (child.kind == Import || ast::Declaration::can_cast(child.kind))
                && starts_line(child)
                && self.errors_in(text_range(child.offset..child.offset + length)).is_empty()
        });
        Some(anchors.map(|(child, _)| child).collect())
    }
}

/// A node or token directly under the root.
#[derive(Clone, Copy)]
struct Child {
    index: usize,
    offset: usize,
    kind: SyntaxKind,
}

fn children(root: &GreenNodeData) -> impl Iterator<Item = Child> {
    root.children().enumerate().scan(0, |end, (index, child)| {
        let offset = std::mem::replace(end, *end + usize::from(child.text_len()));
        Some(Child { index, offset, kind: Haskell::kind_from_raw(child.kind()) })
    })
}

/// The bytes of `old` between what the two texts have in common at their start and at their end.
fn changed(old: &str, new: &str) -> Range<usize> {
    let start = old.bytes().zip(new.bytes()).take_while(|(left, right)| left == right).count();
    let [old_end, new_end] = [old, new].map(|text| text.as_bytes()[start..].iter().rev());
    start..old.len() - old_end.zip(new_end).take_while(|(left, right)| left == right).count()
}

/// The part of the old text that is replaced, and the length of what takes its place.
struct Seam {
    old: Range<usize>,
    length: usize,
}

impl Seam {
    /// The items of the old text around the seam, and those of the window inside it, each with its
    /// range in the new text.
    fn join<T: Clone>(
        &self,
        old: &[T],
        window: &[T],
        range_of: fn(&mut T) -> &mut TextRange,
    ) -> Vec<T> {
        let parts = [
            (old, 0..self.old.start, 0),
            (window, 0..self.length, self.old.start),
            (old, self.old.end..usize::MAX, self.old.start + self.length),
        ];
        let mut joined = Vec::new();
        for (items, from, to) in parts {
            for mut item in items.iter().cloned() {
                let range = range_of(&mut item);
                if from.contains(&range.start().into()) {
                    let start = usize::from(range.start()) - from.start + to;
                    *range = text_range(start..start + usize::from(range.len()));
                    joined.push(item);
                }
            }
        }
        joined
    }
}
