//! The types that declarations give to top-level values.

use hir::{Db, InstanceId, ValueId, ValueKind};

use crate::classes::{class_info, method_type};
use crate::data::selector_type;
use crate::instances::instance_info;
use crate::lower::{Lowering, is_partial};
use crate::substitute::Substitution;
use crate::ty::Type;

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

/// The type of a class's `method` at an instance: the instance's variables and context are first.
fn method_type_at(db: &dyn Db, method: ValueId, instance: InstanceId) -> Type {
    let instance = instance_info(db, instance);
    let parameters = instance.class.map_or(&[][..], |class| &class_info(db, class).parameters);
    let Some(declared) = declared_type(db, method) else { return Type::error() };
    let (variables, context, body) = declared.split_forall();
    match (variables.get(parameters.len()..), context.get(1..)) {
        (Some(variables), Some(context)) if parameters.len() == instance.head.len() => {
            let general = Type::forall(variables.to_vec(), context.to_vec(), body.clone());
            let general = general.substitute(&Substitution::new(parameters, &instance.head));
            Type::forall(instance.variables.clone(), instance.context.clone(), general)
        }
        _ => Type::error(),
    }
}
