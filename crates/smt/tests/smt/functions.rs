//! Calls, function values, lambdas and quantifiers.

use logic::Operator::*;
use logic::{Callee, Sort, Term, Variable};

use crate::support::*;

fn plus(arguments: &[&Term]) -> Term {
    let callee = Callee { name: symbol("plus"), sorts: Vec::new(), arity: 2 };
    let sort = (arguments.len()..2).fold(Sort::int(), |sort, _| Sort::function(Sort::int(), sort));
    apply(Call(callee), arguments, &sort)
}

fn lambda(parameter: &Term, body: &Term) -> Term {
    Term::lambda(parameter.as_variable().unwrap(), parameter.sort().clone(), body)
}

fn forall(variable: &Term, body: &Term) -> Term {
    Term::forall(variable.as_variable().unwrap(), variable.sort().clone(), body)
}

fn holds(name: &str, arguments: &[&Term]) -> Term {
    apply(Predicate(Variable::new(name, 0)), arguments, &Sort::bool())
}

#[test]
fn each_instance_of_a_function_is_its_own() {
    let size = |sort| {
        let callee = Callee { name: symbol("size"), sorts: vec![sort], arity: 0 };
        Term::call(callee, Vec::new(), Sort::int())
    };
    World::default().refutes(&size(Sort::int()).equals(&size(Sort::char())));
}

#[test]
fn a_partial_call_computes_what_the_whole_call_does() {
    let world = World::default();
    let [x, y] = variables(["x", "y"], &Sort::int());
    let ([f], [g]) = (variables(["f"], plus(&[]).sort()), variables(["g"], plus(&[&x]).sort()));
    let applied = f.invoke(&x).unwrap().invoke(&y).unwrap();
    world.proves(&f.equals(&plus(&[])).implies(&applied.equals(&plus(&[&x, &y]))));
    world.refutes(&f.equals(&plus(&[])).implies(&applied.equals(&plus(&[&y, &x]))));

    in_session(&world.0, |session| {
        session.assume(&plus(&[&x, &y]).equals(&Term::int(1)));
        for _ in 0..2 {
            session.push();
            session.assume(&g.equals(&plus(&[&x])));
            assert!(session.proves(&g.invoke(&y).unwrap().equals(&Term::int(1)))?);
            session.pop();
        }
        Ok(())
    });
}

#[test]
fn lambdas_with_equal_parts_are_equal() {
    let world = World::default();
    let [x, a, b] = variables(["x", "a", "b"], &Sort::int());
    let adder =
        |first: &Term, second: &Term| lambda(&x, &combine(Add, &combine(Add, &x, first), second));
    let goal = adder(&a, &a).equals(&adder(&a, &b));
    world.proves(&a.equals(&b).implies(&goal));
    world.refutes(&goal);
    world.refutes(
        &lambda(&x, &combine(Subtract, &x, &a)).equals(&lambda(&x, &combine(Subtract, &a, &x))),
    );
}

#[test]
fn a_named_lambda_can_be_applied() {
    let world = World::default();
    let [x, y, a] = variables(["x", "y", "a"], &Sort::int());
    let minus = lambda(&x, &lambda(&y, &combine(Subtract, &x, &y)));
    let [f] = variables(["f"], minus.sort());
    let applied = f.invoke(&a).unwrap().invoke(&Term::int(1)).unwrap();
    world.proves(&f.equals(&minus).implies(&applied.relate(Less, &a)));
    world.refutes(&f.equals(&minus).implies(&applied.relate(Greater, &a)));
}

#[test]
fn a_bound_is_instantiated_and_still_allows_models() {
    let world = World::with_lists();
    for sort in [Sort::int(), list(&parameter())] {
        let [x, y, a, b] = variables(["x", "y", "a", "b"], &sort);
        let step = |x: &Term, y: &Term| Term::and([holds("p", &[x]), holds("q", &[x, y])]);
        let bound = forall(&x, &forall(&y, &step(&x, &y).implies(&holds("r", &[&y]))));
        let known = Term::and([bound, step(&a, &b)]);
        world.proves(&known.implies(&holds("r", &[&b])));
        world.refutes(&known.implies(&holds("r", &[&a])));
    }
}

#[test]
fn a_large_term_under_a_quantifier_keeps_its_variables() {
    let [x, y, a] = variables(["x", "y", "a"], &Sort::int());
    let large = |start: &Term| (0..30).fold(start.clone(), |term, _| plus(&[&term, &a]));
    let inner = forall(&y, &holds("q", &[&y]).implies(&holds("r", &[&large(&x), &y])));
    let bound = forall(&x, &holds("p", &[&x]).implies(&inner));
    let known = Term::and([bound, holds("p", &[&a]), holds("q", &[&a])]);
    World::default().proves(&known.implies(&holds("r", &[&large(&a), &a])));
}
