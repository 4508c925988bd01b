//! Whether a type's values can be finite, and whether there are finitely many of them.

use hir::{Db, TypeId};
use indexmap::IndexSet;
use limits::effort;
use types::Type;

/// False for `data Stream = Cons Int Stream`, whose parts are no smaller than the whole.
#[salsa::tracked(returns(copy))]
pub fn has_finite_values(db: &dyn Db, id: TypeId) -> bool {
    can_end(db, id, Type::clone)
}

/// The same, if what a function in a field returns is a part too: false for `data S = S (Int -> S)`.
#[salsa::tracked(returns(copy))]
pub fn has_well_founded_values(db: &dyn Db, id: TypeId) -> bool {
    can_end(db, id, |field| field.split_function().1.clone())
}

fn can_end(db: &dyn Db, id: TypeId, part_in: fn(&Type) -> Type) -> bool {
    let is_compound = |ty: &Type| {
        ty.as_data().is_some_and(|(id, _)| !types::data_info(db, id).constructors.is_empty())
    };
    let mut reached = IndexSet::from([types::data_info(db, id).ty.clone()]);
    // For each type, the compound fields of each of its constructors.
    let mut choices: Vec<Vec<Vec<usize>>> = Vec::new();
    let mut is_finite: Vec<bool> = Vec::new();
    while let Some(ty) =
        reached.get_index(choices.len()).filter(|_| choices.len() < effort::FINITE_TYPES).cloned()
    {
        let constructors =
            ty.as_data().map_or(&[][..], |(id, _)| &types::data_info(db, id).constructors);
        let mut compound_fields = |id: &hir::ConstructorId| {
            let fields = types::constructor_info(db, *id).field_types(&ty);
            fields
                .iter()
                .map(part_in)
                .filter(is_compound)
                .map(|field| reached.insert_full(field).0)
                .collect()
        };
        choices.push(constructors.iter().map(&mut compound_fields).collect());
        is_finite.push(constructors.is_empty());
        let can_be_built = |at: usize, known: &[bool]| {
            choices[at].iter().any(|fields: &Vec<usize>| {
                fields.iter().all(|field| known.get(*field) == Some(&true))
            })
        };
        // The earlier types are at a fixed point already, so propagation starts from the newest.
        let mut next =
            Some(choices.len() - 1).filter(|at| is_finite[*at] || can_be_built(*at, &is_finite));
        while let Some(at) = next {
            is_finite[at] = true;
            next = (0..choices.len()).find(|at| !is_finite[*at] && can_be_built(*at, &is_finite));
        }
        if is_finite[0] {
            return true;
        }
    }
    false
}

/// Whether the type is known to have only finitely many values, as `Maybe Bool` has.
pub fn has_few_values(db: &dyn Db, ty: &Type) -> bool {
    fn is_small(db: &dyn Db, ty: &Type, path: &mut Vec<TypeId>) -> bool {
        let Some((id, _)) = ty.as_data() else { return false };
        let constructors = &types::data_info(db, id).constructors;
        if constructors.is_empty() || path.iter().filter(|outer| **outer == id).count() > 1 {
            return false;
        }
        path.push(id);
        let mut fields =
            constructors.iter().flat_map(|&id| types::constructor_info(db, id).field_types(ty));
        let is_small = fields.all(|field| is_small(db, &field, path));
        path.pop();
        is_small
    }
    is_small(db, ty, &mut Vec::new())
}
