//! What each operation on `Int` needs in order not to overflow.

use hir::{Db, KnownArithmetic, KnownValue, Location, SourceFile};
use logic::{Head as SortHead, Operator, Sort, Term};
use num_bigint::BigInt;
use spec::{Conjunct, RefinementType, fits_int};
use types::{ExprKind, Literal, Predicate, Type};

use super::counting::counting_additions;
use super::may_overflow;
use super::sizes::LONGEST_LIST;
use crate::calls::Spine;
use crate::generate::Generator;
use crate::generate::call::{Argument, Head};
use crate::generate::library::arrows::split_arrows;
use crate::generate::numbers::{at_most, below, product, sum};
use crate::generate::value::Value;
use crate::{Reason, Warrant};

/// What must be proved, or may be assumed, once a call has its result.
pub(crate) enum Sequel {
    /// The result is exact, and has yet to be shown to fit in this type.
    Fit(hir::Name, RefinementType),
    /// It is this constant to this power.
    Power(BigInt, Term),
    /// It is the length of a list that has been walked.
    Length,
}

impl Generator<'_> {
    pub(super) fn with_overflow(
        &mut self,
        head: Head,
        known: KnownArithmetic,
        constraints: &[Predicate],
        location: Location,
    ) -> Head {
        let db = self.db;
        let Some((value, types)) = head.global.clone() else { return head };
        let (class, number) = spec::computed_number(db, value, &types);
        let wrappers = spec::wrappers_of_int(db, self.module, class, &number);
        if wrappers.is_none() {
            // `Ratio Int` and `Sum Int` compute with an `Int` that is not in sight.
            let is_indirect = |constraint: &&Predicate| {
                let is_int =
                    |ty| spec::wrappers_of_int(db, self.module, hir::KnownClass::Num.id(db), ty);
                constraint.types().all(|ty| is_int(ty).is_none() || !types.contains(ty))
            };
            if constraints
                .iter()
                .filter(is_indirect)
                .any(|inner| may_overflow(db, self.module, inner))
            {
                self.refuse_arithmetic(value, "`Int`", location);
            }
        }
        let sort = spec::sort_of(db, &number);
        let is_signed_width = matches!(sort.head(), SortHead::Fixed { signed: true, .. });
        let is_count = known == KnownArithmetic::Add
            && counting_additions(db, self.frame.owner).contains(&location);
        if is_count || (wrappers.is_none() && !is_signed_width) {
            return head;
        }
        let mut arrows = split_arrows(db, &mut self.builder, &head.ty, &head.types);
        let mut operands = arrows.operands();
        if let Some((last, (_, ty))) = operands.last_mut().zip(arrows.parameters.last()) {
            *last = ty.value_term();
        }
        for (operand, (_, ty)) in operands.iter_mut().zip(&arrows.parameters) {
            *operand = number_in(db, self.module, operand, &ty.erase(), class);
        }
        let source = arrows.parameters.first().map(|(_, ty)| ty.erase());
        let is_float = source.is_some_and(|ty| spec::float_format(db, self.module, &ty).is_some());
        let condition = match sort.bounds() {
            // Other arithmetic wraps at a fixed width, but this throws.
            Some((least, _)) => division_fits(known, &operands, &least),
            None => condition(known, &operands, is_float, is_enumeration(db, known, &types)),
        };
        let Some(condition) = condition else { return head };
        self.machine.add_operation(location, value.name(db).clone());
        if let Some((_, last)) = arrows.parameters.last_mut() {
            *last = last.strengthen([Conjunct { term: condition, origin: Some(location) }]);
        }
        Head { ty: arrows.into_type(), types: Vec::new(), ..head }
    }

    /// Lets the result of a call such as `sum xs` be any integer, until its rules have bounded it.
    pub(crate) fn sequel(
        &mut self,
        head: &mut Head,
        arguments: &[Argument],
        location: Location,
    ) -> Option<Sequel> {
        use KnownArithmetic::{Index, Length, Power, Product, RangeSize, Sum};
        let db = self.db;
        let (value, types) = head.global.clone().filter(|_| self.machine.is_on())?;
        let known = KnownArithmetic::or_namesake(db, value)?;
        let (class, number) = spec::computed_number(db, value, &types);
        let wrappers = spec::wrappers_of_int(db, self.module, class, &number)?;
        let is_of_integers =
            || types.iter().all(|ty| *spec::sort_of(db, ty).head() == SortHead::Int);
        match (known, arguments) {
            (Power, [base, exponent]) => {
                let base = self.knowledge.original(&base.as_total()?.term).as_int()?.clone();
                let exponent = Some(&exponent.as_total()?.term);
                Some(Sequel::Power(base, exponent.filter(|term| term.sort().is_integer())?.clone()))
            }
            (Length, [_]) => {
                let is_list =
                    types.first()?.as_data()?.0.builtin(db) == Some(hir::BuiltinType::List);
                is_list.then_some(Sequel::Length)
            }
            (Index, _) if !is_of_integers() => None,
            (RangeSize, _)
                if !is_of_integers()
                    && !spec::holds_machine_number(db, self.module, types.first()?) =>
            {
                None
            }
            (Sum | Product | Index | RangeSize, _) => {
                let (name, mut arrows) = (
                    value.name(db).clone(),
                    split_arrows(db, &mut self.builder, &head.ty, &head.types),
                );
                if !wrappers.is_empty() || arrows.parameters.len() != arguments.len() {
                    self.require(Term::bool(false), Reason::Overflow(name), location);
                    return None;
                }
                let integer =
                    RefinementType::trivial(db, &types::known_type(db, hir::KnownType::Integer));
                let int = arrows.result.clone();
                // Unknowns are solved for numbers that fit, so they need not hold of the exact
                // result.
                arrows.result = integer.strengthen_with(None, |value| {
                    let facts = int.open(value).refinement();
                    Term::and(facts.conjuncts().iter().filter(|fact| !fact.has_unknowns()).cloned())
                });
                head.ty = arrows.into_type();
                Some(Sequel::Fit(name, int.unrefined_shape()))
            }
            _ => None,
        }
    }

    pub(crate) fn conclude(&mut self, sequel: Sequel, result: Value, location: Location) -> Value {
        match sequel {
            Sequel::Fit(name, int) => {
                let fitting = self.provided(&result.returns, |this| {
                    for bound in fits_int(&result.term).conjuncts() {
                        let (reason, shown) = (Reason::Overflow(name.clone()), Some(bound.clone()));
                        this.add_obligation(bound.clone(), reason, location, shown, None);
                    }
                    this.assume(result.term.clone(), &int)
                });
                Value { ty: fitting.ty, ..result }
            }
            Sequel::Length => {
                let bound = at_most(&result.term, &Term::int(LONGEST_LIST));
                self.builder.assume(result.returns.implies(&bound), Warrant::Law);
                result
            }
            Sequel::Power(base, exponent) => {
                let powers = (0..i64::BITS).map(|count| (count, base.pow(count)));
                let cases = powers.take_while(|(_, power)| i64::try_from(power).is_ok()).map(
                    |(count, power)| {
                        is(&exponent, count).implies(&result.term.equals(&Term::int(power)))
                    },
                );
                self.builder.assume(result.returns.implies(&Term::and(cases)), Warrant::Law);
                result
            }
        }
    }

    /// GHC only warns of a literal that does not fit, and wraps it.
    pub(crate) fn require_literal_fit(&mut self, literal: &Literal, ty: &Type, location: Location) {
        let (db, Literal::Integer(number)) = (self.db, literal) else { return };
        if !self.machine.is_on() || i64::try_from(number).is_ok() {
            return;
        }
        let class = hir::KnownClass::Num.id(db);
        if spec::wrappers_of_int(db, self.module, class, ty).is_some() {
            self.require(Term::bool(false), Reason::Overflow(number.to_string().into()), location);
        } else if may_overflow(db, self.module, &Predicate::Class(class, vec![ty.clone()])) {
            self.refuse_arithmetic(KnownValue::FromInteger.id(db), "`Int`", location);
        }
    }

    /// `-9223372036854775808` is an `Int`, although the literal in it is none.
    pub(crate) fn least_int(&mut self, spine: &Spine<'_>) -> Option<Value> {
        let (body, &[operand]) = (self.frame.body, &spine.arguments[..]) else { return None };
        let ExprKind::Literal(Literal::Integer(number)) = &body[operand].kind else { return None };
        (self.machine.is_on() && -number == i64::MIN.into()).then_some(())?;
        (spine.known_head(self.db, body)? == KnownValue::Negate
            && spec::is_machine_int(self.db, self.module, &self.frame.resolve(&body[operand].ty)))
        .then(|| self.assume(Term::int(i64::MIN), &self.frame.trivial(&body[operand].ty)))
    }
}

