//! What is known of the result of an operation of IEEE 754, in linear arithmetic over its exact value.

use logic::float::{self, Format, power_of_two};
use logic::{Operator, Sort, Term};

use crate::generate::numbers::{at_most, below, product, sum};

pub(super) struct Rounding {
    pub(super) format: Format,
    /// Numbers of the format. Rounding never carries a result past one of them.
    pub(super) landmarks: Vec<Term>,
}

impl Rounding {
    /// The result of `left operator right`, where a divisor is not zero.
    pub(super) fn of_operation(
        &self,
        operator: &Operator,
        [left, right]: [&Term; 2],
        result: &Term,
    ) -> Term {
        let exact = Term::apply(operator.clone(), vec![left.clone(), right.clone()], Sort::real());
        let (zero, is_additive) =
            (whole(0), matches!(operator, Operator::Add | Operator::Subtract));
        let are_infinite = Term::and([left.is_infinite(), right.is_infinite()]);
        let is_invalid = match operator {
            Operator::Multiply => Term::or(
                [(left, right), (right, left)]
                    .map(|(one, other)| Term::and([one.is_infinite(), other.equals(&zero)])),
            ),
            Operator::Divide => are_infinite,
            _ => Term::and([are_infinite, exact.equals(&zero)]),
        };
        let is_positive = match is_additive {
            true => below(&zero, &exact),
            false => below(&zero, left).equals(&below(&zero, right)),
        };
        let [above, beneath] = [float::infinity(), -float::infinity()].map(Term::real);
        let mut unbounded = Term::if_then_else(is_positive, above, beneath);
        if *operator == Operator::Divide {
            unbounded = Term::if_then_else(right.is_infinite(), zero, unbounded);
        }
        let operands = [left, right].map(|operand| keeps_side(&exact, result, operand));
        // A sum that is too small for full precision is exact.
        let nearest = self.is_near(&exact, result, self.format.precision(), !is_additive);
        Term::if_then_else(
            Term::or([left.is_nan(), right.is_nan(), is_invalid]),
            result.is_nan(),
            Term::if_then_else(
                Term::or([left.is_infinite(), right.is_infinite()]),
                result.equals(&unbounded),
                Term::and(operands.into_iter().chain([nearest])),
            ),
        )
    }

    /// GHC rounds a large `Integer` towards zero, so this allows either neighbour.
    pub(super) fn of_conversion(&self, number: &Term, result: &Term) -> Term {
        let exact = Term::apply(Operator::Convert, vec![number.clone()], Sort::real());
        let limit = power_of_two(self.format.precision());
        let is_exact = Term::and([
            Term::bool(number.sort().is_integer()),
            at_most(&Term::real(-&limit), &exact),
            at_most(&exact, &Term::real(limit)),
        ]);
        let near = self.is_near(&exact, result, self.format.precision() - 1, true);
        Term::if_then_else(is_exact, result.equals(&exact), near)
    }

    /// That the result has this many correct bits, or else has overflowed.
    fn is_near(&self, exact: &Term, result: &Term, bits: i32, may_underflow: bool) -> Term {
        let (format, error) = (self.format, power_of_two(-bits));
        let slack = if may_underflow { format.least() } else { Default::default() };
        let [smaller, larger] = [power_of_two(0) - &error, power_of_two(0) + &error]
            .map(|factor| product(&Term::real(factor), exact));
        let is_between = |low: &Term, high: &Term| {
            Term::and([
                at_most(&sum(low, &Term::real(-&slack)), result),
                at_most(result, &sum(high, &Term::real(slack.clone()))),
            ])
        };
        let close = Term::if_then_else(
            at_most(&whole(0), exact),
            is_between(&smaller, &larger),
            is_between(&larger, &smaller),
        );
        let greatest = format.greatest();
        // Halfway from the greatest number to the next power of two, a result becomes infinite.
        let threshold = (power_of_two(format.exponent_limit()) + &greatest) * power_of_two(-1);
        let overflowed = Term::if_then_else(
            at_most(&whole(0), exact),
            at_most(&Term::real(greatest.clone()), result),
            at_most(result, &Term::real(-greatest)),
        );
        let stays_finite = Term::and([
            below(&Term::real(-&threshold), exact),
            below(exact, &Term::real(threshold)),
        ]);
        let size = Term::if_then_else(
            stays_finite,
            Term::and([result.is_finite(format), close]),
            overflowed,
        );
        let sides = self.landmarks.iter().map(|landmark| keeps_side(exact, result, landmark));
        Term::and(sides.chain([size]))
    }
}

/// Rounding is monotone, and leaves a number of the format as it is.
fn keeps_side(exact: &Term, result: &Term, landmark: &Term) -> Term {
    Term::and([
        at_most(exact, landmark).implies(&at_most(result, landmark)),
        at_most(landmark, exact).implies(&at_most(landmark, result)),
    ])
}

pub(super) fn whole(number: i8) -> Term {
    Term::number(number, Sort::real())
}
