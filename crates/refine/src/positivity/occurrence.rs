//! Two tests of where a type occurs, which the other checks of positivity share.

use hir::{Db, SourceFile, TypeId};
use spec::RefinementType;
use types::{Type, TypeKind};

pub(crate) fn occurs(id: TypeId, ty: &Type) -> bool {
    let mut found = ty.as_data().is_some_and(|(head, _)| head == id);
    ty.kind().for_each_child(|child| found = found || occurs(id, child));
    found
}

/// Whether this type, which lacks arguments, would put them to the left of an arrow. A mutable cell
/// is invariant, but only an action can read it.
pub(super) fn takes_in(db: &dyn Db, module: SourceFile, ty: &Type) -> bool {
    let is_definable = match ty.kind() {
        TypeKind::Data(id, _) => !types::data_info(db, *id).constructors.is_empty(),
        kind => *kind == TypeKind::Arrow,
    };
    is_definable && spec::is_unmappable(db, module, &RefinementType::trivial(db, ty), &|_| true)
}
