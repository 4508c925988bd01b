//! What the solver is told besides the constraints, in order to infer the unknowns.

use indexmap::IndexSet;
use logic::{Qualifier, Variable};
use spec::{Bound, RefinementType};

use crate::qualifiers;
use crate::system::Hints;

#[derive(Default)]
pub(crate) struct Inference(Hints);

impl Inference {
    /// Offers the conjuncts of a specification as qualifiers.
    pub(crate) fn add_qualifiers(&mut self, ty: &RefinementType) {
        qualifiers::collect(ty, &mut self.0.qualifiers);
    }

    pub(crate) fn add_steps(&mut self, bound: &Bound) {
        qualifiers::collect_steps(bound, &mut self.0.qualifiers);
    }

    pub(crate) fn qualifiers(&self) -> &IndexSet<Qualifier> {
        &self.0.qualifiers
    }

    /// Notes that the type of a recursive function, or an abstract refinement, is inferred.
    pub(crate) fn note_invariant(&mut self) {
        self.0.infers_invariants = true;
    }

    /// Notes a sort variable that may stand for a fractional type.
    pub(crate) fn add_real_sort(&mut self, variable: Variable) {
        if !self.0.real_sorts.contains(&variable) {
            self.0.real_sorts.push(variable);
        }
    }

    pub(crate) fn finish(self) -> Hints {
        self.0
    }
}
