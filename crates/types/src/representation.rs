//! `Rep` of `GHC.Generics`, a family for which the checker derives no equations.
//!
//! Code that is generic in `a` is checked under its constraints on `Rep a`. At a data type, such a
//! constraint is left to GHC, and any instance for the parts of a representation may meet it.

use hir::{Db, KnownClass, TypeId};

use crate::ty::{Contents, Predicate, Type, TypeKind};

/// Whether the type is or holds one of `GHC.Generics`, such as `M1` or `:+:`.
pub fn has_representation_part(db: &dyn Db, ty: &Type) -> bool {
    let mut found = ty.as_data().is_some_and(|(id, _)| is_of_generics(db, id));
    ty.kind().for_each_child(|child| found = found || has_representation_part(db, child));
    found
}

/// `Generic T` for each `Rep T` in the constraint, where `T` is a data type.
pub fn represented_data(db: &dyn Db, constraint: &Predicate) -> Vec<Predicate> {
    let mut found = Vec::new();
    constraint.types().for_each(|ty| add_represented(db, ty, &mut found));
    found.retain(|(_, ty)| ty.as_data().is_some());
    found.into_iter().map(|(class, ty)| Predicate::Class(class.id(db), vec![ty.clone()])).collect()
}

/// Whether the type holds a `Rep` or a `Rep1`.
pub fn mentions_representation(db: &dyn Db, ty: &Type) -> bool {
    let mut found = Vec::new();
    add_represented(db, ty, &mut found);
    !found.is_empty()
}

/// Adds the argument of each `Rep` and `Rep1` in the type, with the class of that family.
fn add_represented<'a>(db: &dyn Db, ty: &'a Type, found: &mut Vec<(KnownClass, &'a Type)>) {
    if !ty.contains(Contents::FAMILY) {
        return;
    }
    if let TypeKind::Family(family, arguments) = ty.kind()
        && is_of_generics(db, *family)
    {
        let class = match family.name(db).as_str() {
            "Rep" => Some(KnownClass::Generic),
            "Rep1" => Some(KnownClass::Generic1),
            _ => None,
        };
        found.extend(class.zip(arguments.first()));
    }
    ty.kind().for_each_child(|child| add_represented(db, child, found));
}

fn is_of_generics(db: &dyn Db, id: TypeId) -> bool {
    let home = id.file(db).installed(db).as_ref();
    home.is_some_and(|home| home.name == "GHC.Generics" || home.name == "GHC.Internal.Generics")
}
