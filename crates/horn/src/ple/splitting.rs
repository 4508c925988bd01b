//! Which stuck calls are worth unfolding with their guards left in, for the solver to split on.

use logic::{Definition, Operator, Term};

use super::progress::Stuck;
use crate::hypotheses::Hypotheses;

/// Whether the call examines what the program has examined, as after a failed pattern, or the user
/// asked for all calls.
pub(super) fn is_examined(known: &Hypotheses<'_, '_>, stuck: &Stuck) -> bool {
    known.system.options.undecided_guards
        || known.is_examined(&stuck.call)
        || stuck.body.children().first().is_some_and(|guard| known.is_examined(guard))
}

/// Whether the proof gave it a constructor, or it cannot lead to further calls of itself. Either way a
/// reader would split on its guards.
pub(super) fn is_shallow(known: &Hypotheses<'_, '_>, stuck: &Stuck) -> bool {
    let is_built =
        |operand: &Term| matches!(operand.as_apply(), Some((Operator::Construct(_), [_, ..])));
    let (Some((callee, operands)), None) = (stuck.call.as_call(), known.system.options.fuel) else {
        return false;
    };
    let mut is_recursive = false;
    stuck.body.walk(&mut |part| {
        if operands.contains(part) {
            return false;
        }
        is_recursive |= matches!(part.as_apply(), Some((Operator::Call(other), _)) if other.name == callee.name);
        !is_recursive
    });
    !is_recursive || (stuck.depth == 0 && operands.iter().any(is_built))
}

/// Whether the body only picks a number or a truth, as that of `max` does. It leads to no further
/// unfolding, so the solver can be left to split on its guards.
pub(super) fn is_leaf(known: &Hypotheses<'_, '_>, Stuck { call, body, .. }: &Stuck) -> bool {
    let theory = &known.system.theory;
    let mut is_leaf =
        known.system.options.fuel.is_none() && (body.sort().is_number() || body.sort().is_bool());
    body.walk(&mut |part| {
        if call.children().contains(part) {
            return false;
        }
        is_leaf &= match part.as_apply() {
            Some((Operator::Call(callee), _)) => {
                let definition =
                    theory.functions.get(&callee.name).map(|function| &function.definition);
                !matches!(definition, Some(Definition::Reflected(_)))
                    && theory.equation_of(callee).is_none()
            }
            Some((Operator::Invoke | Operator::Test(_), _)) => false,
            _ => true,
        };
        is_leaf
    });
    is_leaf
}

/// Whether it has an equation on demand. A proof cannot be expected to follow the guards of those.
pub(super) fn is_on_demand(known: &Hypotheses<'_, '_>, stuck: &Stuck) -> bool {
    stuck
        .call
        .as_call()
        .is_some_and(|(callee, _)| known.system.theory.equation_of(callee).is_some())
}
