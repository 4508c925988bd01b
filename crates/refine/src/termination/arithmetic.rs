//! The terms from which a metric is guessed. Any term would be sound, as the metric is then proved.

use hir::{Db, KnownValue, SourceFile, ValueId};
use logic::{Definition, Operator, Sort, Substitution, Term};
use spec::LogicItem;

use crate::inlining::inline;

/// Replaces calls by the arithmetic that they are known to stand for, except under lambdas.
pub(super) fn expand(db: &dyn Db, module: SourceFile, term: &Term) -> Term {
    Expansion { db, module, estimates: false }.expand(term)
}

/// Like `expand`, with a likely value for each call whose signature bounds it by its arguments.
pub(super) fn estimate(db: &dyn Db, module: SourceFile, term: &Term) -> Term {
    Expansion { db, module, estimates: true }.expand(term)
}

struct Expansion<'db> {
    db: &'db dyn Db,
    module: SourceFile,
    estimates: bool,
}

impl Expansion<'_> {
    fn expand(&self, term: &Term) -> Term {
        inline(term, &|call| self.replaced(call))
    }

    fn callee(&self, call: &Term) -> Option<ValueId> {
        match spec::item_of(self.db, self.module, &call.as_call()?.0.name)? {
            LogicItem::Value(value) => Some(value),
            _ => None,
        }
    }

    fn replaced(&self, call: &Term) -> Option<Term> {
        let (callee, operands) = call.as_call()?;
        let with = |operator, number: u32| {
            let operands = vec![operands[0].clone(), Term::number(number, call.sort().clone())];
            (call.sort().is_number() || call.sort().as_variable().is_some())
                .then(|| Term::apply(operator, operands, call.sort().clone()))
        };
        let power = |bits: &Term| 1u32.checked_shl(u32::try_from(bits.as_int()?).ok()?);
        match (self.callee(call).and_then(|value| KnownValue::of(self.db, value)), operands) {
            (Some(KnownValue::Apply), [function, argument]) => function.invoke(argument),
            (Some(KnownValue::Succ), [_]) => with(Operator::Add, 1),
            (Some(KnownValue::Pred), [_]) => with(Operator::Subtract, 1),
            (Some(KnownValue::ShiftLeft | KnownValue::UnsafeShiftLeft), [_, bits]) => {
                with(Operator::Multiply, power(bits)?)
            }
            (Some(KnownValue::ShiftRight | KnownValue::UnsafeShiftRight), [_, bits]) => {
                with(Operator::Div, power(bits)?)
            }
            _ => match &spec::function(self.db, self.module, &callee.name)?.definition {
                Definition::Inline(unfolding) => unfolding.instantiate(call),
                _ if self.estimates => {
                    self.promised_size(call).or_else(|| self.promised_number(call))
                }
                _ => None,
            },
        }
    }

    /// The relations `left <= right`, `left < right` and `left = right` that the callee's signature
    /// states of the call.
    fn promises(&self, call: &Term) -> Option<Vec<(Operator, Term, Term)>> {
        let (parameters, result) =
            spec::signature(self.db, self.module, self.callee(call)?).ty.split_function();
        let mut arguments = Substitution::single(result.value().clone(), call.clone());
        for ((binder, ty), operand) in parameters.into_iter().zip(call.children()) {
            ty.sort().matches(operand.sort(), &mut arguments.sorts);
            arguments.insert(binder.clone(), operand.clone());
        }
        result.sort().matches(call.sort(), &mut arguments.sorts);
        let relations = result.conjuncts().iter().filter_map(|conjunct| {
            let (operator, [left, right]) = conjunct.term.as_apply()? else { return None };
            // A constant bound says nothing of progress.
            let [left, right] = [left, right]
                .map(|side| Some(arguments.apply(side)).filter(|_| side.as_int().is_none()));
            match operator {
                Operator::Equal | Operator::Less | Operator::LessOrEqual => {
                    Some((operator.clone(), left?, right?))
                }
                Operator::Greater => Some((Operator::Less, right?, left?)),
                Operator::GreaterOrEqual => Some((Operator::LessOrEqual, right?, left?)),
                _ => None,
            }
        });
        Some(relations.collect())
    }

    /// For `len (xs ++ ys)`: what the signature of `++` says that it is.
    fn promised_size(&self, size: &Term) -> Option<Term> {
        let (_, [call]) = size.as_call().filter(|_| size.sort().is_integer())? else { return None };
        let mut promises = self.promises(call)?.into_iter();
        promises
            .find(|(relation, left, _)| *relation == Operator::Equal && left == size)
            .map(|(_, _, promised)| promised)
    }

    /// A likely value of the call: between its bounds, or just within the only one.
    fn promised_number(&self, call: &Term) -> Option<Term> {
        let promises = self.promises(Some(call).filter(|call| call.sort().is_integer())?)?;
        let lower = promises.iter().find(|(_, _, right)| right == call).map(|(_, left, _)| left);
        let upper = promises.iter().find(|(_, left, _)| left == call);
        let with = |operator, left: &Term, right: &Term| {
            Term::apply(operator, vec![left.clone(), right.clone()], call.sort().clone())
        };
        Some(match (lower, upper) {
            (_, Some((Operator::Equal, _, exact))) => exact.clone(),
            (Some(lower), Some((_, _, upper))) => {
                // Take the midpoint, and round it up if the lower bound is strict.
                let is_above = promises.contains(&(Operator::Less, lower.clone(), call.clone()));
                let sum = with(
                    Operator::Add,
                    &with(Operator::Add, lower, upper),
                    &Term::int(u8::from(is_above)),
                );
                with(Operator::Div, &sum, &Term::int(2))
            }
            (Some(lower), None) => with(Operator::Add, lower, &Term::int(1)),
            // `promises` leaves out constant bounds, so guess that the lower one is zero.
            (None, upper) => {
                let upper = &upper?.2;
                let is_positive = Term::int(0).relate(Operator::Less, upper);
                Term::if_then_else(
                    is_positive,
                    with(Operator::Subtract, upper, &Term::int(1)),
                    upper.clone(),
                )
            }
        })
    }
}

