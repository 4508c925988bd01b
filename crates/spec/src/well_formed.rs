//! Which types have values in the logic that no program can build.

use hir::{Db, SourceFile, TypeId};
use indexmap::IndexSet;
use logic::{Head, Term};
use types::Type;

use crate::data::constructor_type;
use crate::invariant::{invariants, invariants_at};
use crate::machine::{holds_machine_number, machine_range};
use crate::mentions::may_count_values;
use crate::refinement::RefinementType;
use crate::sorts::{constructors_of, sort_of};
use crate::witness::range_of;

/// Whether a value of the type may hold one whose constructor has a refinement to meet.
pub fn has_invariants(db: &dyn Db, module: SourceFile, ty: &Type) -> bool {
    let mut found = ty.as_data().is_some_and(|(id, _)| reaches_invariant(db, module, id));
    ty.kind().for_each_child(|child| found = found || has_invariants(db, module, child));
    found
}

#[salsa::tracked(returns(copy))]
fn reaches_invariant(db: &dyn Db, module: SourceFile, id: TypeId) -> bool {
    let (mut reached, mut next) = (IndexSet::from([id]), 0);
    while let Some(&id) = reached.get_index(next) {
        next += 1;
        if has_own_invariant(db, module, id) || is_subrange(db, module, id) {
            return true;
        }
        let constructors = types::data_info(db, id).constructors.iter();
        let fields = constructors.flat_map(|&id| &types::constructor_info(db, id).fields);
        let mut pending: Vec<&Type> = fields.map(|field| &field.ty).collect();
        while let Some(ty) = pending.pop() {
            reached.extend(ty.as_data().map(|(id, _)| id));
            ty.kind().for_each_child(|child| pending.push(child));
        }
    }
    false
}

/// Whether building a value of this very type has an obligation, whatever its abstract refinements.
pub fn has_own_invariant(db: &dyn Db, module: SourceFile, id: TypeId) -> bool {
    fn is_refined(ty: &RefinementType) -> bool {
        ty.conjuncts().iter().any(|conjunct| conjunct.as_abstract(ty.value()).is_none())
            || ty.shape().children().any(is_refined)
    }
    invariants(db, module, id).iter().any(|invariant| invariant.is_checked)
        || constructors_of(db, module, id).into_iter().any(|constructor| {
            let ty = &constructor_type(db, module, constructor).ty;
            ty.split_function().0.iter().any(|(_, field)| is_refined(field))
        })
}

/// That each operand is a value of its parameter's type, which the function's proof may assume.
pub(crate) fn operands_are_well_formed(
    db: &dyn Db,
    module: SourceFile,
    function: &RefinementType,
    operands: &[Term],
) -> Term {
    let pairs = function.split_function().0.into_iter().zip(operands);
    Term::and(pairs.map(|((_, parameter), operand)| is_value_of(db, module, parameter, operand)))
}

/// That the term is one which a program can have at the unrefined type. `n - 2` need not be a
/// `Natural`, although it has the sort of one.
pub fn is_value_of(db: &dyn Db, module: SourceFile, ty: &RefinementType, term: &Term) -> Term {
    if ty.sort().is_number() {
        let mut invariants = invariants_at(db, module, ty);
        invariants
            .retain(|(_, source)| source.is_checked || source.annotation.file(db).is_trusted(db));
        let facts = invariants.iter().map(|(invariant, _)| invariant.open(term).refinement());
        return Term::and(facts.chain(range_of(term)).chain(machine_range(db, module, ty, term)));
    }
    // A term of the wider type has the same sort, so no formula can tell the two apart.
    if is_narrower_than_sort(db, module, &ty.erase()) {
        return Term::bool(false);
    }
    if has_ill_formed_values(db, module, ty) { term.is_well_formed() } else { Term::bool(true) }
}

/// Whether only `well-formed` tells the type's values from the others of its sort. A number has
/// its range for that.
pub fn has_ill_formed_values(db: &dyn Db, module: SourceFile, ty: &RefinementType) -> bool {
    if ty.sort().is_number() || ty.sort().is_bool() {
        return false;
    }
    // A program's sets are finite, and a complement is not.
    let mut holds_set = false;
    ty.sort().walk(&mut |sort| holds_set |= *sort.head() == Head::Set);
    let ty = ty.erase();
    has_invariants(db, module, &ty)
        || holds_machine_number(db, module, &ty)
        || (holds_set && may_count_values(db, module))
}

/// Whether another type with more values has the same sort: `[Integer]` has that of `[Natural]`, and
/// a GADT may have constructors at `Integer` that it lacks at `Int`.
fn is_narrower_than_sort(db: &dyn Db, module: SourceFile, ty: &Type) -> bool {
    let is_excluded_by_type_alone = |id: &hir::ConstructorId| {
        let info = types::constructor_info(db, *id);
        info.refines_result()
            && !types::Substitution::default().match_type(&info.variables, &info.result, ty)
            && sort_of(db, &info.result).matches(&sort_of(db, ty), &mut Default::default())
    };
    let mut found = ty.as_data().is_some_and(|(id, _)| {
        is_subrange(db, module, id)
            || types::data_info(db, id).constructors.iter().any(is_excluded_by_type_alone)
    });
    ty.kind().for_each_child(|child| found = found || is_narrower_than_sort(db, module, child));
    found
}

/// Whether the library narrows the type to a part of its sort, as it does `Natural`.
fn is_subrange(db: &dyn Db, module: SourceFile, id: TypeId) -> bool {
    invariants(db, module, id).iter().any(|invariant| {
        invariant.annotation.file(db).is_trusted(db) && invariant.ty.sort().is_number()
    })
}
