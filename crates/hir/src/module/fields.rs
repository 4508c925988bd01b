//! Under `NoFieldSelectors` a field makes no function, so a variable may have its name.

use super::names::Entity;
use crate::{Db, Extension, ValueKind, extensions};

/// Whether this is a field that only record syntax can name.
pub(crate) fn is_hidden_field(db: &dyn Db, entity: Entity) -> bool {
    matches!(entity, Entity::Value(value) if matches!(value.kind(db), ValueKind::Field(_))
        && !extensions(db, value.file(db)).contains(Extension::FieldSelectors))
}
