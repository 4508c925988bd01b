//! A pass over the goals in which the solver never sees the hypotheses.
//!
//! In a large unit, reading them takes it longer than most proofs do, and finding a model for them
//! far longer. So a goal is tried by congruence, then as a distilled question, and then by ruling
//! out cases one at a time.

use indexmap::IndexSet;
use limits::effort;
use logic::{Operator, Term};
use smt::Result;

use crate::context::Context;
use crate::goals::{prepare, try_each};
use crate::ple;

/// Marks the goals that it proves. Leaves the context at the root.
pub(crate) fn prove_goals(context: &mut Context<'_, '_>) -> Result<()> {
    context.detached(|context| try_each(context, proves))
}

fn proves(context: &mut Context<'_, '_>, written: &Term) -> Result<bool> {
    let goal = prepare(context, written);
    context.note(&goal, 0);
    ple::anticipate(context);
    if context.truth(&goal) == Some(true)
        || (!goal.is_false() && context.proves_distilled(&goal)?)
    {
        return Ok(true);
    }
    // Without unfolding, the solver splits cases faster.
    if !context.system.options.ple && !goal.is_false() {
        return Ok(false);
    }
    context.assume(&goal.negated());
    let mut asked = IndexSet::new();
    for _ in 0..effort::PROBING_ROUNDS {
        ple::anticipate(context);
        let has_learned = rule_out_cases(context)?;
        if context.is_contradictory() {
            return Ok(true);
        }
        if !has_learned {
            if context.proves_distilled(&Term::bool(false))? {
                return Ok(true);
            }
            if !decide_guards(context, &mut asked)? {
                break;
            }
        }
    }
    Ok(false)
}

/// Denies each open test or guard that leads to a contradiction, and tells whether any did.
pub(crate) fn rule_out_cases(context: &mut Context<'_, '_>) -> Result<bool> {
    let is_test = |term: &&Term| matches!(term.as_apply(), Some((Operator::Test(_), _)));
    let tests = context.ground.terms.iter().filter(is_test).cloned();
    let guards = context.progress.guards().flat_map(|guard| [guard.clone(), guard.negated()]);
    let mut cases: IndexSet<Term> = guards.chain(tests).collect();
    cases.retain(|case| context.truth(case).is_none());
    let mut has_learned = false;
    for case in cases.iter().take(effort::PROBED_CASES) {
        context.session.poll()?;
        if context.truth(case).is_none() && context.briefly(|context| is_absurd(context, case)) {
            context.assume(&case.negated());
            has_learned = true;
        }
    }
    Ok(has_learned)
}

fn is_absurd(context: &mut Context<'_, '_>, case: &Term) -> bool {
    context.assume(case);
    ple::anticipate(context);
    context.is_contradictory()
}

/// Asks about the guards that rest on arithmetic or sets, and tells whether it decided any.
fn decide_guards(context: &mut Context<'_, '_>, asked: &mut IndexSet<Term>) -> Result<bool> {
    let is_numeric = |guard: &&Term| !matches!(guard.as_apply(), Some((Operator::Test(_), _)));
    let guards: Vec<Term> = context.progress.guards().filter(is_numeric).cloned().collect();
    let mut has_learned = false;
    for guard in guards {
        if asked.len() >= effort::DISTILLED_GUARDS || context.truth(&guard).is_some() {
            continue;
        }
        if asked.insert(guard.clone()) {
            for claim in [guard.negated(), guard] {
                if context.proves_distilled(&claim)? {
                    context.assume(&claim);
                    has_learned = true;
                    break;
                }
            }
        }
    }
    Ok(has_learned)
}
