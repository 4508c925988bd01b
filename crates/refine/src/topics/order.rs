//! The relation between the elements of a list, in signatures: whether one is stated, and how to drop it.

use hir::{BuiltinType, Db};
use logic::{Term, Variable};
use spec::{Bound, RefinementType, Shape};

fn relation<'a>(db: &dyn Db, ty: &'a RefinementType) -> Option<&'a RefinementType> {
    match ty.shape() {
        Shape::Data { constructor, predicates, .. }
            if constructor.builtin(db) == Some(BuiltinType::List) =>
        {
            predicates.first().map(|predicate| &predicate.body)
        }
        _ => None,
    }
}

/// Whether some list in the type has a relation other than an abstract one.
pub(super) fn states_order(db: &dyn Db, ty: &RefinementType) -> bool {
    let is_concrete = |body: &RefinementType| {
        !body.is_trivial()
            && !body.conjuncts().iter().any(|conjunct| as_predicate(&conjunct.term).is_some())
    };
    !ty.is_trivial()
        && (relation(db, ty).is_some_and(is_concrete)
            || ty.shape().children().any(|child| states_order(db, child)))
}

fn as_predicate(term: &Term) -> Option<&Variable> {
    match term.as_apply()? {
        (logic::Operator::Predicate(predicate), _) => Some(predicate),
        _ => None,
    }
}

/// The abstract refinements that stand as the relation of a list.
pub(super) fn order_predicates(db: &dyn Db, ty: &RefinementType) -> Vec<Variable> {
    let conjuncts = relation(db, ty).into_iter().flat_map(RefinementType::conjuncts);
    let here = conjuncts.filter_map(|conjunct| as_predicate(&conjunct.term).cloned());
    let inside = ty.shape().children().filter(|child| !child.is_trivial());
    here.chain(inside.flat_map(|child| order_predicates(db, child))).collect()
}

/// Instantiates with `true` the abstract refinements that serve only to state an order.
pub(super) fn without_order(db: &dyn Db, ty: &RefinementType) -> RefinementType {
    let Shape::Forall { variables, constraints, predicates, bounds, body } = ty.shape() else {
        return ty.clone();
    };
    let orders = if predicates.is_empty() { Vec::new() } else { order_predicates(db, body) };
    if orders.is_empty() {
        return ty.clone();
    }
    let (parameters, result) = body.split_function();
    let given = parameters.iter().flat_map(|(_, parameter)| parameter.split_function().0);
    let outputs: Vec<_> = given.map(|(_, ty)| ty).chain([result]).collect();
    let is_output =
        |name: &Variable| !orders.contains(name) && outputs.iter().any(|ty| ty.mentions(name));
    let is_premise = |name: &Variable| {
        let concludes = |bound: &&Bound| {
            predicates
                .iter()
                .any(|other| is_output(&other.variable) && bound.right.mentions(&other.variable))
        };
        bounds.iter().filter(concludes).any(|bound| bound.mentions(name))
    };
    let (kept, dropped): (Vec<_>, Vec<_>) = predicates
        .iter()
        .cloned()
        .partition(|predicate| is_output(&predicate.variable) || is_premise(&predicate.variable));
    let names: Vec<_> = dropped.iter().map(|predicate| predicate.variable.clone()).collect();
    let truths: Vec<_> = dropped.iter().map(|predicate| predicate.trivial_argument(db)).collect();
    let bounds = bounds.iter().map(|bound| bound.instantiate_predicates(&names, &truths));
    RefinementType::forall(
        variables.clone(),
        constraints.clone(),
        kept,
        bounds.filter(|bound| !bound.right.is_trivial()).collect(),
        without_unused_binders(&body.instantiate_predicates(&names, &truths), false),
    )
}

/// Removes the names of a function argument's parameters, if only the dropped order mentioned them.
/// Messages then use the names in the argument's own type.
fn without_unused_binders(ty: &RefinementType, is_argument: bool) -> RefinementType {
    let Shape::Function { binder, parameter, result } = ty.shape() else { return ty.clone() };
    let binder =
        if is_argument && !result.mentions(binder) { Variable::new("", 0) } else { binder.clone() };
    let (parameter, result) =
        (without_unused_binders(parameter, true), without_unused_binders(result, is_argument));
    ty.with_shape(Shape::Function { binder, parameter, result })
}
