//! The instances that a constraint on `Rep a` may lead to.
//!
//! With `data T = T T` and `Size a => GSize (K1 i a)`, the dictionary `GSize (Rep T)` holds `Size T`.
//! No type in the code shows that, so every instance of each class on the way is taken.

use hir::{Db, InstanceId, SourceFile};
use indexmap::IndexSet;
use types::Predicate;

/// The project's instances that may run for those of the constraints that are on a `Rep`.
pub(super) fn instances_behind<'a>(
    db: &dyn Db,
    module: SourceFile,
    constraints: impl Iterator<Item = &'a Predicate>,
) -> IndexSet<InstanceId> {
    let is_on_representation = |constraint: &&Predicate| {
        constraint.types().any(|ty| types::mentions_representation(db, ty))
    };
    let mut pending: Vec<_> = constraints.filter(is_on_representation).cloned().collect();
    let mut found = IndexSet::new();
    while !pending.is_empty() {
        for constraint in types::with_superclasses(db, &std::mem::take(&mut pending)) {
            for &id in hir::source_instances(db, module) {
                let instance = types::instance_info(db, id);
                let may_meet = match constraint {
                    Predicate::Class(class, _) => instance.class == Some(class),
                    Predicate::Equal(..) => false,
                    Predicate::Other(_) => true,
                };
                if may_meet && found.insert(id) {
                    pending.extend(instance.context.iter().cloned());
                    pending.extend(spec::implicit_needs(db, id));
                }
            }
        }
    }
    found
}
