//! Takes a tuple of constraints apart into its predicates.

use hir::{BuiltinType, Db};

use crate::ty::{Predicate, Type};

/// The predicates that one stands for, with its tuples taken apart. Families are not reduced: their
/// equations may mention the type being lowered, which would be a cycle of queries.
pub(crate) fn written_conjuncts(db: &dyn Db, predicate: &Predicate) -> Vec<Predicate> {
    split_predicate(db, predicate, &Type::clone)
}

pub(crate) fn split_predicate(
    db: &dyn Db,
    predicate: &Predicate,
    reduce: &dyn Fn(&Type) -> Type,
) -> Vec<Predicate> {
    let Predicate::Other(ty) = predicate else { return vec![predicate.clone()] };
    let ty = reduce(ty);
    match ty.as_data().map(|(id, arguments)| (id.builtin(db), arguments)) {
        Some((Some(BuiltinType::Tuple(_)), components)) => {
            let of_component =
                |component: &Type| written_conjuncts(db, &Predicate::Other(component.clone()));
            components.iter().flat_map(of_component).collect()
        }
        Some((Some(BuiltinType::Equality), [left, right])) => {
            vec![Predicate::Equal(left.clone(), right.clone())]
        }
        _ => vec![Predicate::of_type(ty)],
    }
}
