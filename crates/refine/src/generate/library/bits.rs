//! Operations on bits, as arithmetic in two's complement.
//!
//! A mask or a shift that is a constant makes the result exact and linear. Otherwise only bounds are known.

use hir::{Db, KnownValue, SourceFile};
use logic::{Operator, Sort, Term};
use num_bigint::BigInt;

use super::control::has_library_instances;
use crate::Warrant;
use crate::generate::Generator;
use crate::generate::call::{Argument, Head};
use crate::generate::numbers::{at_most, below, convert, product, sum};
use crate::generate::state::knowledge::Knowledge;
use crate::generate::value::Value;

/// The widths that `.|.` and `xor` are known to stay within, beside the amounts of the shifts in sight.
const WIDTHS: [u32; 12] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 24, 32];
/// An `Int` that is shifted further has overflowed.
const LONGEST_SHIFT: u32 = 62;

pub(crate) struct BitOperation {
    operator: KnownValue,
    /// As integers.
    operands: Vec<Term>,
    sort: Sort,
}

impl Generator<'_> {
    pub(crate) fn assume_bits(
        &mut self,
        BitOperation { operator, operands, sort }: &BitOperation,
        result: &Value,
    ) {
        use KnownValue::*;
        let (first, last, result) = (&operands[0], &operands[operands.len() - 1], &result.term);
        let amount = last
            .as_int()
            .and_then(|amount| u32::try_from(amount).ok())
            .filter(|amount| *amount <= longest_shift(sort));
        let is = |exact: &Term| result.equals(&convert(exact, sort));
        let fact = match (operator, amount) {
            (BitAnd, _) => is(&self.conjunction(first, last)),
            (BitOr | BitXor, _) => {
                let shared = product(
                    &Term::int(if *operator == BitOr { -1 } else { -2 }),
                    &self.conjunction(first, last),
                );
                is(&sum(&sum(first, last), &shared))
            }
            (ShiftLeft | UnsafeShiftLeft, Some(amount)) => {
                self.knowledge.add_shift(amount);
                is(&product(first, &power(amount)))
            }
            (ShiftRight | UnsafeShiftRight, Some(amount)) => {
                is(&divide(Operator::Div, first, amount))
            }
            (TestBit, Some(position)) => result
                .equals(&masked(first, &(BigInt::from(1) << position)).equals(&power(position))),
            (Bit | ShiftLeft, _) => {
                let start = if *operator == Bit { Term::int(1) } else { first.clone() };
                let is_small = start.as_int().is_some();
                let cases = (0..=longest_shift(sort))
                    .filter(|amount| is_small || *amount <= 8 || amount % 8 == 0);
                let exact = cases.map(|amount| {
                    last.equals(&Term::int(amount)).implies(&is(&product(&start, &power(amount))))
                });
                let grows = Term::and([
                    at_most(&Term::int(0), &start),
                    at_most(last, &Term::int(LONGEST_SHIFT)),
                ])
                .implies(&at_most(&start, result));
                Term::and(exact.chain(sort.bounds().is_none().then_some(grows)))
            }
            (ShiftRight, None) => {
                let result = convert(result, &Sort::int());
                let halves = at_most(&Term::int(1), last)
                    .implies(&at_most(&product(&Term::int(2), &result), first));
                let shrinks =
                    Term::and([at_most(&Term::int(0), &result), at_most(&result, first), halves]);
                let by_width = WIDTHS.map(|width| {
                    at_most(&Term::int(width), last)
                        .implies(&at_most(&product(&result, &power(width)), first))
                });
                Term::and([
                    at_most(&Term::int(0), first)
                        .implies(&Term::and(by_width.into_iter().chain([shrinks]))),
                    last.equals(&Term::int(0)).implies(&is(first)),
                ])
            }
            (SetBit, _) if sort.bounds().is_none() => {
                let within = widths(&self.knowledge).map(|width| {
                    Term::and([below(first, &power(width)), below(last, &Term::int(width))])
                        .implies(&below(result, &power(width)))
                });
                let grows =
                    Term::and(within.chain([at_most(first, result), below(&Term::int(0), result)]));
                Term::and([at_most(&Term::int(0), first), at_most(last, &Term::int(LONGEST_SHIFT))])
                    .implies(&grows)
            }
            (ClearBit, _) => at_most(&Term::int(0), first)
                .implies(&Term::and([at_most(&Term::int(0), result), at_most(result, first)])),
            _ => return,
        };
        self.builder.assume(fact, Warrant::Law);
    }

    /// A term for `x .&. y`. The other operations are derived from it: `x .|. y` is
    /// `x + y - (x .&. y)`, and `xor x y` subtracts it twice.
    fn conjunction(&mut self, left: &Term, right: &Term) -> Term {
        if let Some(mask) = right.as_int() {
            return masked(left, mask);
        } else if let Some(mask) = left.as_int() {
            return masked(right, mask);
        }
        let (shared, zero) = (self.builder.declare("", &Sort::int()), Term::int(0));
        let either = sum(&sum(left, right), &product(&Term::int(-1), &shared));
        let mut facts = vec![left.equals(right).implies(&shared.equals(left))];
        for (one, other) in [(left, right), (right, left)] {
            facts.push(
                at_most(&zero, one)
                    .implies(&Term::and([at_most(&zero, &shared), at_most(&shared, one)])),
            );
            facts.push(
                below(one, &zero)
                    .implies(&Term::and([below(&either, &zero), at_most(&shared, other)])),
            );
            for &shift in self.knowledge.shifts() {
                let is_apart = [
                    divide(Operator::Mod, one, shift).equals(&zero),
                    at_most(&zero, other),
                    below(other, &power(shift)),
                ];
                facts.push(Term::and(is_apart).implies(&shared.equals(&zero)));
            }
        }
        for width in widths(&self.knowledge) {
            let fits = |number: &Term| below(number, &power(width));
            facts.push(Term::and([fits(left), fits(right)]).implies(&fits(&either)));
        }
        self.builder.assume(Term::and(facts), Warrant::Law);
        shared
    }
}

