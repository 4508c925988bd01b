//! A range with a constant step, such as `[n - 1, n - 2 .. 0]`. With any other, its length is not linear.

use hir::{KnownMeasure, KnownValue};
use logic::{Operator, Sort, Term};
use num_bigint::BigInt;
use spec::{PredicateArgument, RefinementType, Shape};

use crate::generate::Generator;
use crate::generate::call::{Argument, Head};
use crate::generate::facts::learning::of_each;
use crate::generate::numbers::{at_most, product, sum};

impl Generator<'_> {
    /// The instantiated type of the call, with the length, the stride and the order of its result.
    pub(crate) fn with_stride(
        &mut self,
        head: &Head,
        arguments: &[Argument],
    ) -> Option<RefinementType> {
        let (db, [first, second, end]) = (self.db, arguments) else { return None };
        let ty =
            head.global.as_ref().filter(|_| head.is(db, KnownValue::EnumFromThenTo))?.1.first()?;
        matches!(
            hir::KnownType::of(db, ty.as_data()?.0)?,
            hir::KnownType::Int | hir::KnownType::Integer
        )
        .then_some(())?;
        let [first, second, end] =
            [first.as_total()?, second.as_total()?, end.as_total()?].map(|value| &value.term);
        let ((base, start), (same, next)) = (split_offset(first), split_offset(second));
        let step = Some(next - start).filter(|step| base == same && *step != BigInt::ZERO)?;
        let (sign, stride) = (
            Term::int(if step < BigInt::ZERO { -1 } else { 1 }),
            Term::int(step.magnitude().clone()),
        );
        let apply = |operator, left: &Term, right: &Term| {
            Term::apply(operator, vec![left.clone(), right.clone()], Sort::int())
        };
        let distance =
            |from: &Term, to: &Term| product(&sign, &apply(Operator::Subtract, to, from));
        let steps = sum(&apply(Operator::Div, &distance(first, end), &stride), &Term::int(1));
        let count =
            Term::if_then_else(at_most(&Term::int(0), &distance(first, end)), steps, Term::int(0));

        let (parameters, list) = head.ty.split_function();
        let mut more = of_each(db, self.module, list, |element| {
            apply(Operator::Mod, &distance(first, element), &stride).equals(&Term::int(0))
        });
        if let (Shape::Data { constructor, arguments, .. }, true) =
            (more.shape().clone(), self.topics.order)
        {
            let earlier = self.builder.fresh_variable("");
            let body = arguments[0].unrefined_shape().strengthen_with(None, |later| {
                at_most(&stride, &distance(&Term::variable(earlier.clone(), Sort::int()), later))
            });
            let predicates =
                vec![PredicateArgument { parameters: vec![(earlier, Sort::int())], body }];
            more = more.with_shape(Shape::Data { constructor, arguments, predicates });
        }
        let more = more.strengthen_with(None, |list| {
            Term::and(
                spec::measure_of(db, KnownMeasure::Length, list)
                    .map(|length| length.equals(&count)),
            )
        });
        Some(parameters.into_iter().rfold(list.meet(&more), |rest, (binder, ty)| {
            RefinementType::function(binder.clone(), ty.clone(), rest)
        }))
    }
}

/// The number as a term, if it is no constant, plus a constant.
fn split_offset(number: &Term) -> (Option<&Term>, BigInt) {
    match (number.as_int(), number.as_apply()) {
        (Some(constant), _) => (None, constant.clone()),
        (_, Some((Operator::Convert, [inner]))) if inner.sort() == number.sort() => {
            split_offset(inner)
        }
        (_, Some((operator @ (Operator::Add | Operator::Subtract), [left, right]))) => match right
            .as_int()
        {
            Some(constant) => {
                let (base, offset) = split_offset(left);
                (
                    base,
                    if *operator == Operator::Add { offset + constant } else { offset - constant },
                )
            }
            None => (Some(number), BigInt::ZERO),
        },
        _ => (Some(number), BigInt::ZERO),
    }
}
