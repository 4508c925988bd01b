//! What the type of a function says about a call, as terms.

use logic::{Substitution, Term};

use super::{RefinementType, Shape};

impl RefinementType {
    /// The binders of the parameters, as terms.
    pub(crate) fn operands(&self) -> Vec<Term> {
        let (parameters, _) = self.split_function();
        parameters
            .iter()
            .map(|(binder, ty)| Term::variable((*binder).clone(), ty.sort().clone()))
            .collect()
    }

    /// What the parameters require, over their binders. `None` if no term can say all of it.
    pub(crate) fn precondition(&self) -> Option<Term> {
        if matches!(self.shape(), Shape::Forall { predicates, .. } if !predicates.is_empty()) {
            return None;
        }
        let (parameters, _) = self.split_function();
        let required = parameters.iter().zip(self.operands()).map(|((_, ty), operand)| {
            (!ty.shape().is_refined()).then(|| ty.open(&operand).refinement())
        });
        required.collect::<Option<Vec<_>>>().map(Term::and)
    }

    /// What holds of `call`, which applies a function of this type to `operands`, if they meet its
    /// precondition and `premise`. That includes `conclusion`.
    pub(crate) fn postcondition(
        &self,
        operands: &[Term],
        call: &Term,
        [premise, conclusion]: [Term; 2],
    ) -> Option<Term> {
        let (_, result) = self.split_function();
        let mut substitution = self.at_operands(operands)?;
        substitution.insert(result.value().clone(), call.clone());
        let promised = substitution.apply(&result.refinement());
        let required = self.at_operands(operands)?.apply(&self.precondition()?);
        Some(Term::and([premise, required]).implies(&Term::and([promised, conclusion])))
            .filter(|fact| !fact.is_true())
    }

    /// The `e` of a result `{v | v = e}`, at `operands`.
    pub(crate) fn exact_result(&self, operands: &[Term]) -> Option<Term> {
        let (_, result) = self.split_function();
        let exact = result.conjuncts().iter().find_map(|conjunct| {
            let (left, right) = conjunct.term.as_equality()?;
            let is_exact =
                left.as_variable() == Some(result.value()) && !right.mentions(result.value());
            (is_exact && right.sort() == result.sort()).then_some(right)
        });
        Some(self.at_operands(operands)?.apply(exact?))
    }

    fn at_operands(&self, operands: &[Term]) -> Option<Substitution> {
        let (parameters, _) = self.split_function();
        let mut substitution = Substitution::default();
        for ((binder, _), operand) in parameters.iter().zip(operands) {
            substitution.insert((*binder).clone(), operand.clone());
        }
        (parameters.len() == operands.len()).then_some(substitution)
    }
}
