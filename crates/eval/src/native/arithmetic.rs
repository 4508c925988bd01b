//! Arithmetic on `Int` that may overflow under `--machine-numbers`.

use hir::{KnownArithmetic, Location, ValueId};

use crate::typing::ids::Types;

/// Where an operation is written, and the types that it is used at.
#[derive(Clone, Copy)]
pub(crate) struct CheckedOperation {
    pub(crate) value: ValueId,
    pub(crate) known: KnownArithmetic,
    pub(crate) types: Types,
    pub(crate) location: Location,
}

#[derive(Clone, Copy)]
pub(crate) struct Overflow {
    /// `None` for a literal.
    pub(crate) operation: Option<ValueId>,
    /// The result that does not fit, if it is a whole number.
    pub(crate) exact: Option<i128>,
}

impl CheckedOperation {
    pub(crate) fn arity(self, db: &dyn hir::Db) -> usize {
        spec::arity(db, self.value)
    }
}
