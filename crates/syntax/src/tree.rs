//! The untyped tree: rowan's types at our kinds.

use std::ops::Range;

use rowan::{TextRange, TextSize};

use crate::SyntaxKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Haskell {}

impl rowan::Language for Haskell {
    type Kind = SyntaxKind;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> SyntaxKind {
        SyntaxKind::ALL.get(usize::from(raw.0)).copied().unwrap_or(SyntaxKind::Unknown)
    }

    fn kind_to_raw(kind: SyntaxKind) -> rowan::SyntaxKind {
        rowan::SyntaxKind(kind as u16)
    }
}

pub type SyntaxNode = rowan::SyntaxNode<Haskell>;
pub type SyntaxToken = rowan::SyntaxToken<Haskell>;
pub type SyntaxElement = rowan::SyntaxElement<Haskell>;

impl SyntaxKind {
    /// Whether this is a token that means nothing to the grammar.
    pub fn is_trivia(self) -> bool {
        (Self::Whitespace..=Self::InactiveCode).contains(&self)
    }

    pub fn is_keyword(self) -> bool {
        self == Self::ContextualKeyword || (Self::CaseKeyword..=Self::WhereKeyword).contains(&self)
    }

    pub fn is_literal(self) -> bool {
        (Self::Integer..=Self::String).contains(&self)
    }
}

pub(crate) fn text_range(range: Range<usize>) -> TextRange {
    TextRange::new(TextSize::new(range.start as u32), TextSize::new(range.end as u32))
}
