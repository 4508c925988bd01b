//! What a function does with an argument that may not return.

use hir::{Db, SourceFile, ValueId};
use spec::{RefinementType, Shape, Variance};
use types::Type;

use super::strictness::{Strictness, Timing};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Treatment {
    /// The callee evaluates it before anything that could fail.
    Strict,
    /// The call returns only if the argument does, but may rely on its refinement before that:
    /// `f xs i = head xs + xs !! i` knows from the type of `i` that `xs` is not empty.
    StrictLater,
    /// All that the callee can do with it is to return it, as `fromMaybe` may its default.
    HandedOn,
    /// The callee may rely on its refinement and never evaluate it.
    Lazy,
}

impl Treatment {
    pub(crate) fn is_strict(self) -> bool {
        matches!(self, Treatment::Strict | Treatment::StrictLater)
    }

    /// Whether the callee may rely on the argument's type while it is not evaluated.
    pub(crate) fn needs_inhabitant(self) -> bool {
        matches!(self, Treatment::StrictLater | Treatment::Lazy)
    }
}

/// For the argument at `position`, in a call that `caller` makes at these types with `count` arguments.
pub(crate) fn treatment(
    db: &dyn Db,
    module: SourceFile,
    caller: ValueId,
    callee: ValueId,
    types: &[Type],
    position: usize,
    count: usize,
) -> Treatment {
    let is_forced = |timing| {
        Strictness::new(db, module, caller, timing).of_call(callee, types, position, count)
    };
    if is_forced(Timing::Eventually) {
        if is_forced(Timing::BeforeFailure) { Treatment::Strict } else { Treatment::StrictLater }
    } else if hands_on(db, module, callee, types, position, count) {
        Treatment::HandedOn
    } else {
        Treatment::Lazy
    }
}

/// Whether, by parametricity, the callee can only return the argument or drop it, as with `d` in
/// `fromMaybe d m`: it has the result's type variable, and no other parameter consumes that
/// variable.
fn hands_on(
    db: &dyn Db,
    module: SourceFile,
    callee: ValueId,
    types: &[Type],
    position: usize,
    count: usize,
) -> bool {
    let (parameters, result) = spec::signature(db, module, callee).ty.split_function();
    let (Shape::Variable { variable, arguments }, Some((_, parameter))) =
        (result.shape(), parameters.get(position))
    else {
        return false;
    };
    let given = parameter.split_function().1;
    let takes_values = |(_, ty): &(_, &RefinementType)| {
        let variance: Variance = spec::variance_in(db, module, ty, variable, &|_| false);
        variance.negative
    };
    arguments.is_empty()
        && count >= parameters.len()
        && given.shape() == result.shape()
        && given.conjuncts().is_empty()
        && !parameters.iter().any(takes_values)
        && !shows_empty_type(db, module, callee, types)
}

/// Whether the callee's context can look at its result, at a type that need not have a value. A
/// method assumes the fields of a record to meet their refinements, evaluated or not.
fn shows_empty_type(db: &dyn Db, module: SourceFile, callee: ValueId, types: &[Type]) -> bool {
    let (variables, context, function) = types::value_type(db, callee).split_forall();
    let Some(result) = function.split_function().1.as_variable() else { return false };
    let mut constrained = context.iter().flat_map(types::Predicate::types);
    let has_value = |(variable, ty): (_, &Type)| {
        variable == result && spec::result_has_value(db, module, &RefinementType::trivial(db, ty))
    };
    constrained.any(|ty| ty.free_variables().contains(result))
        && !variables.iter().zip(types).any(has_value)
}
