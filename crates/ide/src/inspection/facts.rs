//! The hypotheses that are in force at a goal.

use logic::{Block, ObligationId, Operator, Statement, Term, UnknownId};
use rustc_hash::{FxHashMap, FxHashSet};

type Wanted<'a> = &'a dyn Fn(&Statement) -> bool;

/// One conjunct each. What a clause found out is guarded by its tests, so such a fact is unwrapped
/// where the tests are known to have passed, and left out where they are known to have failed.
pub(super) fn at(constraints: &Block, goal: ObligationId) -> Vec<Term> {
    let facts = before(
        constraints,
        &|statement| matches!(statement, Statement::Require(_, id) if *id == goal),
    );
    let shown = facts.iter().map(|fact| fact.without_well_formedness(|_| false));
    shown.filter(|fact| !fact.is_true()).collect()
}

pub(super) fn at_declaration(constraints: &Block, unknown: UnknownId) -> Vec<Term> {
    before(
        constraints,
        &|statement| matches!(statement, Statement::Infer(declared) if declared.id == unknown),
    )
}

fn before(constraints: &Block, goal: Wanted<'_>) -> Vec<Term> {
    let mut hypotheses = Vec::new();
    find(constraints, goal, &mut hypotheses);
    let known: FxHashSet<&Term> = hypotheses.iter().copied().collect();
    let mut facts = Vec::new();
    hypotheses.iter().for_each(|fact| unwrap(fact, &known, &mut facts));
    facts
}

fn find<'a>(block: &'a Block, goal: Wanted<'_>, hypotheses: &mut Vec<&'a Term>) -> bool {
    let outer = hypotheses.len();
    for statement in block {
        match statement {
            Statement::Assume(fact) => hypotheses.extend(fact.conjuncts()),
            _ if goal(statement) => return true,
            Statement::Scope(inner) if find(inner, goal, hypotheses) => return true,
            _ => {}
        }
    }
    hypotheses.truncate(outer);
    false
}

fn unwrap(fact: &Term, known: &FxHashSet<&Term>, facts: &mut Vec<Term>) {
    let Some((Operator::Implies, [premise, conclusion])) = fact.as_apply() else {
        return facts.push(fact.clone());
    };
    let is_refuted = |term: &Term| known.contains(&term.negated());
    if premise.conjuncts().iter().all(|part| known.contains(part)) {
        conclusion.conjuncts().iter().for_each(|part| unwrap(part, known, facts));
    } else if !is_refuted(premise) && !premise.conjuncts().iter().any(is_refuted) {
        facts.push(fact.clone());
    }
}

/// Puts pattern variables for the fields that they name, and takes the branches that the facts
/// decide. That a value matches a constructor is left to the equation beside it, if there is one.
pub(super) fn simplified(facts: &[Term]) -> Vec<Term> {
    let known: FxHashSet<&Term> = facts.iter().collect();
    let mut built = FxHashMap::default();
    for (value, term) in facts.iter().filter_map(Term::as_equality) {
        if let Some((Operator::Construct(constructor), fields)) = term.as_apply() {
            built.insert(value, (constructor, fields));
        }
    }
    let decide = |condition: &Term| match known.contains(condition) {
        true => Some(true),
        false => known.contains(&condition.negated()).then_some(false),
    };
    let step = |term: &Term| match term.as_apply()? {
        (Operator::Select(wanted, index), [value]) => built
            .get(value)
            .filter(|(constructor, _)| *constructor == wanted)?
            .1
            .get(*index)
            .cloned(),
        (Operator::Test(tested), [value]) => Some(Term::bool(built.get(value)?.0 == tested)),
        (Operator::IfThenElse, [condition, then, otherwise]) => {
            let holds = decide(condition).or(is_failure(otherwise).then_some(true))?;
            Some(if holds { then } else { otherwise }.clone())
        }
        _ => None,
    };
    facts.iter().map(|fact| fact.rewrite(&mut |part| step(&part).unwrap_or(part))).collect()
}

/// What a reflected function gives when no equation matches, which totality rules out.
fn is_failure(term: &Term) -> bool {
    term.as_call().is_some_and(|(callee, _)| callee.name.name == "undefined")
}
