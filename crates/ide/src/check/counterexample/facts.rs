//! Picks the few facts that bear on a goal.

use indexmap::IndexSet;
use logic::{Operator, Statement, Term, Variable};
use rustc_hash::FxHashSet;

use super::naming::Naming;
use super::vocabulary::Vocabulary;
use super::{is_bound_of_sort, short_text, tidy};
use crate::simplify::simplified;

const MOST_FACTS: usize = 5;
/// How many facts are looked at, from the goal outwards.
pub(super) const NEAREST_FACTS: usize = 128;

/// Those about the goal's variables, then those about theirs, in the order of the code.
pub(super) fn bearing_on(
    goal: &Term,
    path: &[&Statement],
    naming: &Naming<'_>,
    vocabulary: &Vocabulary,
) -> Vec<String> {
    let named_goal = naming.rename(goal);
    let is_wanted = |fact: &&Term| {
        !(naming.is_plumbing(fact)
            || is_bound_of_sort(naming.constraints, fact)
            || (named_goal.is_some() && naming.names_the_value(fact)))
    };
    let in_force = in_force(path);
    let nearest = in_force.iter().rev().filter(is_wanted).take(NEAREST_FACTS);
    let named: IndexSet<Term> = (nearest.filter_map(|fact| naming.rename(fact)))
        .filter(|fact| vocabulary.strangers(fact).is_empty())
        .map(|fact| tidy(naming.constraints, &simplified(&fact)))
        .collect();
    let facts: Vec<(Vec<Variable>, String)> = (named.iter().filter(|fact| !fact.is_true()))
        .filter_map(|fact| Some((variables(fact), short_text(naming.notation, fact)?)))
        .collect();

    let mut related: FxHashSet<Variable> =
        variables(named_goal.as_ref().unwrap_or(goal)).into_iter().collect();
    if named_goal.is_none() {
        related.extend(naming.value().cloned());
    }
    let is_closed = goal.free_variables().is_empty();
    let mut chosen = IndexSet::new();
    for _ in 0..2 {
        let bears =
            |index: &usize| is_closed || facts[*index].0.iter().any(|it| related.contains(it));
        chosen.extend((0..facts.len()).filter(bears));
        chosen.truncate(MOST_FACTS);
        related.extend(chosen.iter().flat_map(|index| facts[*index].0.iter().cloned()));
    }
    chosen.sort();
    chosen.into_iter().rev().map(|index| facts[index].1.clone()).collect()
}

fn variables(term: &Term) -> Vec<Variable> {
    term.free_variables().iter().filter_map(Term::as_variable).cloned().collect()
}

/// The hypotheses. One that holds if some guards pass is bare once they have.
pub(super) fn in_force(path: &[&Statement]) -> Vec<Term> {
    let hypotheses = path.iter().flat_map(|statement| match statement {
        Statement::Assume(fact) => fact.conjuncts(),
        _ => &[],
    });
    let known: FxHashSet<&Term> = hypotheses.clone().collect();
    let bare = hypotheses.flat_map(|fact| match fact.as_apply() {
        Some((Operator::Implies, [guard, claim]))
            if guard.conjuncts().iter().all(|it| known.contains(it)) =>
        {
            claim.conjuncts()
        }
        _ => std::slice::from_ref(fact),
    });
    bare.filter(|fact| !fact.has_unknowns()).cloned().collect()
}
