//! The typed view of the tree. Most of it is generated from `haskell.ungram`.

mod accessors;
mod annotations;
mod names;
pub(crate) mod support;

pub use annotations::{DirectiveKind, VarianceKind};
pub use rowan::ast::{AstChildren, AstNode, AstPtr};

pub use crate::generated::nodes::*;
