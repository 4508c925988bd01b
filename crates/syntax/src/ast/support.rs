//! What the generated nodes are built from.

use crate::ast::{AstChildren, AstNode};
use crate::{Haskell, SyntaxKind, SyntaxNode, SyntaxToken};

pub(crate) fn child<N: AstNode<Language = Haskell>>(node: &SyntaxNode, skip: usize) -> Option<N> {
    children(node, skip).next()
}

pub(crate) fn after_colons<N: AstNode<Language = Haskell>>(node: &SyntaxNode) -> Option<N> {
    // A lambda in a refinement writes one colon.
    let is_colons = |kind| matches!(kind, SyntaxKind::DoubleColon | SyntaxKind::ConstructorSymbol);
    // Search from the end: this runs once for each name in `a, b, c :: T`, and would be quadratic
    // from the start.
    let backwards =
        std::iter::successors(node.last_child_or_token(), |child| child.prev_sibling_or_token());
    let mut nearest = None;
    for child in backwards {
        if is_colons(child.kind()) {
            return nearest;
        }
        nearest = child.into_node().and_then(N::cast).or(nearest);
    }
    None
}

pub(crate) fn children<N: AstNode<Language = Haskell>>(
    node: &SyntaxNode,
    skip: usize,
) -> AstChildren<N> {
    let mut children = rowan::ast::support::children(node);
    children.by_ref().take(skip).for_each(drop);
    children
}

/// A node's own tokens, without trivia.
pub(crate) fn tokens(node: &SyntaxNode) -> impl Iterator<Item = SyntaxToken> + use<> {
    let tokens = node.children_with_tokens().filter_map(|child| child.into_token());
    tokens.filter(|token| !token.kind().is_trivia())
}

pub(crate) fn has_token(node: &SyntaxNode, spelling: &str) -> bool {
    // Comparing kinds also finds the Unicode spellings.
    let kind = SyntaxKind::from_spelling(spelling);
    tokens(node).any(|token| Some(token.kind()) == kind || token.text() == spelling)
}

macro_rules! ast_node {
    ($(#[$documentation:meta])* $name:ident) => {
        $(#[$documentation])*
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        pub struct $name(pub(crate) SyntaxNode);

        impl AstNode for $name {
            type Language = Haskell;

            fn can_cast(kind: SyntaxKind) -> bool {
                kind == SyntaxKind::$name
            }

            fn cast(node: SyntaxNode) -> Option<Self> {
                Self::can_cast(node.kind()).then_some(Self(node))
            }

            fn syntax(&self) -> &SyntaxNode {
                &self.0
            }
        }
    };
}

macro_rules! ast_enum {
    ($(#[$documentation:meta])* $name:ident: $($variant:ident),*) => {
        $(#[$documentation])*
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        pub enum $name { $($variant($variant)),* }

        impl AstNode for $name {
            type Language = Haskell;

            fn can_cast(kind: SyntaxKind) -> bool {
                matches!(kind, $(SyntaxKind::$variant)|*)
            }

            fn cast(node: SyntaxNode) -> Option<Self> {
                match node.kind() {
                    $(SyntaxKind::$variant => Some(Self::$variant($variant(node))),)*
                    _ => None,
                }
            }

            fn syntax(&self) -> &SyntaxNode {
                match self { $(Self::$variant(node) => &node.0),* }
            }
        }
    };
}

pub(crate) use {ast_enum, ast_node};
