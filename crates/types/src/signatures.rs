//! The types of top-level values.

use hir::{Db, ValueId, ValueKind};

use crate::classes::method_type;
use crate::data::selector_type;
use crate::instances::method_type_at;
use crate::lower::{Lowering, is_partial};
use crate::program::settled;
use crate::ty::Type;

/// The declared or inferred type of a value. It holds an error type if it cannot be known.
pub fn value_type(db: &dyn Db, value: ValueId) -> &Type {
    declared_type(db, value).unwrap_or_else(|| inferred_type(db, value))
}

/// Stands between a body and the users of its type, so that most edits of it do not reach them.
#[salsa::tracked]
fn inferred_type(db: &dyn Db, value: ValueId) -> Type {
    settled(db, value).map_or_else(Type::error, |definition| definition.ty.clone())
}

/// The type of a value as far as declarations give it. `None` if it has to be inferred.
#[salsa::tracked(returns(as_ref))]
pub fn declared_type(db: &dyn Db, value: ValueId) -> Option<Type> {
    let in_class = |class, is_default: bool| {
        let mut methods = hir::class(db, class).methods.iter();
        let method = methods.find(|method| method.id == value || method.default == Some(value))?;
        let default = method.default_signature.as_ref().filter(|_| is_default);
        Some(method_type(db, class, default.unwrap_or(&method.signature)))
    };
    let ty = match value.kind(db) {
        ValueKind::Function => {
            let signature = hir::signature(db, value).filter(|signature| !is_partial(signature))?;
            Some(Lowering::new(db).signature(signature))
        }
        ValueKind::Foreign | ValueKind::Assumed => {
            hir::signature(db, value).map(|signature| Lowering::new(db).signature(signature))
        }
        ValueKind::Matcher => return None,
        ValueKind::Claim(_) => Some(crate::unit_type(db)),
        ValueKind::Field(data) => Some(selector_type(db, data, value)),
        ValueKind::Method(class) => in_class(class, false),
        ValueKind::DefaultMethod(class) => in_class(class, true),
        ValueKind::InstanceMethod(instance) => {
            hir::implemented_method(db, value).map(|method| method_type_at(db, method, instance))
        }
    };
    Some(ty.unwrap_or_else(Type::error))
}
