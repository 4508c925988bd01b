//! The role of a value once its uses count: one that the logic mentions is opaque.

use hir::{Db, SourceFile, ValueId, ValueKind};
use rustc_hash::FxHashSet;

use crate::mentions::{values_in_annotations, values_in_definitions};
use crate::roles::{Role, declared_role, is_reflected_method};

fn own_modules(db: &dyn Db, module: SourceFile) -> impl Iterator<Item = SourceFile> {
    let visible = hir::visible_modules(db, module).iter().copied();
    visible.filter(move |&file| file == module || !file.is_trusted(db))
}

/// What the lifted definitions of the module, and of the project's modules that it sees, use. One
/// query for the module, so that each value need not ask every import.
#[salsa::tracked]
fn used_by_definitions(db: &dyn Db, module: SourceFile) -> FxHashSet<ValueId> {
    own_modules(db, module).flat_map(|file| values_in_definitions(db, file)).copied().collect()
}

/// The same for their annotations.
#[salsa::tracked]
fn used_by_annotations(db: &dyn Db, module: SourceFile) -> FxHashSet<ValueId> {
    own_modules(db, module).flat_map(|file| values_in_annotations(db, file)).copied().collect()
}

/// Whether an annotation may apply the value to arguments.
#[salsa::tracked(returns(copy))]
pub(crate) fn is_known_to_logic(db: &dyn Db, module: SourceFile, value: ValueId) -> bool {
    value.kind(db) != ValueKind::Function
        || value.file(db).is_trusted(db)
        || declared_role(db, module, value).is_some()
        || used_by_definitions(db, module).contains(&value)
}

#[salsa::tracked(returns(copy))]
pub fn role(db: &dyn Db, module: SourceFile, value: ValueId) -> Option<Role> {
    let declared = declared_role(db, module, value).map(|(role, _)| role);
    let is_mentioned = || {
        used_by_definitions(db, module).contains(&value)
            || used_by_annotations(db, module).contains(&value)
    };
    match (value.kind(db), declared) {
        (ValueKind::Field(_), _) => Some(Role::Field),
        (_, Some(Role::Defined)) => declared,
        (_, Some(_)) if !value.has_body(db) => Some(Role::Opaque),
        (_, Some(Role::Measure)) if crate::arity(db, value) > 1 => Some(Role::Reflected),
        (_, Some(_)) => declared,
        (_, None) if is_reflected_method(db, value) => Some(Role::Reflected),
        (_, None) => is_mentioned().then_some(Role::Opaque),
    }
}
