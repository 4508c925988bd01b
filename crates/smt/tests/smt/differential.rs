//! Random expressions over sets and maps, whose value the solver must agree with. The key sorts
//! include small ones, where array decision procedures are most easily wrong.

use std::collections::BTreeMap;

use logic::Operator::*;
use logic::{Sort, Term};
use proptest::prelude::*;

use crate::support::*;

/// From the position of a key to a value. A set is the keys of such a map.
type Contents = BTreeMap<usize, i32>;

#[derive(Clone, Debug)]
enum Recipe {
    Empty,
    Insert(usize, i32, Box<Recipe>),
    Delete(usize, Box<Recipe>),
    Union(Box<Recipe>, Box<Recipe>),
    Intersection(Box<Recipe>, Box<Recipe>),
    Difference(Box<Recipe>, Box<Recipe>),
}

fn recipes() -> impl Strategy<Value = Recipe> {
    let insert = |(key, value, rest)| Recipe::Insert(key, value, Box::new(rest));
    let leaf =
        prop_oneof![Just(Recipe::Empty), (0..6usize, 0..2, Just(Recipe::Empty)).prop_map(insert)];
    leaf.prop_recursive(4, 12, 2, move |inner| {
        let pair = || (inner.clone().prop_map(Box::new), inner.clone().prop_map(Box::new));
        prop_oneof![
            3 => (0..6usize, 0..2, inner.clone()).prop_map(insert),
            1 => (0..6usize, inner.clone()).prop_map(|(key, rest)| Recipe::Delete(key, Box::new(rest))),
            2 => pair().prop_map(|(left, right)| Recipe::Union(left, right)),
            1 => pair().prop_map(|(left, right)| Recipe::Intersection(left, right)),
            1 => pair().prop_map(|(left, right)| Recipe::Difference(left, right)),
        ]
    })
}

/// A recipe's contents, and terms for them as a map and as a set.
struct Built {
    contents: Contents,
    map: Term,
    set: Term,
}

impl Recipe {
    fn build(&self, keys: &[Term]) -> Built {
        let (maps, sets) = (map(keys[0].sort(), &Sort::int()), Sort::set(keys[0].sort().clone()));
        let single = |key: usize| apply(SetSingleton, &[&keys[key]], &sets);
        match self {
            Recipe::Empty => Built {
                contents: Contents::new(),
                map: apply(MapEmpty, &[], &maps),
                set: apply(SetEmpty, &[], &sets),
            },
            Recipe::Insert(key, value, rest) => {
                let (key, Built { mut contents, map, set }) = (key % keys.len(), rest.build(keys));
                contents.insert(key, *value);
                let map = apply(MapInsert, &[&keys[key], &Term::int(*value), &map], &maps);
                Built { contents, map, set: combine(SetUnion, &single(key), &set) }
            }
            Recipe::Delete(key, rest) => {
                let (key, Built { mut contents, map, set }) = (key % keys.len(), rest.build(keys));
                contents.remove(&key);
                let map = apply(MapDelete, &[&keys[key], &map], &maps);
                Built { contents, map, set: combine(SetDifference, &set, &single(key)) }
            }
            Recipe::Union(left, right)
            | Recipe::Intersection(left, right)
            | Recipe::Difference(left, right) => {
                let (left, right) = (left.build(keys), right.build(keys));
                let (shared, unshared): (Contents, Contents) =
                    left.contents.iter().partition(|(key, _)| right.contents.contains_key(key));
                let (contents, on_maps, on_sets) = match self {
                    Recipe::Intersection(..) => (shared, MapIntersection, SetIntersection),
                    Recipe::Difference(..) => (unshared, MapDifference, SetDifference),
                    _ => (
                        right.contents.into_iter().chain(left.contents).collect(),
                        MapUnion,
                        SetUnion,
                    ),
                };
                let (map, set) = (
                    combine(on_maps, &left.map, &right.map),
                    combine(on_sets, &left.set, &right.set),
                );
                Built { contents, map, set }
            }
        }
    }
}

fn key_sets() -> [Vec<Term>; 4] {
    let constants = |sort: &str, names: &[&str]| {
        names.iter().map(|name| build(name, &[], &named(sort, &Sort::int()))).collect()
    };
    [
        constants("Unit", &["Unit"]),
        [false, true].map(Term::bool).into(),
        constants("Colour", &["Red", "Green", "Blue"]),
        [0, 1, 2].map(Term::int).into(),
    ]
}

/// Hides the structure of a term from the solver's simplifier, as a program's binders do.
fn name_every_part(term: &Term) -> (Term, Term) {
    let mut definitions = Vec::new();
    let renamed = term.rewrite(&mut |part| {
        let [name] = variables([&format!("part{}", definitions.len())], part.sort());
        definitions.push(name.equals(&part));
        name
    });
    (Term::and(definitions), renamed)
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(24))]

    #[test]
    fn the_solver_agrees_with_evaluation(left in recipes(), right in recipes()) {
        let world = World::default()
            .with("Unit", &[("Unit", &[])])
            .with("Colour", &[("Red", &[]), ("Green", &[]), ("Blue", &[])]);
        for keys in key_sets() {
            let (left, right) = (left.build(&keys), right.build(&keys));
            let (small, large) = (&left.contents, &right.contents);
            let claims = [
                (left.map.equals(&right.map), small == large),
                (left.set.equals(&right.set), small.keys().eq(large.keys())),
                (left.set.relate(SetSubset, &right.set), small.keys().all(|key| large.contains_key(key))),
                (left.map.relate(MapSubmap, &right.map), small.iter().all(|(key, value)| large.get(key) == Some(value))),
                (apply(MapKeys, &[&left.map], left.set.sort()).equals(&left.set), true),
            ];
            for (claim, truth) in claims {
                let fact = if truth { claim } else { claim.negated() };
                let (definitions, renamed) = name_every_part(&fact);
                world.proves(&fact);
                world.proves(&definitions.implies(&renamed));
                world.refutes(&definitions.implies(&renamed.negated()));
            }
        }
    }
}
