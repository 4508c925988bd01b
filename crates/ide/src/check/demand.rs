//! Whose requirement an obligation is.

use hir::Db;
use refine::{Obligation, Reason};

/// Whether it is the precondition of a function whose signature the user does not see.
pub(crate) fn is_by_library(db: &dyn Db, obligation: &Obligation) -> bool {
    let Reason::Argument(Some(callee)) = &obligation.reason else { return false };
    let mut used = refine::references(db, obligation.function).iter();
    used.any(|value| value.name(db) == callee && !value.file(db).is_source(db))
}

/// Whether it is promised of the top-level function's result itself, and not of an element or a field.
pub(crate) fn is_of_whole_result(db: &dyn Db, obligation: &Obligation) -> bool {
    let Obligation { function, reason, demanded_by, .. } = obligation;
    let ty = refine::checked_type(db, *function);
    matches!(reason, Reason::Result(name) if name == function.name(db))
        && ty.split_function().1.conjuncts().iter().any(|claim| claim.origin == *demanded_by)
}
