//! Short names for the terms of arithmetic that the rules build.

use logic::{Operator, Sort, Term};

pub(crate) fn sum(left: &Term, right: &Term) -> Term {
    Term::apply(Operator::Add, vec![left.clone(), right.clone()], left.sort().clone())
}

pub(crate) fn product(left: &Term, right: &Term) -> Term {
    Term::apply(Operator::Multiply, vec![left.clone(), right.clone()], left.sort().clone())
}

pub(crate) fn at_most(left: &Term, right: &Term) -> Term {
    left.relate(Operator::LessOrEqual, right)
}

pub(crate) fn below(left: &Term, right: &Term) -> Term {
    left.relate(Operator::Less, right)
}

pub(crate) fn convert(number: &Term, sort: &Sort) -> Term {
    Term::apply(Operator::Convert, vec![number.clone()], sort.clone())
}
