//! Predicate abstraction: each cut unknown starts as false, and loses the candidates that some
//! flow into it does not imply, until none does.

use std::collections::{BTreeMap, BTreeSet};

use limits::effort;
use logic::{Operator, Term, UnknownId};
use smt::{Answer, Result};

use crate::context::{Context, Cut};
use crate::expand::substitution;
use crate::qualifiers::{Qualifiers, Reach};
use crate::tree::{NodeId, as_unknown};
use crate::validity::valid_among;
use crate::{Solution, ple};

#[derive(PartialEq, Eq)]
pub(crate) enum Inference {
    Complete,
    /// The solver gave up too often. What was found so far is no solution.
    Abandoned,
}

pub(crate) fn solve_cuts(context: &mut Context<'_, '_>, reach: Reach) -> Result<Inference> {
    let tree = context.tree;
    let cuts = context.elimination.cuts.keys();
    let mut dirty: BTreeSet<NodeId> =
        cuts.flat_map(|id| &tree.unknowns[id].flows).copied().collect();
    if dirty.is_empty() {
        return Ok(Inference::Complete);
    }
    let qualifiers = Qualifiers::new(context.known.system, tree, reach);
    let mut users: BTreeMap<UnknownId, BTreeSet<NodeId>> = BTreeMap::new();
    let mut last = 0;
    // Sweeping in order lets neighbouring flows share their hypotheses.
    while let Some(&flow) = dirty.range(last + 1..).next().or(dirty.first()) {
        dirty.remove(&flow);
        last = flow;
        context.known.session.poll()?;
        context.move_to(flow);
        context.unknowns().for_each(|used| _ = users.entry(used).or_default().insert(flow));
        let Some(application) = tree.term(flow).map(|flow| context.elimination.expand(flow)) else {
            continue;
        };
        let Some((id, operands)) = as_unknown(&application) else { continue };
        if weaken(context, &qualifiers, id, operands)? {
            context.forget(id);
            dirty.extend(users.get(&id).into_iter().flatten());
        }
        if context.known.session.give_ups() >= effort::INFERENCE_GIVE_UPS {
            context.move_to(crate::tree::ROOT);
            return Ok(Inference::Abandoned);
        }
    }
    Ok(Inference::Complete)
}

/// Keeps the conjuncts that hold of `operands` here, and tells whether any was lost.
fn weaken(
    context: &mut Context<'_, '_>,
    qualifiers: &Qualifiers<'_>,
    id: UnknownId,
    operands: &[Term],
) -> Result<bool> {
    if context.known.is_contradictory() {
        return Ok(false);
    }
    let (mut cut, is_new) = match context.solutions.remove(&id) {
        Some(cut) => (cut, false),
        None => (strongest(context, qualifiers, id), true),
    };
    let instance = substitution(&cut.parameters, operands);
    let goals: Vec<Term> = cut
        .conjuncts
        .iter()
        .map(|conjunct| context.known.inliner.expand(&instance.apply(conjunct)))
        .collect();
    let mut holds = context.briefly(|context| implied(context, &goals))?.into_iter();
    cut.conjuncts.retain(|_| holds.next().unwrap_or(false));
    // With few candidates, that all hold is no sign that the flow is unreachable.
    let may_be_dead =
        is_new && cut.conjuncts.len() == goals.len() && qualifiers.reach() > Reach::Narrow;
    if may_be_dead && context.known.session.check()? == Answer::Unsat {
        return Ok(false);
    }
    let has_changed = is_new || cut.conjuncts.len() < goals.len();
    context.solutions.insert(id, cut);
    Ok(has_changed)
}

fn strongest(context: &mut Context<'_, '_>, qualifiers: &Qualifiers<'_>, id: UnknownId) -> Cut {
    let declared = &context.tree.unknowns[&id].parameters;
    let scope = context.elimination.cuts[&id].clone();
    let scope: Vec<Term> =
        scope.iter().map(|term| context.elimination.fresh.variable(term.sort())).collect();
    let conjuncts =
        declared.split_last().map(|(value, leading)| qualifiers.candidates(value, leading, &scope));
    Cut { parameters: [&declared[..], &scope].concat(), conjuncts: conjuncts.unwrap_or_default() }
}

/// Which of the goals the hypotheses imply.
fn implied(context: &mut Context<'_, '_>, goals: &[Term]) -> Result<Vec<bool>> {
    let mut holds: Vec<bool> = goals.iter().map(|goal| !goal.is_false()).collect();
    let mut open: Vec<usize> = (0..goals.len())
        .filter(|index| holds[*index] && !context.known.is_evident(&goals[*index]))
        .collect();
    open.iter().for_each(|index| context.known.note(&goals[*index], 0));
    if context.known.system.options.ple && !open.is_empty() {
        ple::evaluate(&mut context.known, None)?;
    }
    let candidates: Vec<Term> = open.iter().map(|index| goals[*index].clone()).collect();
    let mut valid = valid_among(context.known.session, &candidates)?.into_iter();
    open.retain(|_| !valid.next().unwrap_or(false));
    open.iter().for_each(|index| holds[*index] = false);
    Ok(holds)
}

/// The solutions of the observed unknowns, in the user's names and without redundant conjuncts.
pub(crate) fn observe(context: &mut Context<'_, '_>) -> Result<Vec<Solution>> {
    let mut solutions = Vec::new();
    for &unknown in &context.known.system.observed {
        let Some(declared) = context.tree.unknowns.get(&unknown).map(|entry| &entry.parameters)
        else {
            continue;
        };
        context.move_to(crate::tree::ROOT);
        let mut predicate = Term::bool(false);
        if let Some(cut) = context.solutions.get(&unknown) {
            let names = substitution(
                &cut.parameters[declared.len()..],
                &context.elimination.cuts[&unknown],
            );
            let is_readable = |variable: &Term| {
                declared.contains(variable)
                    || variable.as_variable().is_some_and(|name| !name.is_anonymous())
            };
            let conjuncts = cut.conjuncts.iter().map(|conjunct| names.apply(conjunct));
            let conjuncts = conjuncts
                .filter(|conjunct| conjunct.free_variables().iter().all(is_readable))
                .collect();
            predicate = Term::and(irredundant(context, conjuncts)?);
        }
        let parameters = declared.iter().filter_map(Term::as_variable).cloned().collect();
        solutions.push(Solution { unknown, parameters, predicate });
    }
    Ok(solutions)
}

/// Drops each conjunct that the others imply, equations last.
fn irredundant(context: &mut Context<'_, '_>, mut conjuncts: Vec<Term>) -> Result<Vec<Term>> {
    conjuncts.sort_by_key(|conjunct| !matches!(conjunct.as_apply(), Some((Operator::Equal, _))));
    for index in (0..conjuncts.len()).rev() {
        let conjunct = conjuncts.remove(index);
        let claim =
            context.known.inliner.expand(&Term::and(conjuncts.iter().cloned()).implies(&conjunct));
        let is_implied = context.briefly(|context| {
            context.known.note(&claim, 0);
            context.known.session.proves(&claim)
        })?;
        if !is_implied {
            conjuncts.insert(index, conjunct);
        }
    }
    Ok(conjuncts)
}
