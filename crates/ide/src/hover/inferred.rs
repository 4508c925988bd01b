//! The inferred refinement type of a binder, with its unknowns solved.

use hir::{Db, ValueId};
use horn::Solution;
use logic::{Operator, Substitution, Term, UnknownId};
use refine::UnitConstraints;
use spec::{Conjunct, RefinementType, Shape};

use crate::Checker;

/// That of a local of `owner`, or else of `owner` itself.
pub(super) fn binder_type(
    db: &dyn Db,
    checker: &Checker,
    owner: ValueId,
    local: Option<types::LocalId>,
) -> Option<RefinementType> {
    let unit =
        refine::units(db, owner.file(db)).iter().find(|unit| unit.members(db).contains(&owner))?;
    let constraints = refine::unit_constraints(db, *unit);
    let ty = match local {
        Some(local) => constraints.locals.get(&(owner, local))?,
        None => constraints.functions.iter().find(|own| own.value == owner)?.inferred.as_ref()?,
    };
    let mut observed = Vec::new();
    ty.for_each_term(&mut |term| observed.extend(as_unknown(term).map(|(id, _)| id)));
    let solutions = if observed.is_empty() {
        Vec::new()
    } else {
        checker.infer(db, &constraints.system, observed)
    };
    Some(solved(ty, constraints, &solutions))
}

fn as_unknown(term: &Term) -> Option<(UnknownId, &[Term])> {
    match term.as_apply()? {
        (Operator::Unknown(id), operands) => Some((*id, operands)),
        _ => None,
    }
}

/// Leaves out what cannot be said in the user's names. That a part has no values at all, as the
/// elements of an empty list, is left out too.
fn solved(
    ty: &RefinementType,
    constraints: &UnitConstraints,
    solutions: &[Solution],
) -> RefinementType {
    if ty.is_trivial() {
        return ty.clone();
    }
    let solve = |ty: &mut RefinementType| *ty = solved(ty, constraints, solutions);
    let mut shape = ty.shape().clone();
    match &mut shape {
        Shape::Data { arguments, predicates, .. } => {
            arguments
                .iter_mut()
                .chain(predicates.iter_mut().map(|own| &mut own.body))
                .for_each(solve);
        }
        Shape::Variable { arguments, .. } => arguments.iter_mut().for_each(solve),
        Shape::Function { parameter, result, .. } => {
            [parameter, result].into_iter().for_each(solve)
        }
        Shape::Forall { body, .. } => solve(body),
        Shape::Opaque(_) => {}
    }
    let readable = |conjunct: &Conjunct| match as_unknown(&conjunct.term) {
        Some((id, operands)) => {
            let solution =
                solutions.iter().find(|own| own.unknown == id && !own.predicate.is_false())?;
            let mut instance = Substitution::default();
            for (parameter, operand) in solution.parameters.iter().zip(operands) {
                instance.insert(parameter.clone(), operand.clone());
            }
            let parts = instance.apply(&solution.predicate);
            Some(Term::and(parts.conjuncts().iter().filter_map(|part| constraints.describe(part))))
        }
        None => constraints.describe(&conjunct.term),
    };
    let conjuncts: Vec<_> =
        ty.conjuncts().iter().filter_map(readable).map(Conjunct::implicit).collect();
    if conjuncts.iter().map(|own| &own.term).eq(ty.conjuncts().iter().map(|own| &own.term))
        && shape == *ty.shape()
    {
        return ty.clone();
    }
    RefinementType::new(ty.value().clone(), ty.sort().clone(), conjuncts, shape)
}
