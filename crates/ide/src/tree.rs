//! Ways into a file's syntax tree.

use hir::{Db, SourceFile, TextRange, TextSize};
use syntax::{SyntaxKind, SyntaxNode, SyntaxToken};

pub(crate) fn root(db: &dyn Db, file: SourceFile) -> SyntaxNode {
    hir::parse(db, file).syntax()
}

/// The token that holds `offset`, or else the one that ends there. Never space or a comment.
pub(crate) fn token_at(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<SyntaxToken> {
    let root = Some(root(db, file)).filter(|root| root.text_range().contains_inclusive(offset))?;
    // `token_at_offset` would go through all the file's declarations.
    let around = offset.checked_sub(1.into()).map(|before| TextRange::at(before, 2.into()));
    let declaration = around.and_then(|range| root.child_or_token_at_range(range)?.into_node());
    declaration
        .unwrap_or(root)
        .token_at_offset(offset)
        .filter(|token| !token.kind().is_trivia())
        .last()
}

pub(crate) fn is_in_annotation(node: &SyntaxNode) -> bool {
    node.ancestors().any(|ancestor| ancestor.kind() == SyntaxKind::Annotation)
}

pub(crate) fn tokens(node: &SyntaxNode) -> impl Iterator<Item = SyntaxToken> + use<> {
    node.descendants_with_tokens().filter_map(|element| element.into_token())
}

/// The last token that starts before `offset`, other than space and comments.
pub(crate) fn token_before(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<SyntaxToken> {
    let root = Some(root(db, file)).filter(|root| root.text_range().contains_inclusive(offset))?;
    std::iter::successors(root.token_at_offset(offset).left_biased(), SyntaxToken::prev_token)
        .find(|token| !token.kind().is_trivia() && token.text_range().start() < offset)
}

/// In an annotation it may also be a value that is given to an alias.
pub(crate) fn is_type_variable(token: &SyntaxToken) -> bool {
    let holder = token.parent_ancestors().nth(1).map(|node| node.kind());
    token.kind() == SyntaxKind::VariableName
        && matches!(holder, Some(SyntaxKind::NamedType | SyntaxKind::TypeBinder))
}

/// What to start a new line with, so that it goes on in the column of `offset`.
pub(crate) fn indentation(text: &str, offset: TextSize) -> String {
    let line = text[..offset.into()].rsplit('\n').next().unwrap_or_default();
    let blank = |(column, character)| match (column, character) {
        (0, '>') | (_, '\t') => character,
        _ => ' ',
    };
    line.trim_start_matches('\u{feff}').chars().enumerate().map(blank).collect()
}
