//! Data types, including those that the solver cannot take as they are.

use logic::{Head, Operator, Sort, Term, Variable};

use crate::support::*;

/// Checks that `Wrap`, with one field, is injective and surjective, and assumes nothing more.
fn check_wrapper(world: &World, sort: &Sort, content: &Sort) {
    let [x, y] = variables(["x", "y"], content);
    let [value] = variables(["value"], sort);
    let wrap = |content: &Term| build("Wrap", &[content], sort);
    world.proves(&wrap(&x).equals(&wrap(&y)).equals(&x.equals(&y)));
    let rebuilt = wrap(&field("Wrap", 0, &value, content)).equals(&value);
    world.proves(&value.is_built_by(symbol("Wrap")).implies(&rebuilt));
    world.refutes(&wrap(&x).equals(&wrap(&y)));
}

#[test]
fn constructors_are_distinct_exhaustive_and_acyclic() {
    let world = World::with_lists();
    for element in [Sort::bool(), list(&Sort::real()), list(&list(&list(&parameter())))] {
        let sort = list(&element);
        let ([x], [xs]) = (variables(["x"], &element), variables(["xs"], &sort));
        let (nil, cons) = (build("Nil", &[], &sort), build("Cons", &[&x, &xs], &sort));
        world.proves(&Term::and([cons.equals(&nil).negated(), cons.equals(&xs).negated()]));
        world.proves(&Term::or([xs.equals(&nil), xs.is_built_by(symbol("Cons"))]));
        world.proves(&field("Cons", 0, &cons, &element).equals(&x));
        world.refutes(&xs.equals(&nil));
    }
}

#[test]
fn types_may_be_mutually_recursive() {
    let forest = list(&named("Rose", &parameter()));
    let world = World::with_lists().with("Rose", &[("Wrap", std::slice::from_ref(&forest))]);
    check_wrapper(&world, &named("Rose", &parameter()), &forest);
}

#[test]
fn recursion_may_go_through_collections_and_functions() {
    let (recursive, int) = (named("T", &parameter()), Sort::int());
    let contents = [
        Sort::set(recursive.clone()),
        map(&int, &recursive),
        map(&recursive, &list(&recursive)),
        list(&Sort::set(recursive.clone())),
        Sort::function(recursive.clone(), recursive.clone()),
    ];
    for content in contents {
        let constructors = [("Leaf", &[][..]), ("Wrap", std::slice::from_ref(&content))];
        check_wrapper(&World::with_lists().with("T", &constructors), &recursive, &content);
    }
}

#[test]
fn a_type_may_grow_as_it_recurs() {
    let nest = |element: &Sort| named("Nest", element);
    let world =
        World::with_lists().with("Nest", &[("End", &[]), ("Wrap", &[nest(&list(&parameter()))])]);
    let mut element = Sort::bool();
    let mut inner = variables(["value"], &nest(&element))[0].clone();
    for _ in 0..5 {
        check_wrapper(&world, &nest(&element), &nest(&list(&element)));
        element = list(&element);
        inner = field("Wrap", 0, &inner, &nest(&element));
    }
    world.refutes(&inner.is_built_by(symbol("End")));
}

#[test]
fn a_stream_may_be_its_own_tail() {
    let sort = named("Stream", &parameter());
    let world = World::default().with("Stream", &[("Wrap", std::slice::from_ref(&sort))]);
    check_wrapper(&world, &sort, &sort);
    let [stream] = variables(["stream"], &sort);
    world.refutes(&build("Wrap", &[&stream], &sort).equals(&stream).negated());
}

#[test]
fn an_existential_field_holds_any_sort() {
    let world = World::with_lists().with("Some", &[("Wrap", &[list(&sort_variable("b"))])]);
    let sort = named("Some", &Sort::int());
    for content in [list(&Sort::bool()), list(&sort_variable("c"))] {
        let [x, y] = variables(["x", "y"], &content);
        let wrapped = build("Wrap", &[&x], &sort);
        world.proves(&field("Wrap", 0, &wrapped, &content).equals(&x));
        world.refutes(&wrapped.equals(&build("Wrap", &[&y], &sort)));
    }
}

#[test]
fn a_parameter_may_be_a_type_constructor() {
    let a = Head::Variable(Variable::new("a", 0));
    let layer = Sort::new(a, vec![named("Fix", &parameter())]);
    let world = World::with_lists().with("Fix", &[("Wrap", &[layer])]);
    for functor in [
        Sort::named(symbol("List"), Vec::new()),
        Sort::new(Head::Set, Vec::new()),
        sort_variable("f"),
    ] {
        let sort = named("Fix", &functor);
        check_wrapper(&world, &sort, &functor.applied_to([sort.clone()]));
    }
}

#[test]
fn a_type_without_constructors_is_opaque() {
    let world = World::default().with("Void", &[]);
    let [x, y] = variables(["x", "y"], &named("Void", &Sort::int()));
    world.refutes(&x.relate(Operator::Equal, &y));
}
