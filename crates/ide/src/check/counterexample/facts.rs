//! Picks the few facts that bear on a goal.

use indexmap::IndexSet;
use logic::{Statement, Term, Variable};
use rustc_hash::FxHashSet;

use super::hypotheses::in_force;
use super::naming::Naming;
use super::vocabulary::Vocabulary;
use crate::readable::{is_bound_of_sort, short_text, tidy};
use crate::simplify::simplified;

const MOST_FACTS: usize = 5;
/// How many facts are looked at, from the goal outwards.
pub(super) const NEAREST_FACTS: usize = 128;

/// The facts that share a variable with the goal or with one that does, in the order of the code.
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
        let bears = |index: &usize| {
            is_closed || facts[*index].0.iter().any(|variable| related.contains(variable))
        };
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
