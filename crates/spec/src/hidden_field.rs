//! Constructors that store an implicit parameter.

use hir::{ConstructorId, Db, KnownClass};
use types::Predicate;

/// Whether the constructor may pack an implicit parameter. In the logic it then has a last, hidden
/// field, or else `data D = (?n :: Int) => D` would have a single value.
pub fn has_hidden_field(db: &dyn Db, constructor: ConstructorId) -> bool {
    types::may_be_implicit(db, &types::constructor_info(db, constructor).context)
        || packs_call_stack(db, constructor)
}

/// `HasCallStack` is the implicit parameter `?callStack`.
pub(crate) fn packs_call_stack(db: &dyn Db, constructor: ConstructorId) -> bool {
    let context = types::constructor_info(db, constructor).context.iter();
    context.flat_map(|constraint| types::conjuncts(db, constraint)).any(
        |part| matches!(part, Predicate::Class(class, _) if KnownClass::HasCallStack.is(db, class)),
    )
}
