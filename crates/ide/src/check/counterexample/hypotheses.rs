//! The hypotheses on the path to a goal.

use logic::{Operator, Statement, Term};
use rustc_hash::FxHashSet;

/// One conjunct each. `guard => claim` becomes `claim` if the guard is among them too.
pub(super) fn in_force(path: &[&Statement]) -> Vec<Term> {
    let hypotheses = path.iter().flat_map(|statement| match statement {
        Statement::Assume(fact) => fact.conjuncts(),
        _ => &[],
    });
    let known: FxHashSet<&Term> = hypotheses.clone().collect();
    let bare = hypotheses.flat_map(|fact| match fact.as_apply() {
        Some((Operator::Implies, [guard, claim]))
            if guard.conjuncts().iter().all(|test| known.contains(test)) =>
        {
            claim.conjuncts()
        }
        _ => std::slice::from_ref(fact),
    });
    let shown = bare.map(|fact| fact.without_well_formedness(|_| false));
    shown.filter(|fact| !fact.has_unknowns() && !fact.is_true()).collect()
}
