//! Whether a function that was made as an input meets its type, on every argument.

use logic::{Operator, Substitution, Term, Variable};
use num_traits::ToPrimitive;

use crate::contract::{Contract, Mode, UNCHECKABLE};
use crate::heap::{Cell, Function, Link, Native, Thunk, Value};
use crate::machine::{Machine, Result, Stop};

impl Machine<'_> {
    pub(crate) fn check_input_function(
        &mut self,
        function: Thunk,
        own: Contract,
        at: Link,
    ) -> Result<()> {
        let (binder, parameter, result) = self.node(own).arrow.clone().ok_or(UNCHECKABLE)?;
        let Value::Function(id) = self.force(function)? else { return Err(Stop::ILL_TYPED) };
        let results = match *self.heap.function(id) {
            _ if self.node(result).is_idle => return Ok(()),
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
        // Forcing this fails, so a result that has to depend on the argument is turned down.
        let unknown = self.heap.suspend(Cell::Running);
        let at = self.heap.variables.bind(at, binder, unknown);
        let checked =
            results.into_iter().try_for_each(|it| self.check(it, result, at, Mode::Require));
        checked.map_err(|stop| if matches!(stop, Stop::Exhausted) { UNCHECKABLE } else { stop })
    }

    /// Whether the argument itself plainly has the result's type.
    fn passes_through(&self, binder: &Variable, parameter: Contract, result: Contract) -> bool {
        let (parameter, result) = (&self.node(parameter).ty, &self.node(result).ty);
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
        let ty = &self.node(result).ty;
        let moving = [&binder, ty.value()];
        if *ty.sort().head() != logic::Head::Int
            || !ty.conjuncts().iter().all(|it| slope(&it.term, &moving) == Some(0))
        {
            return Err(UNCHECKABLE);
        }
        let (zero, value) = (self.int(0), self.int(by));
        let at = self.heap.variables.bind(at, binder, zero);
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
    let slopes: Vec<_> = operands.iter().map(|it| slope(it, moving)).collect::<Option<_>>()?;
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
        _ => slopes.iter().all(|it| *it == 0).then_some(0),
    }
}
