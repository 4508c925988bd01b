//! The short cuts of the solver prove just what z3 proves from all the hypotheses.

use std::sync::Arc;

use horn::Attempt;
use logic::{
    Block, Callee, Constructor, DataType, Field, Head, ObligationId, Operator, Options, Sort,
    Statement, Symbol, System, Term, Variable,
};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use smt::{Limits, Pool, PoolOptions, Session, Solver};

const SYSTEMS: usize = 60;

fn tree_sort() -> Sort {
    Sort::named(Symbol::built_in("Tree"), Vec::new())
}

fn set_sort() -> Sort {
    Sort::new(Head::Set, vec![Sort::int()])
}

/// `data Tree = Empty | Leaf Int | Node Tree Tree`
fn tree_type() -> DataType {
    let constructor = |name, sorts: &[Sort]| Constructor {
        name: Symbol::built_in(name),
        fields: sorts.iter().map(|sort| Field { name: None, sort: sort.clone() }).collect(),
    };
    let constructors = vec![
        constructor("Empty", &[]),
        constructor("Leaf", &[Sort::int()]),
        constructor("Node", &[tree_sort(), tree_sort()]),
    ];
    DataType { name: Symbol::built_in("Tree"), parameters: Vec::new(), constructors }
}

fn variable(sort: Sort, name: &'static str) -> impl Strategy<Value = Term> {
    (0..2u32).prop_map(move |index| Term::variable(Variable::new(name, index), sort.clone()))
}

fn call(name: &str, operand: Term, sort: Sort) -> Term {
    let callee = Callee { name: Symbol::built_in(name), sorts: Vec::new(), arity: 1 };
    Term::call(callee, vec![operand], sort)
}

fn build(name: &str, fields: Vec<Term>) -> Term {
    Term::construct(Symbol::built_in(name), fields, tree_sort())
}

fn tree() -> impl Strategy<Value = Term> {
    let child = |tree: &Term, index| tree.select(Symbol::built_in("Node"), index, tree_sort());
    let leaf = prop_oneof![
        6 => variable(tree_sort(), "t"),
        1 => Just(build("Empty", Vec::new())),
        1 => variable(Sort::int(), "n").prop_map(|number| build("Leaf", vec![number])),
    ];
    leaf.prop_recursive(2, 3, 2, move |inner| {
        prop_oneof![
            [inner.clone(), inner.clone()].prop_map(|fields| build("Node", fields.to_vec())),
            (inner.clone(), 0..2usize).prop_map(move |(tree, index)| child(&tree, index)),
            inner
                .clone()
                .prop_map(move |tree| build("Node", vec![child(&tree, 0), child(&tree, 1)])),
            inner.prop_map(|tree| call("mirror", tree, tree_sort())),
        ]
    })
}

fn number() -> impl Strategy<Value = Term> {
    let leaf = prop_oneof![
        3 => variable(Sort::int(), "n"),
        2 => (0..3).prop_map(Term::int),
        1 => tree().prop_map(|tree| call("size", tree, Sort::int())),
        1 => tree().prop_map(|tree| tree.select(Symbol::built_in("Leaf"), 0, Sort::int())),
    ];
    leaf.prop_recursive(1, 2, 2, |inner| {
        [inner.clone(), inner]
            .prop_map(|terms| Term::apply(Operator::Add, terms.to_vec(), Sort::int()))
    })
}

fn set() -> impl Strategy<Value = Term> {
    let leaf = prop_oneof![
        variable(tree_sort(), "t").prop_map(|tree| call("leaves", tree, set_sort())),
        number().prop_map(|member| Term::apply(Operator::SetSingleton, vec![member], set_sort())),
    ];
    leaf.prop_recursive(1, 2, 2, |inner| {
        [inner.clone(), inner]
            .prop_map(|sets| Term::apply(Operator::SetUnion, sets.to_vec(), set_sort()))
    })
}

