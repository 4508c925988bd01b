//! Truth and values in a model.

use logic::Operator::*;
use logic::{Head, Sort, Term, TermKind};
use num_rational::BigRational;
use smt::Answer;

use crate::support::*;

fn values(world: &World, known: &Term, terms: &[&Term]) -> Vec<Option<Term>> {
    in_session(&world.0, |session| {
        assert_eq!(session.check_assuming(std::slice::from_ref(known))?, Answer::Sat);
        session.values(&terms.iter().copied().cloned().collect::<Vec<_>>())
    })
}

#[test]
fn one_model_decides_many_formulas() {
    let [x, unconstrained] = variables(["x", "unconstrained"], &Sort::int());
    let large = (0..60).fold(x.clone(), |sum, _| combine(Add, &sum, &x));
    let square = combine(Multiply, &unconstrained, &unconstrained);
    let formulas = [&x, &large, &square].map(|term| term.relate(Less, &Term::int(0)));
    in_session(&World::default().0, |session| {
        assert_eq!(session.check_assuming(&[x.equals(&Term::int(-3))])?, Answer::Sat);
        assert_eq!(session.evaluate(&formulas)?, [Some(true), Some(true), Some(false)]);
        session.push();
        assert_eq!(session.evaluate(&formulas)?, [None; 3]);
        Ok(())
    });
}

#[test]
fn a_model_does_not_judge_what_it_was_not_told() {
    let [xs, ys] = variables(["xs", "ys"], &list(&Sort::int()));
    let ordered = xs.relate(Less, &ys);
    in_session(&World::with_lists().0, |session| {
        session.check()?;
        assert_eq!(session.evaluate(std::slice::from_ref(&ordered))?, [None]);
        session.check_assuming(std::slice::from_ref(&ordered))?;
        assert_eq!(session.evaluate(std::slice::from_ref(&ordered))?, [Some(true)]);
        Ok(())
    });
}

#[test]
fn a_value_that_is_pinned_down_is_read_back() {
    let (int, tree) = (Sort::int(), named("Tree", &parameter()));
    let world = World::with_lists().with("Tree", &[("Node", &[map(&int, &tree)])]);
    let (set, bag) = (Sort::set(int.clone()), Sort::new(Head::Bag, vec![int.clone()]));
    let array = Sort::new(Head::Array, vec![int.clone(), int.clone()]);
    let [one, two, many] = [1, 2, 1000].map(Term::int);
    let single = |member: &Term| apply(SetSingleton, &[member], &set);
    let singleton_map = |value: &Term| {
        let sort = map(&int, value.sort());
        apply(MapInsert, &[&one, value, &apply(MapEmpty, &[], &sort)], &sort)
    };
    let long_list = (0..30).fold(build("Nil", &[], &list(&int)), |tail, head| {
        build("Cons", &[&Term::int(head), &tail], &list(&int))
    });
    let leaf = build("Node", &[&apply(MapEmpty, &[], &map(&int, &tree))], &tree);
    let expected = [
        Term::int(-1000),
        Term::bool(false),
        Term::number(0x3bb, Sort::char()),
        Term::new(TermKind::Real(BigRational::new((-1).into(), 3.into())), Sort::real()),
        long_list,
        combine(SetUnion, &combine(SetUnion, &single(&one), &single(&two)), &single(&many)),
        apply(BagSingleton, &[&one, &two], &bag),
        apply(ArrayStore, &[&apply(ArrayConstant, &[&many], &array), &one, &two], &array),
        singleton_map(&single(&two)),
        build("Node", &[&singleton_map(&leaf)], &tree),
    ];
    for value in expected {
        let [x] = variables(["x"], value.sort());
        assert_eq!(values(&world, &x.equals(&value), &[&x]), [Some(value)]);
    }
}

#[test]
fn sets_are_finite_and_still_refute_the_goal() {
    let world = World::default();
    let sort = Sort::set(Sort::int());
    let [a, b, all] = variables(["a", "b", "all"], &sort);
    let is_all = all.equals(&apply(SetComplement, &[&apply(SetEmpty, &[], &sort)], &sort));
    let known = Term::and([a.relate(SetSubset, &b).negated(), is_all]);
    let [Some(a), Some(b), None] = &values(&world, &known, &[&a, &b, &all])[..] else {
        panic!("exactly the infinite set should lack a value");
    };
    assert!(matches!(a.as_apply(), Some((SetSingleton, _))), "{a}");
    world.proves(&a.relate(SetSubset, b).negated());
}

#[test]
fn opaque_values_are_numbered_and_characters_are_letters() {
    let sort = named("Handle", &Sort::int());
    let ([x, y, z], [c]) = (variables(["x", "y", "z"], &sort), variables(["c"], &Sort::char()));
    let known = Term::and([x.relate(Greater, &y), x.equals(&z)]);
    let found = values(&World::default(), &known, &[&x, &y, &z, &c]);
    assert_eq!(found[..3], [0, 1, 0].map(|number| Some(Term::number(number, sort.clone()))));
    let code = u8::try_from(found[3].as_ref().unwrap().as_int().unwrap()).unwrap();
    assert!(code.is_ascii_lowercase());
}
