//! Class instances: their contexts, and the code that each gives a method.

use hir::{ClassId, Db, InstanceId, SourceFile, ValueId};

use crate::classes::class_info;
use crate::deriving::derived_context;
use crate::instance_head::instance_head;
use crate::lower::Lowering;
use crate::selection::find_instance;
use crate::strategy::{InstanceOrigin, derived_origin};
use crate::ty::{Predicate, Type, TypeVariable};

/// `instance context => class head`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InstanceInfo {
    /// `None` when the class is not in scope.
    pub class: Option<ClassId>,
    pub variables: Vec<TypeVariable>,
    pub context: Vec<Predicate>,
    pub head: Vec<Type>,
    /// Each class method that the instance defines, with its definition.
    pub methods: Vec<(ValueId, ValueId)>,
    pub origin: InstanceOrigin,
    pub is_trusted: bool,
}

impl InstanceInfo {
    pub fn is_derived(&self) -> bool {
        self.origin != InstanceOrigin::Written
    }

    /// The instance's own definition of a class method.
    pub fn definition_of(&self, method: ValueId) -> Option<ValueId> {
        self.methods
            .iter()
            .find(|(defined, _)| *defined == method)
            .map(|(_, definition)| *definition)
    }
}

#[salsa::tracked]
pub fn instance_info(db: &dyn Db, id: InstanceId) -> InstanceInfo {
    let (instance, head) = (hir::instance(db, id), instance_head(db, id));
    let context = match instance.origin {
        hir::InstanceOrigin::Clause(..) if head.variables.is_empty() => Vec::new(),
        hir::InstanceOrigin::Clause(..) => derived_context(db, id),
        _ => Lowering::new(db).context(&instance.context),
    };
    InstanceInfo {
        class: instance.class,
        variables: head.variables.clone(),
        context,
        head: head.arguments.clone(),
        methods: instance
            .methods
            .iter()
            .map(|method| (method.method, method.implementation))
            .collect(),
        origin: derived_origin(db, id),
        is_trusted: id.file(db).is_trusted(db),
    }
}

/// The code that runs for a use of `value` at these types, with the types for its own variables.
pub fn implementation(
    db: &dyn Db,
    module: SourceFile,
    value: ValueId,
    types: &[Type],
) -> Option<(ValueId, Vec<Type>)> {
    let hir::ValueKind::Method(class) = value.kind(db) else {
        return value.has_body(db).then(|| (value, types.to_vec()));
    };
    let class_info = class_info(db, class);
    let (head, rest) = types.split_at_checked(class_info.parameters.len())?;
    let (instance, found) = find_instance(db, module, class, head)?;
    let instance = instance_info(db, instance);
    let Some(definition) = instance.definition_of(value) else {
        let uses_default =
            matches!(instance.origin, InstanceOrigin::Written | InstanceOrigin::AnyClass);
        let default = class_info.methods.iter().find(|method| method.id == value)?.default?;
        return uses_default.then(|| (default, types.to_vec()));
    };
    let leading = instance
        .variables
        .iter()
        .map(|variable| Type::variable(variable.clone()).substitute(&found));
    Some((definition, leading.chain(rest.iter().cloned()).collect()))
}
