//! A function type, taken apart so that a rule can add to its parameters and its result.

use hir::Db;
use logic::{Term, Variable};
use spec::{RefinementType, Shape};

use crate::builder::Builder;

/// A function type whose parameters have names that nothing else uses.
pub(crate) struct Arrows {
    pub(crate) parameters: Vec<(Variable, RefinementType)>,
    pub(crate) result: RefinementType,
}

impl Arrows {
    pub(crate) fn operands(&self) -> Vec<Term> {
        let operand = |(binder, ty): &(Variable, RefinementType)| {
            Term::variable(binder.clone(), ty.sort().clone())
        };
        self.parameters.iter().map(operand).collect()
    }

    pub(crate) fn into_type(self) -> RefinementType {
        let function = |rest, (binder, ty)| RefinementType::function(binder, ty, rest);
        self.parameters.into_iter().rfold(self.result, function)
    }
}

pub(crate) fn split_arrows(
    db: &dyn Db,
    builder: &mut Builder,
    function: &RefinementType,
    types: &[RefinementType],
) -> Arrows {
    let mut ty = match function.shape() {
        Shape::Forall { .. } => function.apply_types(db, types),
        _ => function.clone(),
    };
    let mut parameters = Vec::new();
    while let Shape::Function { binder, parameter, result } = ty.shape().clone() {
        let fresh = builder.fresh_variable(binder.name.clone());
        let operand = Term::variable(fresh.clone(), parameter.sort().clone());
        ty = result.substitute_one(&binder, &operand);
        parameters.push((fresh, parameter));
    }
    Arrows { parameters, result: ty }
}
