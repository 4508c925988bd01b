//! What the lexer and the parser report.

use rowan::TextRange;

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
    /// Code that may well be right, but that we cannot read, such as a use of a preprocessor macro.
    Unsupported,
}