pub(super) fn difference(left: &Term, right: &Term) -> Term {
    match right.as_int().is_some_and(|value| *value == 0.into()) {
        true => left.clone(),
        false => {
            Term::apply(Operator::Subtract, vec![left.clone(), right.clone()], left.sort().clone())
        }
    }
}

pub(super) fn absolute(number: &Term) -> Term {
    let zero = Term::number(0, number.sort().clone());
    Term::if_then_else(
        number.relate(Operator::Less, &zero),
        difference(&zero, number),
        number.clone(),
    )
}

/// `i * i <= n` bounds `i` too, which keeps the metric linear.
pub(super) fn without_squares(term: &Term) -> Term {
    term.rewrite(&mut |part| match part.as_apply() {
        Some((Operator::Multiply, [left, right])) if left == right => left.clone(),
        _ => part,
    })
}

/// A gap between fractions has to fall by at least 1, so it is counted in the steps of `t + step`.
/// `moves` has each parameter with what some call passes for it.
pub(super) fn in_steps(gap: Term, moves: &[(&Term, &Term)]) -> Term {
    let step =
        moves.iter().filter(|_| *gap.sort() == Sort::real()).find_map(|(parameter, argument)| {
            match argument.as_apply()? {
                (Operator::Add | Operator::Subtract, [start, step])
                    if start == *parameter && gap.mentions(parameter.as_variable()?) =>
                {
                    Some(step.clone())
                }
                _ => None,
            }
        });
    let is_fixed = |step: &Term| {
        let mut moved = moves.iter().filter(|(parameter, argument)| parameter != argument);
        !moved.any(|(parameter, _)| step.free_variables().contains(parameter))
    };
    match step.filter(is_fixed) {
        Some(step) => Term::apply(Operator::Divide, vec![gap, step], Sort::real()),
        None => gap,
    }
}