fn formula() -> impl Strategy<Value = Term> {
    use Operator::{Equal, Implies, Less, NotEqual, Or, SetMember};
    let constructor = prop::sample::select(vec!["Empty", "Leaf", "Node"]);
    let relate = |(left, operator, right): (Term, Operator, Term)| left.relate(operator, &right);
    let atom = prop_oneof![
        4 => (tree(), constructor).prop_map(|(tree, name)| tree.is_built_by(Symbol::built_in(name))),
        3 => (tree(), prop::sample::select(vec![Equal, NotEqual]), tree()).prop_map(relate),
        3 => (number(), prop::sample::select(vec![Equal, NotEqual, Less]), number()).prop_map(relate),
        1 => (number(), Just(SetMember), set()).prop_map(relate),
        1 => (set(), Just(Equal), set()).prop_map(relate),
    ];
    atom.prop_recursive(2, 4, 2, move |inner| {
        let connective = prop::sample::select(vec![Operator::And, Or, Implies, Equal]);
        prop_oneof![
            inner.clone().prop_map(|formula| formula.negated()),
            (inner.clone(), connective, inner.clone()).prop_map(relate),
            [inner.clone(), inner.clone(), inner].prop_map(|[a, b, c]| Term::if_then_else(a, b, c)),
        ]
    })
}

/// Scopes beside and inside each other, so that what one learns has to be forgotten for the next.
fn block() -> impl Strategy<Value = Block> {
    let statement = prop_oneof![
        formula().prop_map(Statement::Assume),
        formula().prop_map(|goal| Statement::Require(goal, ObligationId(0))),
    ];
    let nested = statement.prop_recursive(2, 24, 6, |inner| {
        prop::collection::vec(inner, 2..7).prop_map(Statement::Scope)
    });
    prop::collection::vec(nested, 4..8)
}

/// Numbers the goals, and lists those that z3 does not prove.
fn ask_z3(
    block: &mut Block,
    session: &mut Session<'_>,
    count: &mut u32,
    failed: &mut Vec<ObligationId>,
) -> smt::Result<()> {
    session.push();
    for statement in block {
        match statement {
            Statement::Assume(fact) => session.assume(fact),
            Statement::Scope(inner) => ask_z3(inner, session, count, failed)?,
            Statement::Require(goal, id) => {
                (*id, *count) = (ObligationId(*count), *count + 1);
                failed.extend((!session.proves(goal)?).then_some(*id));
            }
            _ => {}
        }
    }
    session.pop();
    Ok(())
}

#[test]
fn congruence_and_distilled_questions_agree_with_z3() {
    let pool = Pool::new(Solver::discover(None).unwrap(), PoolOptions::default());
    let mut empty =
        System { options: Options { ple: true, ..Options::default() }, ..System::default() };
    empty.theory.data_types.insert(Symbol::built_in("Tree"), Arc::new(tree_type()));
    let (mut runner, blocks, limits) = (TestRunner::deterministic(), block(), Limits::default());
    let (mut goals, mut failures) = (0, 0);
    for _ in 0..SYSTEMS {
        let (mut constraints, mut expected) =
            (blocks.new_tree(&mut runner).unwrap().current(), Vec::new());
        let ask = |session: &mut Session<'_>| {
            ask_z3(&mut constraints, session, &mut goals, &mut expected)
        };
        pool.with_session(&empty, &limits, ask).0.unwrap();
        let system = System { constraints, ..empty.clone() };
        let (attempt, _) =
            pool.with_session(&system, &limits, |session| horn::solve(&system, session));
        let Ok(Attempt::Finished(outcome)) = attempt else { panic!("{attempt:?}") };
        let failed: Vec<_> = outcome.failures.iter().map(|failure| failure.obligation).collect();
        assert_eq!(failed, expected, "{:#?}", system.constraints);
        failures += failed.len() as u32;
    }
    assert!(failures > goals / 10 && failures < goals * 9 / 10, "{failures} of {goals} goals fail");
}
