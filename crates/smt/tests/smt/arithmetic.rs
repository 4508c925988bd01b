//! Numbers, conversions and orders.

use logic::Operator::*;
use logic::{Head, Sort, Term, TermKind, Variable};
use num_rational::BigRational;

use crate::support::*;

fn fraction(numerator: i32, denominator: i32) -> Term {
    Term::new(TermKind::Real(BigRational::new(numerator.into(), denominator.into())), Sort::real())
}

#[test]
fn division_rounds_as_in_haskell() {
    let world = World::default();
    let [x, y] = variables(["x", "y"], &Sort::int());
    let table = [
        (7, 2, [3, 1, 3, 1]),
        (-7, 2, [-4, 1, -3, -1]),
        (7, -2, [-4, -1, -3, 1]),
        (-7, -2, [3, -1, 3, -1]),
        (6, -2, [-3, 0, -3, 0]),
    ];
    for (dividend, divisor, results) in table {
        let (dividend, divisor) = (Term::int(dividend), Term::int(divisor));
        let known = Term::and([x.equals(&dividend), y.equals(&divisor)]);
        for (operator, result) in [Div, Mod, Quot, Rem].into_iter().zip(results.map(Term::int)) {
            world.proves(&combine(operator.clone(), &dividend, &divisor).equals(&result));
            world.proves(&known.implies(&combine(operator, &x, &y).equals(&result)));
        }
    }
}

#[test]
fn a_remainder_is_below_a_positive_divisor() {
    let world = World::default();
    let [x, y] = variables(["x", "y"], &Sort::int());
    let zero = Term::int(0);
    let positive = y.relate(Greater, &zero);
    world.proves(&positive.implies(&combine(Mod, &x, &y).relate(Less, &y)));
    world.proves(&positive.implies(&combine(Mod, &x, &y).relate(GreaterOrEqual, &zero)));
    world.refutes(&positive.implies(&combine(Rem, &x, &y).relate(GreaterOrEqual, &zero)));
    let natural = Term::and([positive, x.relate(GreaterOrEqual, &zero)]);
    world.proves(&natural.implies(&combine(Div, &x, &y).relate(LessOrEqual, &x)));
    world.proves(&natural.implies(&combine(Div, &x, &y).relate(GreaterOrEqual, &zero)));
    world.refutes(&natural.implies(&combine(Div, &x, &y).relate(Less, &x)));
}

#[test]
fn conversions_wrap_and_floor() {
    let world = World::default();
    let fixed = |signed| Sort::new(Head::Fixed { bits: 8, signed }, Vec::new());
    for (value, signed, wrapped) in
        [(256, false, 0), (-1, false, 255), (128, true, -128), (-129, true, 127)]
    {
        let converted = apply(Convert, &[&Term::int(value)], &fixed(signed));
        world.proves(&converted.equals(&Term::int(wrapped)));
    }
    world.proves(&apply(Convert, &[&fraction(-1, 2)], &Sort::int()).equals(&Term::int(-1)));
}

#[test]
fn integers_and_reals_mix() {
    let world = World::default();
    let [n] = variables(["n"], &Sort::int());
    let half = apply(Divide, &[&n, &Term::int(2)], &Sort::real());
    world.proves(&combine(Add, &half, &half).equals(&n));
    world.proves(&n.relate(Less, &apply(Add, &[&n, &fraction(1, 2)], &Sort::real())));
    world.refutes(&half.equals(&combine(Divide, &n, &Term::int(2))));
}

#[test]
fn a_sort_variable_is_whole_unless_it_may_be_fractional() {
    let [x] = variables(["x"], &parameter());
    let [zero, one] = [0, 1].map(|value| Term::number(value, parameter()));
    let goal = x.relate(Greater, &zero).implies(&x.relate(GreaterOrEqual, &one));
    let mut world = World::default();
    world.proves(&goal);
    world.0.real_sorts.push(Variable::new("a", 0));
    world.refutes(&goal);
}

#[test]
fn every_sort_has_a_total_order() {
    let world = World::with_lists();
    let int = Sort::int();
    for sort in [Sort::bool(), list(&int), Sort::set(int.clone()), named("Opaque", &int)] {
        let [x, y, z] = variables(["x", "y", "z"], &sort);
        let both_ways = Term::and([x.relate(LessOrEqual, &y), y.relate(LessOrEqual, &x)]);
        world.proves(&both_ways.implies(&x.equals(&y)));
        let chain = Term::and([x.relate(Less, &y), y.relate(LessOrEqual, &z)]);
        world.proves(&chain.implies(&z.relate(Greater, &x)));
        world.refutes(&x.relate(LessOrEqual, &y));
    }
    world.proves(&apply(Less, &[&Term::bool(false), &Term::bool(true)], &Sort::bool()));
}

#[test]
fn arithmetic_on_other_sorts_is_uninterpreted() {
    let world = World::with_lists();
    for sort in [Sort::bool(), list(&Sort::int()), named("Opaque", &Sort::int())] {
        let [x, y] = variables(["x", "y"], &sort);
        let [zero, one] = [0, 1].map(|value| Term::number(value, sort.clone()));
        world.refutes(&combine(Add, &x, &y).equals(&combine(Add, &y, &x)));
        world.refutes(&apply(NotEqual, &[&zero, &one], &Sort::bool()));
        let sums_agree = combine(Add, &x, &one).equals(&combine(Add, &y, &one));
        world.proves(&x.equals(&y).implies(&sums_agree));
    }
}

#[test]
fn a_coercion_can_be_undone() {
    let world = World::with_lists();
    let [x, y] = variables(["x", "y"], &parameter());
    for sort in [Sort::bool(), Sort::int(), Sort::real(), list(&Sort::int())] {
        let [other] = variables(["other"], &sort);
        let back = other.coerce(&parameter()).equals(&x);
        let is_undone = x.coerce(&sort).equals(&other).implies(&back);
        // Undoing a coercion to `Bool` would say that the other sort has at most two values.
        if sort.is_bool() {
            world.refutes(&is_undone);
        } else {
            world.proves(&is_undone);
        }
        world.refutes(&x.coerce(&sort).equals(&y.coerce(&sort)));
    }
    world.refutes(&x.coerce(&Sort::real()).relate(NotEqual, &fraction(1, 2)));
}
