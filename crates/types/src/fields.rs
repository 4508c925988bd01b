//! The instances of `HasField` that the compiler supplies.

use hir::{Db, ValueId};

use crate::data::{constructor_info, data_info};
use crate::signatures::declared_type;
use crate::substitute::Substitution;
use crate::ty::{Type, TypeKind, TypeLiteral};

/// The selector for `HasField label record _`, and the types to apply it to.
pub fn field_selector(db: &dyn Db, label: &Type, record: &Type) -> Option<(ValueId, Vec<Type>)> {
    let TypeKind::Literal(TypeLiteral::Symbol(name)) = label.kind() else { return None };
    let constructors = data_info(db, record.as_data()?.0).constructors.iter();
    let fields = constructors.flat_map(|&id| &constructor_info(db, id).fields);
    let selector =
        fields.filter_map(|field| field.selector).find(|field| field.name(db) == name)?;
    let (variables, _, function) = declared_type(db, selector)?.split_forall();
    let TypeKind::Function(parameter, _) = function.kind() else { return None };
    let mut found = Substitution::default();
    found.match_type(variables, parameter, record).then_some(())?;
    let types = variables.iter().map(|variable| found.get(variable).cloned());
    Some((selector, types.collect::<Option<_>>()?))
}
