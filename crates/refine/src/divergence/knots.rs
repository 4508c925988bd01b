//! The installed functions that tie a knot, as `fixIO :: (a -> IO a) -> IO a` does.
//!
//! Such a function has no value of `a` to start from, so it passes a result that is not there yet.
//! If it were taken to be parametric, `a` could be `{v:() | false}` and the callback prove anything.

use hir::{BuiltinType, Db, ValueId};
use spec::RefinementType;
use types::{Type, TypeKind, TypeVariable};

/// Whether the only source of some type variable's values is a callback that needs one itself.
pub(super) fn ties_knot(db: &dyn Db, value: ValueId) -> bool {
    let (variables, context, body) = types::value_type(db, value).split_forall();
    let (parameters, result) = body.split_function();
    variables.iter().any(|variable| {
        let mentions = |ty: &Type| ty.free_variables().contains(variable);
        let is_fed_back = |callback: &&Type| {
            let (inputs, output) = as_arrow(callback);
            mentions(output) && inputs.iter().any(|input| holds(db, input, variable))
        };
        // The result of `modify :: (s -> s) -> State s ()` is given a state when it is run.
        let is_given_later = || {
            let result = RefinementType::trivial(db, result);
            spec::variance_in(db, value.file(db), &result, variable, &|_| true).negative
        };
        let mut sources = parameters.iter().copied().filter(|ty| mentions(ty)).peekable();
        sources.peek().is_some()
            && sources.all(|source| is_fed_back(&source))
            && !context.iter().any(|constraint| constraint.types().any(mentions))
            && !is_given_later()
    })
}

/// The inputs and the output of a function, or of an `arrow b c` whose head is a variable.
fn as_arrow(ty: &Type) -> (Vec<&Type>, &Type) {
    match ty.kind() {
        TypeKind::Apply(head, output) => match head.kind() {
            TypeKind::Apply(_, input) => (vec![input], output),
            _ => (Vec::new(), ty),
        },
        _ => ty.split_function(),
    }
}

/// Whether a value of the type must hold or return one of the variable. A list need not.
fn holds(db: &dyn Db, ty: &Type, variable: &TypeVariable) -> bool {
    match ty.kind() {
        TypeKind::Function(_, result) => holds(db, result, variable),
        TypeKind::Data(id, parts) if matches!(id.builtin(db), Some(BuiltinType::Tuple(_))) => {
            parts.iter().any(|part| holds(db, part, variable))
        }
        _ => ty.as_variable() == Some(variable),
    }
}
