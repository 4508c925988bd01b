//! Queries for what a module declares. Each is separate, so a change to one list spares the others' users.

use std::sync::Arc;

use super::collect::collect;
use super::item_tree::ItemTree;
use super::names::{Entity, Namespace};
use crate::{
    AnnotationId, Associativity, ClassId, ConstructorId, Db, Definition, Fixity, InstanceId,
    SourceFile, TypeId, ValueId, ValueKind,
};

#[salsa::tracked]
pub(crate) fn item_tree(db: &dyn Db, file: SourceFile) -> Arc<ItemTree> {
    collect(db, file).tree.clone()
}

/// A module's own values of every kind, in source order. See [`ValueId::has_body`].
#[salsa::tracked(returns(deref))]
pub fn values(db: &dyn Db, file: SourceFile) -> Vec<ValueId> {
    item_tree(db, file).items.values.clone()
}

#[salsa::tracked(returns(deref))]
pub fn types(db: &dyn Db, file: SourceFile) -> Vec<TypeId> {
    item_tree(db, file).items.types.clone()
}

#[salsa::tracked(returns(deref))]
pub fn classes(db: &dyn Db, file: SourceFile) -> Vec<ClassId> {
    item_tree(db, file).items.classes.clone()
}

/// A module's own instances, derived ones included.
#[salsa::tracked(returns(deref))]
pub fn instances(db: &dyn Db, file: SourceFile) -> Vec<InstanceId> {
    item_tree(db, file).items.instances.clone()
}

/// A module's own annotations, local ones included.
#[salsa::tracked(returns(deref))]
pub fn annotations(db: &dyn Db, file: SourceFile) -> Vec<AnnotationId> {
    item_tree(db, file).logic.annotations.clone()
}

/// The declared fixity of a top-level name, or the default one.
pub fn fixity(db: &dyn Db, definition: &Definition) -> Fixity {
    let file = definition.file(db);
    if file == db.builtin_file() {
        return match definition {
            Definition::Constructor(id) if *id == ConstructorId::cons(db) => {
                Fixity { associativity: Associativity::Right, precedence: 5 }
            }
            _ => Fixity { associativity: Associativity::None, precedence: 4 },
        };
    }
    let Some(name) = definition.top_level_name(db) else { return Fixity::default() };
    let is_type = matches!(definition, Definition::Type(_) | Definition::Class(_));
    let key = (if is_type { Namespace::Type } else { Namespace::Term }, name.clone());
    item_tree(db, file).fixities.get(&key).copied().unwrap_or_default()
}

pub(crate) fn class_method(db: &dyn Db, class: ClassId, name: &str) -> Option<ValueId> {
    match item_tree(db, class.file(db)).names.first(Namespace::Term, name)? {
        Entity::Value(method) if method.kind(db) == ValueKind::Method(class) => Some(method),
        _ => None,
    }
}
