//! Polymorphic functions as values. A sort has no quantifier, so a use at other types is a coercion.

use hir::{Db, SourceFile};
use logic::{Definition, Operator, Sort, SortSubstitution, Substitution, Term, TermKind, Variable};
use spec::{Conjunct, LogicItem, RefinementType, Shape};
use types::{ExprKind, TypeVariable};

use crate::builder::Builder;
use crate::generate::call::Argument;
use crate::generate::state::frame::Frame;

/// The variables that an argument quantifies over, unless it takes dictionaries for them.
pub(super) fn quantified_by<'db>(frame: &Frame<'db>, argument: &Argument) -> &'db [TypeVariable] {
    let (Argument::Deferred(expr), body) = (argument, frame.body) else { return &[] };
    match &body[*expr].kind {
        ExprKind::TypeLambda(variables, _) if body[*expr].ty.split_forall().1.is_empty() => {
            variables
        }
        _ => &[],
    }
}

/// Substitutes a polymorphic argument for the binder, instantiated at the sorts of each use. A
/// coercion would not do: in a law `map f (map g xs) = ...`, a coerced `map` is another term than
/// the one that the code calls.
pub(super) fn with_instances(
    builder: &mut Builder,
    ty: &RefinementType,
    binder: &Variable,
    argument: &Term,
    variables: &[TypeVariable],
) -> RefinementType {
    let general = without_coercions(argument);
    let is_quantified = |variable: &Variable| {
        variables.iter().any(|quantified| spec::sort_variable(quantified) == *variable)
    };
    let instance_at = |sort: &Sort| {
        let mut sorts = SortSubstitution::default();
        general.sort().matches(sort, &mut sorts);
        sorts.retain(|variable, _| is_quantified(variable));
        let instance = Substitution::of_sorts(sorts).apply(general);
        if instance.sort() == sort { instance } else { argument.coerce(sort) }
    };
    let mut instances = Substitution::single(binder.clone(), instance_at(argument.sort()));
    let marked = rewrite_uses(ty, binder, &mut |part| match part.as_apply() {
        Some((Operator::Coerce, [used])) if used.as_variable() == Some(binder) => {
            let mark = builder.fresh_variable(binder.name.clone());
            instances.insert(mark.clone(), instance_at(part.sort()));
            Term::variable(mark, part.sort().clone())
        }
        _ => part,
    });
    marked.substitute(&instances)
}

/// The body of a reflected function that returns a function, applied to the further arguments
/// of `call`. Such is `first :: (a -> b) -> forall z. (a, z) -> (b, z)`.
pub(super) fn unfolded_beyond_arity(
    db: &dyn Db,
    module: SourceFile,
    call: &Term,
) -> Option<(LogicItem, Term)> {
    let (Operator::Invoke, [function, argument]) = call.as_apply()? else { return None };
    let general = without_coercions(function);
    let (item, body) =
        unfolded(db, module, general).or_else(|| unfolded_beyond_arity(db, module, general))?;
    let (body, mut sorts) = (without_coercions(&body), SortSubstitution::default());
    body.sort().matches(function.sort(), &mut sorts).then_some(())?;
    // Only the variables of the inner quantifier may be chosen, and the call has none of those.
    let is_fixed = |sort: &Sort| sort.substitute(&sorts) == *sort;
    let is_inner = general.children().iter().all(|operand| is_fixed(operand.sort()))
        && general.as_call().is_none_or(|(callee, _)| callee.sorts.iter().all(is_fixed));
    (is_inner && matches!(body.kind(), TermKind::Lambda(_))).then_some(())?;
    Some((item, Substitution::of_sorts(sorts).apply(body).invoke(argument)?))
}

fn unfolded(db: &dyn Db, module: SourceFile, call: &Term) -> Option<(LogicItem, Term)> {
    let name = &call.as_call()?.0.name;
    let function = spec::function(db, module, name)?;
    let Definition::Reflected(unfolding) = &function.definition else { return None };
    spec::item_of(db, module, name).zip(unfolding.instantiate(call))
}

fn without_coercions(mut term: &Term) -> &Term {
    while let Some((Operator::Coerce, [inner])) = term.as_apply() {
        term = inner;
    }
    term
}

/// Rewrites the refinements in which `binder` is free, but not those inside data types.
fn rewrite_uses(
    ty: &RefinementType,
    binder: &Variable,
    rule: &mut impl FnMut(Term) -> Term,
) -> RefinementType {
    if !ty.mentions(binder) {
        return ty.clone();
    }
    let mut shape = ty.shape().clone();
    match &mut shape {
        Shape::Function { binder: inner, parameter, result } => {
            *parameter = rewrite_uses(parameter, binder, rule);
            if inner != binder {
                *result = rewrite_uses(result, binder, rule);
            }
        }
        Shape::Forall { body, .. } => *body = rewrite_uses(body, binder, rule),
        _ => {}
    }
    let conjuncts = ty.conjuncts().iter();
    let conjuncts = conjuncts.map(|old| Conjunct { term: old.term.rewrite(rule), ..*old });
    ty.with_shape(shape).with_conjuncts(conjuncts.collect())
}
