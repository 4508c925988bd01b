//! Whether a function that was made as an input meets its type, on every argument.

use logic::{Operator, Substitution, Term, Variable};
use num_traits::ToPrimitive;

use super::{Checker, Mode};
use crate::contract::id::Contract;
use crate::heap::value::{Link, Thunk, Value};
use crate::heap::{Cell, Function};
use crate::native::Native;
use crate::stop::{Result, Stop, UNCHECKABLE};

impl Checker<'_, '_> {
    pub(super) fn check_input_function(
        &mut self,
        function: Thunk,
        contract: Contract,
        at: Link,
    ) -> Result<()> {
        let (binder, parameter, result) =
            self.interpreter.contracts.node(contract).arrow.clone().ok_or(UNCHECKABLE)?;
        let Value::Function(id) = self.interpreter.force(function)? else {
            return Err(Stop::ILL_TYPED);
        };
        let results = match *self.interpreter.heap.function(id) {
            _ if self.interpreter.contracts.node(result).is_idle => return Ok(()),
            Function::Native(Native::Identity, _)
                if self.passes_through(&binder, parameter, result) =>
            {
                return Ok(());
            }
            Function::Native(Native::Identity, _) => {
                return self.check_shift(0, binder, result, at);
            }
            Function::Native(Native::Shift(by), _) => {
                return self.check_shift(by, binder, result, at);
            }
            Function::Native(Native::Constant(only), _) => vec![only],
            Function::Native(Native::Step(_, first, second), _) => vec![first, second],
            _ => return Err(UNCHECKABLE),
        };
        // Forcing `unknown` fails, so a refinement that depends on the argument is uncheckable.
        let unknown = self.interpreter.heap.suspend(Cell::Running);
        let at = self.interpreter.heap.variables.bind(at, binder, unknown);
        let checked =
            results.into_iter().try_for_each(|value| self.check(value, result, at, Mode::Require));
        checked.map_err(|stop| if matches!(stop, Stop::Exhausted) { UNCHECKABLE } else { stop })
    }

    /// Whether `\x -> x` meets the type by syntax alone: the result asks for nothing that the
    /// parameter does not give.
    fn passes_through(&self, binder: &Variable, parameter: Contract, result: Contract) -> bool {
        let (parameter, result) = (
            &self.interpreter.contracts.node(parameter).ty,
            &self.interpreter.contracts.node(result).ty,
        );
        let argument = Term::variable(binder.clone(), parameter.sort().clone());
        let of_argument = |value: &Variable, term: &Term| {
            Substitution::single(value.clone(), argument.clone()).apply(term)
        };
        let given = of_argument(parameter.value(), &parameter.refinement());
        let wanted = of_argument(result.value(), &result.refinement());
        let follows = |goal: &Term| match goal.as_apply() {
            Some((
                Operator::Equal | Operator::LessOrEqual | Operator::GreaterOrEqual,
                [left, right],
            )) if left == right => true,
            _ => given.conjuncts().contains(goal),
        };
        let has_inside = result.shape().children().any(|inner| !inner.is_trivial());
        (!has_inside || parameter.shape() == result.shape())
            && wanted.conjuncts().iter().all(follows)
    }

    /// For `\x -> x + by`. If the type speaks only of the difference between the result and the
    /// argument, one argument decides for all.
    fn check_shift(
        &mut self,
        by: i128,
        binder: Variable,
        result: Contract,
        at: Link,
    ) -> Result<()> {
        let ty = &self.interpreter.contracts.node(result).ty;
        let moving = [&binder, ty.value()];
        if *ty.sort().head() != logic::Head::Int
            || !ty.conjuncts().iter().all(|conjunct| slope(&conjunct.term, &moving) == Some(0))
        {
            return Err(UNCHECKABLE);
        }
        let (zero, value) = (self.interpreter.int(0), self.interpreter.int(by));
        let at = self.interpreter.heap.variables.bind(at, binder, zero);
        self.check(value, result, at, Mode::Require)
    }
}

/// By how much a term grows when each of the variables grows by one, if that is constant. A
/// formula has the slope 0 if its truth stays the same.
fn slope(term: &Term, moving: &[&Variable]) -> Option<i128> {
    use Operator::*;
    if !moving.iter().any(|variable| term.mentions(variable)) {
        return Some(0);
    }
    let Some((operator, operands)) = term.as_apply() else { return term.as_variable().map(|_| 1) };
    let slopes: Vec<_> =
        operands.iter().map(|operand| slope(operand, moving)).collect::<Option<_>>()?;
    match (operator, slopes.as_slice()) {
        (Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual, [left, right]) => {
            (left == right).then_some(0)
        }
        (Add, [left, right]) => left.checked_add(*right),
        (Subtract, [left, right]) => left.checked_sub(*right),
        (Negate, [only]) => only.checked_neg(),
        (Multiply, [left, right]) => {
            let factor = operands.iter().find_map(Term::as_int)?.to_i128()?;
            left.checked_add(*right)?.checked_mul(factor)
        }
        _ => slopes.iter().all(|slope| *slope == 0).then_some(0),
    }
}
