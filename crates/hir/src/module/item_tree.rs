//! What a module declares, without bodies, types or spans. It stays equal when a body is edited, so
//! name resolution does not rerun.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::names::{Names, Namespace};
use crate::{AnnotationId, ClassId, Fixity, InstanceId, Name, SourceFile, TypeId, ValueId};

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct ItemTree {
    pub(crate) file: SourceFile,
    pub(crate) names: Arc<Names>,
    pub(crate) has_splices: bool,
    pub(crate) fixities: FxHashMap<(Namespace, Name), Fixity>,
    pub(crate) items: Items,
    pub(crate) logic: LogicItems,
}

/// Each list is in source order.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Items {
    pub(crate) foreign_exports: Vec<Name>,
    pub(crate) values: Vec<ValueId>,
    pub(crate) matchers: Vec<ValueId>,
    /// The pattern synonym of each field that one declares.
    pub(crate) synonym_fields: FxHashMap<ValueId, ValueId>,
    /// How many kinds the constructors or methods of a type or class take as first type arguments.
    pub(crate) kind_arguments: FxHashMap<Name, usize>,
    pub(crate) types: Vec<TypeId>,
    pub(crate) classes: Vec<ClassId>,
    pub(crate) instances: Vec<InstanceId>,
    /// By the unqualified name of the class, so that other classes' instances need no lowering.
    pub(crate) instances_by_class: FxHashMap<Name, Vec<InstanceId>>,
}

/// What a module's annotations declare. The keys are unqualified names.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct LogicItems {
    pub(crate) annotations: Vec<AnnotationId>,
    pub(crate) by_name: FxHashMap<Name, Vec<AnnotationId>>,
    /// The refined data declarations that have a field of each name.
    pub(crate) fields: FxHashMap<Name, Vec<AnnotationId>>,
    /// For each type alias, which of its parameters are values.
    pub(crate) value_parameters: FxHashMap<AnnotationId, Vec<bool>>,
    pub(crate) fixities: FxHashMap<Name, Fixity>,
}

impl LogicItems {
    pub(crate) fn named(&self, name: &str) -> &[AnnotationId] {
        self.by_name.get(name).map_or(&[], Vec::as_slice)
    }
}
