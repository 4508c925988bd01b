//! The type of a constructor where it has built a value of a known refinement type.

use hir::{ConstructorId, Db, SourceFile};
use logic::Variable;
use rustc_hash::FxHashMap;
use types::{Type, TypeKind, TypeVariable};

use crate::data::constructor_type;
use crate::refinement::{PredicateArgument, RefinementType, Shape};

/// A constructor, as a function from its fields to the value that is taken apart.
pub struct Opened {
    pub ty: RefinementType,
    /// False if the value's type has a refinement that the fields could not be given.
    pub is_exact: bool,
}

/// `undecided` gives the type variables, by position, that `ty` does not decide. `skolem` names the
/// abstract refinements that the constructor packs: each value has its own.
pub fn open_constructor(
    db: &dyn Db,
    module: SourceFile,
    constructor: ConstructorId,
    ty: &RefinementType,
    undecided: &dyn Fn(usize) -> Option<RefinementType>,
    skolem: &mut dyn FnMut(&Variable) -> Variable,
) -> Opened {
    let info = types::constructor_info(db, constructor);
    let indices = info.result.as_data().map_or(&[][..], |(_, indices)| indices);
    let (actual, given) = match ty.shape() {
        Shape::Data { arguments, predicates, .. } => (&arguments[..], &predicates[..]),
        _ => (&[][..], &[][..]),
    };
    let (mut decided, mut is_exact) = (FxHashMap::default(), true);
    for (position, argument) in actual.iter().enumerate() {
        is_exact &= !(refines_variable(argument) && equates_argument(db, constructor, position));
    }
    let mut pairs: Vec<_> = indices.iter().zip(actual).collect();
    pairs.sort_by_key(|(index, _)| index.as_variable().is_none());
    for (index, argument) in pairs {
        // If the argument is unrefined, the index's existentials keep the names that Core gave them.
        if index.as_variable().is_some() || !argument.is_trivial() {
            is_exact &= match_index(index, argument, &mut decided);
        }
    }
    let argument = |(position, variable): (usize, &TypeVariable)| {
        let found = decided.get(variable).cloned().or_else(|| undecided(position));
        found.unwrap_or_else(|| RefinementType::variable(variable.clone()))
    };
    let arguments: Vec<_> = info.variables.iter().enumerate().map(argument).collect();
    let applied = constructor_type(db, module, constructor).ty.apply_types(db, &arguments);
    if !matches!(applied.shape(), Shape::Forall { .. }) {
        return Opened { ty: applied, is_exact };
    }
    let applied = applied.rename_predicates(skolem);
    let Shape::Forall { predicates, body, .. } = applied.shape() else {
        return Opened { ty: applied, is_exact };
    };
    let (mut variables, mut chosen) = (Vec::new(), Vec::<PredicateArgument>::new());
    for (position, shared) in shared_predicates(&applied).into_iter().enumerate() {
        let Some(parameter) =
            predicates.iter().find(|parameter| Some(&parameter.variable) == shared)
        else {
            continue;
        };
        let argument =
            given.get(position).cloned().unwrap_or_else(|| parameter.trivial_argument(db));
        is_exact &= argument.body.shape().children().all(RefinementType::is_trivial)
            || !body.uses_as_formula(&parameter.variable);
        variables.push(parameter.variable.clone());
        chosen.push(argument);
    }
    Opened { ty: body.instantiate_predicates(&variables, &chosen), is_exact }
}

/// For each abstract refinement of the result type, the constructor's predicate that is passed
/// there unchanged, as `p` is in `C :: forall <p>. Int<p> -> T<p>`.
pub fn shared_predicates(constructor: &RefinementType) -> Vec<Option<&Variable>> {
    let Shape::Data { predicates, .. } = constructor.split_function().1.shape() else {
        return Vec::new();
    };
    fn shared(argument: &PredicateArgument) -> Option<&Variable> {
        let [only] = argument.body.conjuncts() else { return None };
        let (predicate, leading) = only.as_abstract(argument.body.value())?;
        let parameters = argument.parameters.iter().map(|(parameter, _)| Some(parameter));
        leading.iter().map(logic::Term::as_variable).eq(parameters).then_some(predicate)
    }
    predicates.iter().map(shared).collect()
}

/// Finds the variables of a GADT's index, as the `a` and `b` of `Term (a -> b)`, in the argument
/// that the value's type has there. False if that loses a refinement.
fn match_index(
    index: &Type,
    argument: &RefinementType,
    found: &mut FxHashMap<TypeVariable, RefinementType>,
) -> bool {
    match (index.kind(), argument.shape()) {
        (TypeKind::Variable(variable), _) => {
            found.entry(variable.clone()).or_insert_with(|| argument.clone());
            true
        }
        (TypeKind::Data(id, indices), Shape::Data { constructor, arguments, .. }) => {
            id != constructor
                || indices
                    .iter()
                    .zip(arguments)
                    .all(|(index, argument)| match_index(index, argument, found))
        }
        (TypeKind::Function(from, to), Shape::Function { binder, parameter, result }) => {
            // No constructor's index is a dependent function type, so the refinements of a
            // dependent result need not be matched.
            match_index(from, parameter, found)
                && (result.mentions(binder) || match_index(to, result, found))
        }
        (TypeKind::Data(..), Shape::Function { .. })
        | (TypeKind::Function(..), Shape::Data { .. }) => true,
        _ => {
            index.free_variables().is_empty()
                || argument.shape().children().all(RefinementType::is_trivial)
        }
    }
}

/// Whether a match on the constructor equates its type's argument at `position` with a type that has
/// variables, as `Refl :: Equal a a` does for both.
pub fn equates_argument(db: &dyn Db, constructor: ConstructorId, position: usize) -> bool {
    let info = types::constructor_info(db, constructor);
    let indices = info.result.as_data().map_or(&[][..], |(_, indices)| indices);
    let Some(index) = indices.get(position) else { return false };
    let Some(variable) = index.as_variable() else { return !index.free_variables().is_empty() };
    let others = indices.iter().enumerate().filter(|(other, _)| *other != position);
    let equations =
        info.context.iter().filter(|premise| matches!(premise, types::Predicate::Equal(..)));
    let mut types =
        others.map(|(_, index)| index).chain(equations.flat_map(types::Predicate::types));
    types.any(|ty| ty.free_variables().contains(variable))
}

/// Whether the type refines a type variable. `{v:a | p} ~ b` does not give `a ~ b`.
fn refines_variable(ty: &RefinementType) -> bool {
    (matches!(ty.shape(), Shape::Variable { .. }) && !ty.conjuncts().is_empty())
        || ty.shape().children().any(refines_variable)
}
