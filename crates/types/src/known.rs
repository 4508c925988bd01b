//! The items of the library that the language itself refers to.

use hir::{BuiltinType, ClassId, ConstructorId, Db, SourceFile, ValueId};

use crate::classes::with_superclasses;
use crate::lower::Lowering;
use crate::ty::{Predicate, Type};

/// The module that defines what literals, `if`, `do` and enumerations are made of.
const BASE: &str = "GHC.Internal.Base";

/// The module that defines the types of unboxed literals.
const PRIMITIVES: &str = "GHC.Exts";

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
    base_type(db, "Bool")
}

pub fn string_type(db: &dyn Db) -> Type {
    list_type(db, base_type(db, "Char"))
}

/// A type of the Prelude that has no parameters, such as `Int`.
pub fn base_type(db: &dyn Db, name: &str) -> Type {
    nullary_type(db, BASE, name)
}

pub(crate) fn unboxed_type(db: &dyn Db, name: &str) -> Type {
    nullary_type(db, PRIMITIVES, name)
}

fn nullary_type(db: &dyn Db, module: &str, name: &str) -> Type {
    hir::library_type(db, module, name).map_or_else(Type::error, |id| Type::data(id, Vec::new()))
}

pub(crate) fn base_value(db: &dyn Db, name: &str) -> Option<ValueId> {
    hir::library_value(db, BASE, name)
}

pub(crate) fn base_class(db: &dyn Db, name: &str) -> Option<ClassId> {
    hir::library_class(db, BASE, name)
}

pub(crate) fn base_constructor(db: &dyn Db, name: &str) -> Option<ConstructorId> {
    hir::library_constructor(db, BASE, name)
}

/// A class whose instances the compiler supplies.
#[derive(Clone, Copy)]
pub(crate) enum BuiltinClass {
    /// Taken to hold at every type.
    Automatic,
    Coercible,
}

pub(crate) fn builtin_class(db: &dyn Db, class: ClassId) -> Option<BuiltinClass> {
    let builtin = match class.name(db).as_str() {
        "Typeable" | "KnownNat" | "KnownSymbol" | "HasCallStack" => BuiltinClass::Automatic,
        "Coercible" => BuiltinClass::Coercible,
        _ => return None,
    };
    class.file(db).is_library(db).then_some(builtin)
}

/// The types to try, in order, for an ambiguous variable that is in `classes`.
pub(crate) fn default_types(db: &dyn Db, module: SourceFile, classes: &[ClassId]) -> Vec<Type> {
    let context: Vec<_> =
        classes.iter().map(|&class| Predicate::Class(class, vec![unit_type(db)])).collect();
    let implied = with_superclasses(db, &context);
    let implies = |name: &str| {
        let wanted = base_class(db, name);
        implied.iter().any(
            |predicate| matches!(predicate, Predicate::Class(class, _) if Some(*class) == wanted),
        )
    };
    let is_extended = hir::extensions(db, module).contains(hir::Extension::ExtendedDefaultRules);
    let mut types = match hir::default_types(db, module) {
        _ if !implies("Num") && !implies("IsString") && !is_extended => Vec::new(),
        Some(declared) => Lowering::new(db).types(declared),
        None => vec![base_type(db, "Integer"), base_type(db, "Double"), string_type(db)],
    };
    if is_extended {
        types.splice(0..0, [unit_type(db), Type::data(BuiltinType::List.id(db), Vec::new())]);
    }
    types
}