pub(crate) fn bit_operation(
    db: &dyn Db,
    module: SourceFile,
    knowledge: &Knowledge,
    head: &Head,
    arguments: &[Argument],
) -> Option<BitOperation> {
    use KnownValue::*;
    let operator = head.known(db)?;
    let count = match operator {
        BitAnd | BitOr | BitXor | SetBit | ClearBit | TestBit | ShiftLeft | ShiftRight
        | UnsafeShiftLeft | UnsafeShiftRight => 2,
        Bit => 1,
        _ => return None,
    };
    let sort = spec::sort_of(db, head.global.as_ref()?.1.first()?);
    (arguments.len() == count && sort.is_integer() && has_library_instances(db, module, head))
        .then_some(())?;
    let integer = |argument: &Argument| {
        Some(convert(knowledge.original(&argument.as_total()?.term), &Sort::int()))
    };
    Some(BitOperation {
        operator,
        operands: arguments.iter().map(integer).collect::<Option<_>>()?,
        sort,
    })
}

fn widths(knowledge: &Knowledge) -> impl Iterator<Item = u32> + use<> {
    let doubled = knowledge.shifts().iter().flat_map(|shift| [*shift, shift + 8, shift * 2]);
    WIDTHS.into_iter().chain(doubled).collect::<indexmap::IndexSet<_>>().into_iter()
}

fn longest_shift(sort: &Sort) -> u32 {
    match sort.head() {
        logic::Head::Fixed { bits, signed } => u32::from(*bits) - 1 - u32::from(*signed),
        _ => LONGEST_SHIFT,
    }
}

/// `number .&. mask`: the sum of its parts under each run of ones.
fn masked(number: &Term, mask: &BigInt) -> Term {
    if *mask < BigInt::ZERO {
        return sum(number, &product(&Term::int(-1), &masked(number, &(-mask - 1))));
    }
    let (mut parts, mut start) = (Term::int(0), None);
    for position in 0..=mask.bits() as u32 {
        match (mask.bit(position.into()), start) {
            (true, None) => start = Some(position),
            (false, Some(low)) => {
                let run =
                    divide(Operator::Mod, &divide(Operator::Div, number, low), position - low);
                (parts, start) = (sum(&parts, &product(&run, &power(low))), None);
            }
            _ => {}
        }
    }
    parts
}

fn power(exponent: u32) -> Term {
    Term::int(BigInt::from(1) << exponent)
}

/// The quotient or the remainder by a power of two.
fn divide(operator: Operator, number: &Term, exponent: u32) -> Term {
    match (&operator, exponent) {
        (Operator::Div, 0) => number.clone(),
        _ => Term::apply(operator, vec![number.clone(), power(exponent)], Sort::int()),
    }
}
