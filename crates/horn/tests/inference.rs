//! Random constraints over small numbers, whose least solution is found by enumeration.

use std::collections::BTreeSet;

use horn::Attempt;
use logic::{ObligationId, Operator, Sort, Statement, System, Term, Unknown, UnknownId, Variable};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use smt::{Limits, Pool, PoolOptions, Solver};

const UNKNOWNS: u32 = 4;
const SYSTEMS: usize = 80;

/// Each number from `least` to `greatest` that is in `source`, if there is one, flows into `target`
/// with `step` added.
#[derive(Clone, Debug)]
struct Flow {
    source: Option<u32>,
    least: i32,
    greatest: i32,
    step: i32,
    target: u32,
}

/// Each number in `unknown` is at least `bound`.
#[derive(Clone, Debug)]
struct Goal {
    unknown: u32,
    bound: i32,
}

fn flow() -> impl Strategy<Value = Flow> {
    let source = prop::option::weighted(0.7, 0..UNKNOWNS);
    (source, -3..3, 0..8, -2..3, 0..UNKNOWNS).prop_map(|(source, least, width, step, target)| {
        Flow { source, least, greatest: least + width, step, target }
    })
}

fn goal() -> impl Strategy<Value = Goal> {
    (0..UNKNOWNS, -4..3).prop_map(|(unknown, bound)| Goal { unknown, bound })
}

/// The goals that are false of the least solution.
fn false_goals(flows: &[Flow], goals: &[Goal]) -> BTreeSet<u32> {
    let mut members = BTreeSet::new();
    loop {
        let count = members.len();
        for flow in flows {
            for number in flow.least..=flow.greatest {
                if flow.source.is_none_or(|source| members.contains(&(source, number))) {
                    members.insert((flow.target, number + flow.step));
                }
            }
        }
        if members.len() == count {
            break;
        }
    }
    let is_false = |goal: &Goal| {
        members.iter().any(|&(unknown, number)| unknown == goal.unknown && number < goal.bound)
    };
    (0..).zip(goals).filter(|(_, goal)| is_false(goal)).map(|(index, _)| index).collect()
}

fn system(flows: &[Flow], goals: &[Goal]) -> System {
    let holds = |unknown, value| {
        Term::apply(Operator::Unknown(UnknownId(unknown)), vec![value], Sort::bool())
    };
    let declare = |variable: Variable| {
        (Statement::Declare(variable.clone(), Sort::int()), Term::variable(variable, Sort::int()))
    };
    let mut constraints = Vec::new();
    for id in 0..UNKNOWNS {
        let parameters = vec![(Variable::new("v", id), Sort::int())];
        constraints.push(Statement::Infer(Unknown { id: UnknownId(id), parameters }));
    }
    for (index, flow) in (0..).zip(flows) {
        let (declaration, x) = declare(Variable::new("x", index));
        let mut scope = vec![declaration];
        scope.extend(flow.source.map(|source| Statement::Assume(holds(source, x.clone()))));
        scope.push(Statement::Assume(x.relate(Operator::GreaterOrEqual, &Term::int(flow.least))));
        scope.push(Statement::Assume(x.relate(Operator::LessOrEqual, &Term::int(flow.greatest))));
        let stepped = Term::apply(Operator::Add, vec![x, Term::int(flow.step)], Sort::int());
        scope.push(Statement::Flow(holds(flow.target, stepped)));
        constraints.push(Statement::Scope(scope));
    }
    for (index, goal) in (0..).zip(goals) {
        let (declaration, y) = declare(Variable::new("y", index));
        let claim = y.relate(Operator::GreaterOrEqual, &Term::int(goal.bound));
        constraints.push(Statement::Scope(vec![
            declaration,
            Statement::Assume(holds(goal.unknown, y)),
            Statement::Require(claim, ObligationId(index)),
        ]));
    }
    System { constraints, ..System::default() }
}

/// Solves random systems of the flows that `is_kept` admits, and hands `compare` the goals that
/// failed and those that are false.
fn for_each_system(
    is_kept: fn(&Flow) -> bool,
    mut compare: impl FnMut(BTreeSet<u32>, BTreeSet<u32>, &str),
) {
    let pool = Pool::new(Solver::discover(None).unwrap(), PoolOptions::default());
    let strategy = (prop::collection::vec(flow(), 4..10), prop::collection::vec(goal(), 4));
    let mut runner = TestRunner::deterministic();
    for _ in 0..SYSTEMS {
        let (mut flows, goals) = strategy.new_tree(&mut runner).unwrap().current();
        flows.retain(is_kept);
        let system = system(&flows, &goals);
        let (attempt, _) =
            pool.with_session(&system, &Limits::default(), |session| horn::solve(&system, session));
        let Ok(Attempt::Finished(outcome)) = attempt else { panic!("{attempt:?}") };
        let failed = outcome.failures.iter().map(|failure| failure.obligation.0).collect();
        compare(failed, false_goals(&flows, &goals), &format!("{flows:?}\n{goals:?}"));
    }
}

#[test]
fn acyclic_unknowns_are_solved_exactly() {
    let mut false_count = 0;
    for_each_system(
        |flow| flow.source < Some(flow.target),
        |failed, untrue, input| {
            assert_eq!(failed, untrue, "{input}");
            false_count += untrue.len();
        },
    );
    assert!(false_count > SYSTEMS / 4, "only {false_count} goals are false");
}

#[test]
fn cyclic_unknowns_prove_no_false_goal_and_most_true_ones() {
    let (mut false_count, mut missed) = (0, 0);
    for_each_system(
        |_| true,
        |failed, untrue, input| {
            assert!(failed.is_superset(&untrue), "{input}");
            false_count += untrue.len();
            missed += failed.len() - untrue.len();
        },
    );
    assert!(
        false_count > SYSTEMS / 4 && missed < SYSTEMS / 4,
        "{false_count} false, {missed} missed"
    );
}
