//! Bounds on sums and products, from the least and the greatest of their terms.

use limits::effort;
use logic::{Operator, Term};
use spec::RefinementType;

use crate::Warrant;
use crate::generate::Generator;
use crate::generate::library::containers::Container;
use crate::generate::numbers::{at_most, below, product};

impl Generator<'_> {
    /// Two values of the type, if there are any elements: they stand for the least and the greatest.
    pub(super) fn extremes(&mut self, length: &Term, element: &RefinementType) -> [Term; 2] {
        self.provided(&below(&Term::int(0), length), |this| {
            [(); 2].map(|()| this.declare("", element).term)
        })
    }

    /// Bounds a sum of `count` terms. The bounds are linear, unless a specification at hand is not.
    pub(super) fn assume_total(&mut self, total: &Term, count: &Term, least: &Term, most: &Term) {
        let number = |value: num_bigint::BigInt| Term::number(value, total.sort().clone());
        let (mut bounds, mut is_linear) =
            (indexmap::IndexSet::from([0, 1, 2, 3, 4].map(|bound| number(bound.into()))), true);
        for qualifier in self.inference.qualifiers() {
            qualifier.body.walk(&mut |part| {
                if bounds.len() < 5 + effort::SUMMAND_BOUNDS {
                    bounds.extend(part.as_int().cloned().map(number));
                }
                if let Some((Operator::Multiply, factors)) = part.as_apply() {
                    is_linear &= factors.iter().any(|factor| factor.as_int().is_some());
                }
                true
            });
        }
        let zero = number(0.into());
        let mut facts = vec![
            at_most(least, most),
            at_most(&zero, least).implies(&at_most(most, total)),
            at_most(most, &zero).implies(&at_most(total, least)),
        ];
        for bound in &bounds {
            facts.push(at_most(bound, least).implies(&at_most(&product(bound, count), total)));
            facts.push(at_most(most, bound).implies(&at_most(total, &product(bound, count))));
        }
        if !is_linear {
            facts.extend([
                at_most(&product(least, count), total),
                at_most(total, &product(most, count)),
            ]);
        }
        let is_empty = at_most(count, &Term::int(0));
        self.builder.assume(
            Term::if_then_else(is_empty, total.equals(&zero), Term::and(facts)),
            Warrant::Law,
        );
    }

    pub(super) fn assume_product(&mut self, container: &Container, result: &Term) {
        let [zero, one] = [0, 1].map(|number| Term::number(number, result.sort().clone()));
        let [least, most] = self.extremes(&container.length, &container.element);
        self.note_witnesses(
            &container.value,
            &[least.clone(), most.clone()],
            &below(&Term::int(0), &container.length),
        );
        let facts = [
            at_most(&zero, &least).implies(&at_most(&zero, result)),
            at_most(&one, &least)
                .implies(&Term::and([at_most(&one, result), at_most(&most, result)])),
            Term::and([at_most(&zero, &least), at_most(&most, &one)])
                .implies(&at_most(result, &one)),
        ];
        let is_empty = at_most(&container.length, &Term::int(0));
        self.builder.assume(
            Term::if_then_else(is_empty, result.equals(&one), Term::and(facts)),
            Warrant::Law,
        );
        self.provided(&result.equals(&zero), |this| this.assume(zero.clone(), &container.element));
    }
}
