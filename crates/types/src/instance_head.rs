//! The head of an instance, which is all that matching it needs.

use hir::{Db, InstanceId};

use crate::classes::last_parameter_arity;
use crate::data::data_info;
use crate::lower::Lowering;
use crate::ty::{Type, TypeVariable};

/// The part of an instance that decides whether it applies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct InstanceHead {
    pub(crate) variables: Vec<TypeVariable>,
    pub(crate) arguments: Vec<Type>,
}

#[salsa::tracked]
pub(crate) fn instance_head(db: &dyn Db, id: InstanceId) -> InstanceHead {
    let instance = hir::instance(db, id);
    let mut variables: Vec<_> =
        instance.variables.iter().cloned().map(TypeVariable::named).collect();
    let mut arguments = Lowering::new(db).types(&instance.arguments);
    if let hir::InstanceOrigin::Clause(data, _) = instance.origin {
        let ty = &data_info(db, data).ty;
        let has_parameters = ty.as_data().is_some_and(|(_, parameters)| !parameters.is_empty());
        let class = instance.class.filter(|_| has_parameters);
        let dropped = class.map_or(0, |class| last_parameter_arity(db, class));
        let ty = ty.without_arguments(dropped).unwrap_or_else(Type::error);
        variables = ty.free_variables();
        arguments.iter().for_each(|argument| argument.collect_free_variables(&mut variables));
        arguments.push(ty);
    }
    InstanceHead { variables, arguments }
}
