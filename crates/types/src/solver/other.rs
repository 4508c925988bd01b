//! Proves constraints that are no classes, and applies quantified assumptions.

use super::{Solver, Step};
use crate::constraints::{Rule, conjuncts};
use crate::lower::as_types;
use crate::substitute::Substitution;
use crate::ty::{Predicate, Type, TypeKind};

impl Solver<'_> {
    /// A quantified goal leaves the position under its variables and premises.
    pub(super) fn step_other(&mut self, ty: &Type) -> Step {
        let goal = Predicate::Other(ty.clone());
        let parts = conjuncts(self.db, &goal);
        if ty.contains_error() {
            return Step::Reduced(Vec::new());
        }
        if !parts.contains(&goal) {
            return Step::Reduced(parts);
        }
        if let TypeKind::Forall(bound, premises, conclusion) = ty.kind() {
            self.descend();
            let variables: Vec<_> =
                bound.iter().map(|bound| self.fresh_rigid(bound.name())).collect();
            let renaming = Substitution::new(bound, &as_types(&variables));
            self.assume(
                &premises.iter().map(|premise| premise.substitute(&renaming)).collect::<Vec<_>>(),
            );
            return Step::Reduced(vec![Predicate::of_type(conclusion.substitute(&renaming))]);
        }
        if self.other_givens().contains(&goal) {
            return Step::Reduced(Vec::new());
        }
        self.by_quantified_given(&goal).map_or(Step::Stuck, Step::Reduced)
    }

    /// The premises of an assumption such as `forall a. Eq a => Eq (f a)` that concludes the goal.
    pub(super) fn by_quantified_given(&mut self, goal: &Predicate) -> Option<Vec<Predicate>> {
        self.other_givens().iter().find_map(|given| Rule::of(self.db, given)?.apply(goal))
    }
}