/// Whether it is `fromEnum` at a type that is not numeric, such as `Char`, so that the result
/// always fits.
fn is_enumeration(db: &dyn Db, known: KnownArithmetic, types: &[Type]) -> bool {
    known == KnownArithmetic::FromEnum && !types.iter().any(|ty| spec::sort_of(db, ty).is_number())
}

/// The `Int` inside the newtypes that derive the class from it, or else the value itself.
fn number_in(
    db: &dyn Db,
    module: SourceFile,
    value: &Term,
    ty: &Type,
    class: hir::ClassId,
) -> Term {
    let wrappers = spec::wrappers_of_int(db, module, class, ty).unwrap_or_default();
    wrappers.iter().fold(value.clone(), |whole, (constructor, field)| {
        spec::select(db, *constructor, 0, &whole, spec::sort_of(db, field))
    })
}

/// `None` if the operation cannot overflow, or has a [`Sequel`].
fn condition(
    known: KnownArithmetic,
    operands: &[Term],
    is_float: bool,
    is_enumeration: bool,
) -> Option<Term> {
    use KnownArithmetic::*;
    let difference = |left: &Term, right: &Term| {
        Term::apply(Operator::Subtract, vec![left.clone(), right.clone()], Sort::int())
    };
    let is_above_least = |number: &Term| below(&Term::int(i64::MIN), number);
    Some(match (known, operands) {
        (Add | Plus, [left, right]) => fits_int(&sum(left, right)),
        (Subtract | Minus, [left, right]) | (SubtractFrom, [right, left]) => {
            fits_int(&difference(left, right))
        }
        (Multiply | Times, [left, right]) => fits_int(&product(left, right)),
        (Negate | Abs | Pred, [number]) => is_above_least(number),
        (Succ, [number]) => below(number, &Term::int(i64::MAX)),
        (Gcd, [left, right]) => Term::and([left, right].map(is_above_least)),
        (Lcm, [left, right]) => {
            let multiple = product(left, right);
            Term::and(
                [fits_int(&multiple)]
                    .into_iter()
                    .chain([left, right, &multiple].map(is_above_least)),
            )
        }
        (Quot | Div | QuotRem | DivMod, _) => division_fits(known, operands, &i64::MIN.into())?,
        (Power, [base, exponent]) => power_fits(base, &as_integer(exponent)),
        (Bit, [position]) => below(position, &Term::int(i64::BITS - 1)),
        (Shift | ShiftLeft | ShiftLeftOperator | UnsafeShiftLeft, [number, amount]) => {
            shift_fits(number, amount)
        }
        (FromEnum, _) if is_enumeration => return None,
        (
            FromInteger | FromIntegral | FromEnum | Floor | Ceiling | Truncate | Round
            | ProperFraction | DoubleToInt | FloatToInt,
            [number],
        ) => match number.sort().head() {
            // No floating-point number lies between the greatest `Int` and its successor.
            SortHead::Real if is_float => Term::and([
                at_most(&Term::number(i64::MIN, Sort::real()), number),
                below(number, &Term::number(1_u64 << 63, Sort::real())),
            ]),
            SortHead::Fixed { .. } | SortHead::Named(_) => fits_int(&as_integer(number)),
            _ => fits_int(number),
        },
        _ => return None,
    })
}

