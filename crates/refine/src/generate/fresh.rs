//! Renames the binders of types, so that a rule can mention them without capture.

use hir::Db;
use logic::{Sort, Term};
use spec::{RefinementType, Shape};
use types::{Predicate, Substitution, Type, TypeVariable};

use crate::builder::Builder;

/// A new variable. The sort of a polymorphic function gets fresh names for its own variables. In
/// `f:(forall a. a -> a) -> (forall a. x:a -> {f x = x}) -> ...`, choosing the second `a` would
/// otherwise change the sort of `f`, and so make it another variable.
pub(crate) fn declare_apart(builder: &mut Builder, name: &str, ty: &RefinementType) -> Term {
    let (Shape::Forall { variables, .. }, Some(_)) = (ty.shape(), ty.sort().as_function()) else {
        return builder.declare(name, ty.sort());
    };
    let renaming = variables.iter().map(|variable| {
        let fresh = builder.fresh_variable(variable.name().clone());
        (spec::sort_variable(variable), Sort::variable(fresh))
    });
    let sort = ty.sort().substitute(&renaming.collect());
    builder.declare(name, &sort).coerce(ty.sort())
}

pub(crate) fn fresh_type_variable(builder: &mut Builder, variable: &TypeVariable) -> TypeVariable {
    variable.numbered(builder.fresh_variable("").index)
}

/// A fresh type variable with this sort.
pub(crate) fn stand_in(
    builder: &mut Builder,
    variable: &TypeVariable,
    sort: Sort,
) -> RefinementType {
    let variable = fresh_type_variable(builder, variable);
    RefinementType::plain(sort, Shape::Variable { variable, arguments: Vec::new() })
}

/// The same `Forall`, over variables that no other type mentions.
pub(crate) fn with_fresh_variables(
    db: &dyn Db,
    builder: &mut Builder,
    ty: &RefinementType,
) -> RefinementType {
    let Shape::Forall { variables, constraints, .. } = ty.shape() else { return ty.clone() };
    let fresh: Vec<_> =
        variables.iter().map(|variable| fresh_type_variable(builder, variable)).collect();
    let types: Vec<_> = fresh.iter().cloned().map(Type::variable).collect();
    let renaming = Substitution::new(variables, &types);
    requantified(
        db,
        ty,
        &types,
        fresh,
        constraints.iter().map(|constraint| constraint.substitute(&renaming)).collect(),
    )
}

/// The `Forall` at these types, quantified over their variables.
pub(crate) fn requantified(
    db: &dyn Db,
    ty: &RefinementType,
    types: &[Type],
    variables: Vec<TypeVariable>,
    constraints: Vec<Predicate>,
) -> RefinementType {
    let types: Vec<_> = types.iter().map(|ty| RefinementType::trivial(db, ty)).collect();
    let applied = ty.apply_types(db, &types);
    let (predicates, bounds, body) = match applied.shape().clone() {
        Shape::Forall { variables, predicates, bounds, body, .. } if variables.is_empty() => {
            (predicates, bounds, body)
        }
        _ => (Vec::new(), Vec::new(), applied),
    };
    RefinementType::forall(variables, constraints, predicates, bounds, body)
}

/// Keeps the abstract refinements of a `Forall` apart from any of the same name that are in scope.
pub(crate) fn with_fresh_predicates(builder: &mut Builder, ty: &RefinementType) -> RefinementType {
    match ty.shape() {
        Shape::Forall { predicates, .. } if !predicates.is_empty() => {
            ty.rename_predicates(|predicate| builder.hidden_predicate(predicate))
        }
        _ => ty.clone(),
    }
}

/// Strengthens parameter number `arity` with a demand on all the arguments up to it.
pub(crate) fn with_demand(
    builder: &mut Builder,
    ty: &RefinementType,
    arity: usize,
    mut earlier: Vec<Term>,
    demand: &impl Fn(&[Term]) -> Term,
) -> Option<RefinementType> {
    let Shape::Function { binder, mut parameter, result } = ty.shape().clone() else {
        return None;
    };
    let renamed = builder.fresh_variable(binder.name.clone());
    let argument = Term::variable(renamed.clone(), parameter.sort().clone());
    let mut result = result.substitute_one(&binder, &argument);
    if earlier.len() + 1 == arity {
        parameter = parameter.strengthen_with(None, |last| {
            demand(&[&earlier[..], std::slice::from_ref(last)].concat())
        });
    } else {
        earlier.push(argument);
        result = with_demand(builder, &result, arity, earlier, demand)?;
    }
    Some(ty.with_shape(Shape::Function { binder: renamed, parameter, result }))
}
