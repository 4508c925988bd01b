//! Asks more of the function that a summary is given, by rewriting the summary's signature.

use hir::{Db, KnownValue};
use logic::{Sort, Term};
use spec::{RefinementType, Shape};

use super::summary::{Aggregate, Summary};
use crate::builder::Builder;
use crate::generate::Generator;
use crate::generate::call::{Argument, Head};
use crate::generate::fresh::with_fresh_variables;
use crate::generate::library::containers::{Container, as_container};
use crate::generate::typing::template::Extent;

impl Generator<'_> {
    /// `forM_ xs check`: what follows may rely on each element having passed.
    pub(super) fn validation(
        &mut self,
        head: &mut Head,
        arguments: &[Argument],
    ) -> Option<Aggregate> {
        let db = self.db;
        let is_flipped =
            matches!(head.known(db)?, KnownValue::ForMEffects | KnownValue::ForEffects);
        let container = as_container(
            db,
            self.module,
            head,
            arguments.get(usize::from(!is_flipped)).filter(|_| arguments.len() == 2)?,
        )?;
        let is_named =
            !container.value.term.as_variable().is_some_and(logic::Variable::is_anonymous);
        (is_named && spec::is_library_monad(db, self.module, head.global.as_ref()?.1.get(1)?))
            .then_some(())?;
        let valid = self.template(&container.element.unrefined_shape(), Extent::Top);
        let (has_yielded, name) =
            (self.builder.declare("", &Sort::bool()), self.builder.fresh_variable(""));
        let signature = with_fresh_variables(db, &mut self.builder, &head.ty);
        let mut shape = signature.shape().clone();
        let Shape::Forall { body, .. } = &mut shape else { return None };
        let (parameters, result) = body.split_function();
        let mut parameters: Vec<_> =
            parameters.into_iter().map(|(binder, ty)| (binder.clone(), ty.clone())).collect();
        let (_, action) = parameters.get_mut(usize::from(is_flipped))?;
        let Shape::Function { parameter, result: step, .. } = action.shape().clone() else {
            return None;
        };
        let is_valid = valid.open(&Term::variable(name.clone(), valid.sort().clone())).refinement();
        *action = RefinementType::function(name, parameter, yielding(&step, &is_valid)?);
        *body =
            parameters.into_iter().rfold(yielding(result, &has_yielded)?, |rest, (binder, ty)| {
                RefinementType::function(binder, ty, rest)
            });
        head.ty = signature.with_shape(shape);
        Some(Aggregate(container, Summary::Validation(has_yielded, valid)))
    }

    /// Infers what the head's first argument returns for each element, and gives that type.
    pub(super) fn ask_of_function(
        &mut self,
        head: &mut Head,
        container: &Container,
        result: &RefinementType,
    ) -> Option<RefinementType> {
        let (binder, element) =
            (self.builder.fresh_variable(""), container.element.unrefined_shape());
        let result = self.indexed_template(result, (binder.clone(), element.sort().clone()));
        let function = RefinementType::function(binder, element, result);
        head.ty = demand_of_first(self.db, &mut self.builder, &head.ty, &function)?;
        Some(function)
    }
}

/// The signature, with the result of its first parameter strengthened by that of `function`. In
/// `all p xs`, this makes the call check that `p` has the inferred type.
pub(super) fn demand_of_first(
    db: &dyn Db,
    builder: &mut Builder,
    signature: &RefinementType,
    function: &RefinementType,
) -> Option<RefinementType> {
    let signature = with_fresh_variables(db, builder, signature);
    let mut shape = signature.shape().clone();
    let Shape::Forall { body, .. } = &mut shape else { return None };
    let Shape::Function { binder, parameter, result } = body.shape().clone() else {
        return None;
    };
    let (
        Shape::Function { binder: given, parameter: input, result: output },
        Shape::Function { binder: name, result: wanted, .. },
    ) = (parameter.shape(), function.shape())
    else {
        return None;
    };
    let output = output.substitute_one(given, &Term::variable(name.clone(), input.sort().clone()));
    let output = output.strengthen_with(None, |value| {
        wanted
            .open(&Term::variable(
                value.as_variable().cloned().unwrap_or_else(|| name.clone()),
                wanted.sort().clone(),
            ))
            .refinement()
    });
    *body = RefinementType::function(
        binder,
        RefinementType::function(name.clone(), input.clone(), output),
        result,
    );
    Some(signature.with_shape(shape))
}

/// The type `m a`, for an action that yields only if the fact holds.
fn yielding(action: &RefinementType, fact: &Term) -> Option<RefinementType> {
    let mut shape = action.shape().clone();
    let Shape::Variable { arguments, .. } = &mut shape else { return None };
    let yielded = arguments.last_mut()?;
    *yielded = yielded.strengthen_with(None, |_| fact.clone());
    Some(action.with_shape(shape))
}
