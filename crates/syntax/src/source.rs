//! A file's text as the lexer sees it: with prose and preprocessor lines blanked out.

mod prepare;

use std::borrow::Cow;
use std::ops::Range;

use crate::builder::{Builder, Piece};
use crate::expansion::Origins;
use crate::lexer::Token;
use crate::{Extensions, SyntaxError, SyntaxKind};

pub(crate) struct Source<'a> {
    /// As long as the text, so that offsets agree.
    pub(crate) code: Cow<'a, str>,
    pub(crate) extensions: Extensions,
    pub(crate) ghc_options: Vec<String>,
    /// What was blanked out, in order.
    hidden: Vec<(Range<usize>, SyntaxKind)>,
    /// What the preprocessor makes of the code, if that is more than leaving lines out.
    pub(crate) expansion: Option<(String, Origins)>,
    /// Those whose ranges are in the expansion.
    pub(crate) expansion_errors: Vec<SyntaxError>,
    pub(crate) errors: Vec<SyntaxError>,
}

impl<'a> Source<'a> {
    /// For a text that needs no preprocessing.
    pub(crate) fn plain(text: &'a str, extensions: Extensions) -> Self {
        let (ghc_options, hidden, expansion, expansion_errors, errors) = Default::default();
        Source {
            code: text.into(),
            extensions,
            ghc_options,
            hidden,
            expansion,
            expansion_errors,
            errors,
        }
    }

    /// Whether the lexer sees the text just as it is written.
    pub(crate) fn is_plain(&self) -> bool {
        self.hidden.is_empty() && self.expansion.is_none() && self.errors.is_empty()
    }

    /// Adds a comment or white space, giving what was blanked out tokens of its own.
    pub(crate) fn add_trivia(
        &self,
        token: Token,
        builder: &mut Builder<'_>,
        trivia: &mut Vec<Piece>,
    ) {
        let mut start = token.start;
        let mut add = |kind, end: usize| {
            if start < end {
                trivia.push(builder.token(kind, start..end));
                start = end;
            }
        };
        if token.kind == SyntaxKind::Whitespace {
            let first = self.hidden.partition_point(|(range, _)| range.end <= token.start);
            for (range, kind) in
                self.hidden[first..].iter().take_while(|(range, _)| range.start < token.end)
            {
                add(SyntaxKind::Whitespace, range.start);
                add(*kind, range.end.min(token.end));
            }
        }
        add(token.kind, token.end);
    }
}
