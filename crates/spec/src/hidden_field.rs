//! Constructors that store what no field shows: an implicit parameter, or an instance.

use hir::{ConstructorId, Db, KnownClass};
use types::{ConstructorInfo, Predicate, TypeVariable};

/// Whether the constructor has a last, hidden field in the logic. Without it,
/// `data D = (?n :: Int) => D` would have a single value.
pub fn has_hidden_field(db: &dyn Db, constructor: ConstructorId) -> bool {
    types::may_be_implicit(db, &types::constructor_info(db, constructor).context)
        || packs_call_stack(db, constructor)
        || packs_instances(db, constructor)
}

/// Whether it packs an instance at a type that its result does not show.
pub fn packs_instances(db: &dyn Db, constructor: ConstructorId) -> bool {
    !hidden_variables(types::constructor_info(db, constructor)).is_empty()
}

/// Whether not even the types of its fields show which instance it packs.
pub(crate) fn packs_ambiguously(db: &dyn Db, constructor: ConstructorId) -> bool {
    let info = types::constructor_info(db, constructor);
    hidden_variables(info).iter().any(|variable| {
        !info.fields.iter().any(|field| field.ty.free_variables().contains(variable))
    })
}

/// The variables that an instance is packed for, and that the result lacks.
fn hidden_variables(info: &ConstructorInfo) -> Vec<TypeVariable> {
    let instances = info.context.iter().filter(|premise| !matches!(premise, Predicate::Equal(..)));
    let variables = instances.flat_map(Predicate::types).flat_map(|ty| ty.free_variables());
    variables
        .filter(|variable| {
            info.variables.contains(variable) && !info.result.free_variables().contains(variable)
        })
        .collect()
}

/// `HasCallStack` is the implicit parameter `?callStack`.
pub(crate) fn packs_call_stack(db: &dyn Db, constructor: ConstructorId) -> bool {
    let context = types::constructor_info(db, constructor).context.iter();
    context.flat_map(|constraint| types::conjuncts(db, constraint)).any(
        |part| matches!(part, Predicate::Class(class, _) if KnownClass::HasCallStack.is(db, class)),
    )
}
