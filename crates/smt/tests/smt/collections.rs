//! Sets, bags, arrays and finite maps.

use logic::Operator::*;
use logic::{Head, Sort, Term};

use crate::support::*;

#[test]
fn sets_obey_their_algebra() {
    let world = World::with_lists();
    for element in [Sort::int(), Sort::bool(), list(&parameter()), Sort::set(Sort::int())] {
        let sort = Sort::set(element.clone());
        let [a, b] = variables(["a", "b"], &sort);
        let [x] = variables(["x"], &element);
        let (union, common) = (combine(SetUnion, &a, &b), combine(SetIntersection, &a, &b));
        world.proves(&union.equals(&combine(SetUnion, &b, &a)));
        world.proves(&common.relate(SetSubset, &union));
        world.refutes(&union.relate(SetSubset, &common));
        let outside = combine(SetIntersection, &a, &apply(SetComplement, &[&b], &sort));
        world.proves(&combine(SetDifference, &a, &b).equals(&outside));
        let single = apply(SetSingleton, &[&x], &sort);
        world.proves(&x.relate(SetMember, &a).equals(&single.relate(SetSubset, &a)));
        world.refutes(&single.equals(&apply(SetEmpty, &[], &sort)));
    }
}

#[test]
fn a_set_over_a_finite_sort_can_be_full() {
    let sort = Sort::set(Sort::bool());
    let [yes, no] = [true, false].map(|value| apply(SetSingleton, &[&Term::bool(value)], &sort));
    let [any] = variables(["any"], &sort);
    let within = any.relate(SetSubset, &combine(SetUnion, &yes, &no));
    World::default().proves(&within);
    World::default().refutes(&apply(SetComplement, &[&yes], &sort).relate(NotEqual, &no));
}

#[test]
fn bags_count_and_never_below_zero() {
    let world = World::default();
    let sort = Sort::new(Head::Bag, vec![parameter()]);
    let [a, b] = variables(["a", "b"], &sort);
    let [x] = variables(["x"], &parameter());
    let count = |bag: &Term| apply(BagCount, &[&x, bag], &Sort::int());
    let sum = combine(BagSum, &a, &b);
    let twice = apply(BagSingleton, &[&x, &Term::int(2)], &sort);
    world.proves(&count(&combine(BagSum, &a, &twice)).relate(Greater, &Term::int(1)));
    world.proves(&sum.equals(&combine(BagSum, &b, &a)));
    world.proves(&combine(BagMaximum, &a, &b).relate(BagSubset, &sum));
    world.proves(&combine(BagMinimum, &a, &b).relate(BagSubset, &a));
    world.proves(&apply(BagEmpty, &[], &sort).relate(BagSubset, &a));
    world.refutes(&combine(BagMaximum, &a, &b).equals(&sum));
    world.refutes(&combine(BagSum, &a, &a).equals(&a));
}

#[test]
fn arrays_store_and_select() {
    let int = Sort::int();
    let sort = Sort::new(Head::Array, vec![int.clone(), int.clone()]);
    let [i, j, x, y] = variables(["i", "j", "x", "y"], &int);
    let stored = apply(ArrayStore, &[&apply(ArrayConstant, &[&x], &sort), &i, &y], &sort);
    let read = apply(ArraySelect, &[&stored, &j], &int);
    World::default().proves(&read.equals(&Term::if_then_else(i.equals(&j), y.clone(), x)));
    World::default().refutes(&read.equals(&y));
}

#[test]
fn finite_maps_are_extensional_at_any_sorts() {
    let world = World::with_lists();
    let int = Sort::int();
    let instances = [
        (int.clone(), Sort::set(int.clone())),
        (list(&Sort::char()), Sort::bool()),
        (parameter(), map(&int, &list(&int))),
        (Sort::bool(), Sort::real()),
    ];
    for (key, value) in instances {
        let sort = map(&key, &value);
        let ([m, n], [k], [x]) =
            (variables(["m", "n"], &sort), variables(["k"], &key), variables(["x"], &value));
        let keys = |map: &Term| apply(MapKeys, &[map], &Sort::set(key.clone()));
        let at = |map: &Term| apply(MapAt, &[map, &k], &value);
        let inserted = apply(MapInsert, &[&k, &x, &m], &sort);
        let (has_key, union) = (k.relate(MapMember, &m), combine(MapUnion, &m, &n));

        world.proves(&at(&inserted).equals(&x));
        world.proves(
            &apply(MapDelete, &[&k, &inserted], &sort).equals(&m).equals(&has_key.negated()),
        );
        world.proves(&has_key.negated().implies(&m.relate(MapSubmap, &inserted)));
        world.refutes(&m.relate(MapSubmap, &inserted));
        world.proves(&has_key.implies(&at(&union).equals(&at(&m))));
        world.proves(&keys(&union).equals(&combine(SetUnion, &keys(&m), &keys(&n))));
        world.refutes(&union.equals(&combine(MapUnion, &n, &m)));
        let both_ways = Term::and([m.relate(MapSubmap, &n), n.relate(MapSubmap, &m)]);
        world.proves(&both_ways.implies(&m.equals(&n)));
        world.refutes(&keys(&m).equals(&keys(&n)).implies(&m.equals(&n)));
        world.proves(&combine(MapDifference, &m, &m).equals(&apply(MapEmpty, &[], &sort)));

        let [other] = variables(["other"], &map(&key, &Sort::char()));
        let (inside, outside) =
            (combine(MapIntersection, &m, &other), combine(MapDifference, &m, &other));
        world.proves(&combine(MapUnion, &inside, &outside).equals(&m));
        world.refutes(&inside.equals(&m));
    }
}
