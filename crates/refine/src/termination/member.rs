//! The members of a recursive group, and the places where they call each other.

use hir::ValueId;
use types::{Body, ExprId, LocalId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Name {
    Local(LocalId),
    Global(ValueId),
}

impl Name {
    pub(crate) fn as_local(self) -> Option<LocalId> {
        match self {
            Name::Local(local) => Some(local),
            Name::Global(_) => None,
        }
    }
}

pub(crate) struct Member<'a> {
    pub(crate) name: Name,
    pub(crate) body: &'a Body,
    pub(crate) value: ExprId,
}

/// A call, by the member that it stands in and the expression that names the callee.
pub(super) type Place = (Name, ExprId);
