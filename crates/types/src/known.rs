//! The items of the library that the language itself refers to.

use hir::{BuiltinType, ClassId, Db, KnownClass, KnownType};

use crate::ty::Type;

pub fn unit_type(db: &dyn Db) -> Type {
    tuple_type(db, Vec::new())
}

pub fn tuple_type(db: &dyn Db, components: Vec<Type>) -> Type {
    Type::data(BuiltinType::Tuple(components.len()).id(db), components)
}

pub fn list_type(db: &dyn Db, element: Type) -> Type {
    Type::data(BuiltinType::List.id(db), vec![element])
}

pub fn bool_type(db: &dyn Db) -> Type {
    known_type(db, KnownType::Bool)
}

pub fn string_type(db: &dyn Db) -> Type {
    list_type(db, known_type(db, KnownType::Char))
}

/// A known type with no arguments, such as `Int`.
pub fn known_type(db: &dyn Db, known: KnownType) -> Type {
    Type::data(known.id(db), Vec::new())
}

/// A class whose instances the compiler supplies.
#[derive(Clone, Copy)]
pub(crate) enum BuiltinClass {
    /// Taken to hold at every type.
    Automatic,
    Coercible,
    HasField,
    /// Holds of whatever a splice turns out to be, once its type is known.
    Generated,
    Implicit,
}

pub(crate) fn builtin_class(db: &dyn Db, class: ClassId) -> Option<BuiltinClass> {
    use KnownClass::{Coercible, HasCallStack, KnownNat, KnownSymbol, Typeable};
    match KnownClass::of(db, class)? {
        Typeable | KnownNat | KnownSymbol | HasCallStack => Some(BuiltinClass::Automatic),
        Coercible => Some(BuiltinClass::Coercible),
        KnownClass::HasField => Some(BuiltinClass::HasField),
        KnownClass::Generated => Some(BuiltinClass::Generated),
        KnownClass::Implicit => Some(BuiltinClass::Implicit),
        _ => None,
    }
}