fn division_fits(known: KnownArithmetic, operands: &[Term], least: &BigInt) -> Option<Term> {
    use KnownArithmetic::{Div, DivMod, Quot, QuotRem};
    let (Quot | Div | QuotRem | DivMod, [dividend, divisor]) = (known, operands) else {
        return None;
    };
    let differs = |number: &Term, from: BigInt| {
        number.relate(Operator::NotEqual, &Term::number(from, number.sort().clone()))
    };
    Some(Term::or([differs(dividend, least.clone()), differs(divisor, (-1).into())]))
}

/// One linear case for each exponent. With a constant operand, few are left.
fn power_fits(base: &Term, exponent: &Term) -> Term {
    let is_within = |least: BigInt, most: BigInt| {
        Term::and([at_most(&Term::int(least), base), at_most(base, &Term::int(most))])
    };
    let cases = (2..=i64::BITS).map(|count| {
        let most = BigInt::from(i64::MAX).nth_root(count);
        let least = if count % 2 == 0 { -&most } else { BigInt::from(i64::MIN).nth_root(count) };
        Term::or([below(exponent, &Term::int(count)), is_within(least, most)])
    });
    Term::and(cases)
}

fn shift_fits(number: &Term, amount: &Term) -> Term {
    let cases = (1..i64::BITS).map(|count| {
        let [least, most] = [i64::MIN, i64::MAX].map(|end| Term::int(end >> count));
        let is_small = Term::and([at_most(&least, number), at_most(number, &most)]);
        Term::or([below(amount, &Term::int(count)), is_small])
    });
    Term::and(cases.chain([Term::or([below(amount, &Term::int(i64::BITS)), is(number, 0)])]))
}

fn is(number: &Term, constant: u32) -> Term {
    number.equals(&Term::number(constant, number.sort().clone()))
}

fn as_integer(number: &Term) -> Term {
    Term::apply(Operator::Convert, vec![number.clone()], Sort::int())
}
