//! The conjuncts of specifications, as templates for inference.

use hir::{Db, SourceFile};
use indexmap::IndexSet;
use logic::{Operator, Qualifier, Term, Theory};
use spec::{Bound, Conjunct, RefinementType};

pub(crate) fn collect(ty: &RefinementType, found: &mut IndexSet<Qualifier>) {
    if !ty.is_trivial() {
        // Conjuncts that apply an abstract refinement are skipped: it is out of scope in other
        // functions.
        let concrete = ty.conjuncts().iter().filter(|conjunct| {
            !conjunct.term.has_unknowns() && conjunct.as_abstract(ty.value()).is_none()
        });
        found.extend(
            concrete.filter_map(|conjunct| Qualifier::generalize(&conjunct.term, &ty.value_term())),
        );
        ty.shape().children().for_each(|child| collect(child, found));
    }
}

/// A bound that leads from `p (i - 1)` to `p i` serves an induction, in which a recursive call needs
/// `p` one step ahead or behind.
pub(crate) fn collect_steps(bound: &Bound, found: &mut IndexSet<Qualifier>) {
    use Operator::{Add, Predicate, Subtract};
    for ty in bound.context.iter().map(|(_, ty)| ty).chain([&bound.left, &bound.right]) {
        for Conjunct { term, .. } in ty.conjuncts() {
            let Some((Predicate(_), operands)) = term.as_apply() else { continue };
            for operand in operands {
                let Some((Add | Subtract, parts)) = operand.as_apply() else { continue };
                found.extend([Add, Subtract].into_iter().filter_map(|direction| {
                    let step = Term::apply(direction, parts.to_vec(), operand.sort().clone());
                    let fact = term
                        .map_children(|part| if part == operand { &step } else { part }.clone());
                    Qualifier::generalize(&fact, &ty.value_term())
                }));
            }
        }
    }
}

/// The qualifiers of every signature of the module. Programs rely on them to infer the invariants
/// of loops.
#[salsa::tracked(returns(deref))]
pub(crate) fn module_qualifiers(db: &dyn Db, module: SourceFile) -> Vec<Qualifier> {
    let mut found = IndexSet::new();
    for &value in hir::values(db, module) {
        if hir::annotations_of(db, module, hir::Target::Value(value)).signature().is_some() {
            collect(&spec::signature(db, module, value).ty, &mut found);
        }
    }
    found.sort_by_cached_key(|qualifier| qualifier.body.digest());
    found.into_iter().collect()
}

/// Whether the term mentions a measure of the unit. Only such qualifiers are borrowed, so that a
/// unit does not change with every signature.
pub(crate) fn shares_measure(term: &Term, theory: &Theory) -> bool {
    let is_measure = |name| {
        theory
            .functions
            .get(name)
            .is_some_and(|function| !matches!(function.definition, logic::Definition::Inline(_)))
    };
    term.as_call().is_some_and(|(callee, _)| is_measure(&callee.name))
        || term.children().iter().any(|child| shares_measure(child, theory))
}
