//! What the lexer and the parser report.

use std::ops::Range;

use rowan::TextRange;

use crate::tree::text_range;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SyntaxError {
    /// Lies within the declaration or annotation item that it spoils.
    pub range: TextRange,
    pub kind: SyntaxErrorKind,
    pub message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SyntaxErrorKind {
    /// A mistake in the Haskell code.
    Code,
    /// A mistake inside an annotation. The code around it is unaffected.
    Annotation,
    /// Code that may well be right, but that we cannot read.
    Unsupported,
    /// It is not known what text the compiler sees, so nothing can be concluded from the tree.
    Undecided,
    /// Text that looks like an annotation, but is none.
    Ignored,
}

impl SyntaxError {
    pub(crate) fn new(
        range: Range<usize>,
        kind: SyntaxErrorKind,
        message: impl Into<String>,
    ) -> Self {
        Self { range: text_range(range), kind, message: message.into() }
    }
}
