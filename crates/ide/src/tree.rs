//! Ways into a file's syntax tree.

use hir::{Db, SourceFile, TextSize};
use syntax::{SyntaxKind, SyntaxNode, SyntaxToken};

pub(crate) fn root(db: &dyn Db, file: SourceFile) -> SyntaxNode {
    hir::parse(db, file).syntax()
}

/// The token that holds `offset`, or else the one that ends there. Never space or a comment.
pub(crate) fn token_at(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<SyntaxToken> {
    let root = Some(root(db, file)).filter(|it| it.text_range().contains_inclusive(offset))?;
    root.token_at_offset(offset).filter(|token| !token.kind().is_trivia()).last()
}

pub(crate) fn is_in_annotation(node: &SyntaxNode) -> bool {
    node.ancestors().any(|it| it.kind() == SyntaxKind::Annotation)
}
