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
use crate::ple;
use crate::trials::{prepare, try_each};

/// Marks the goals that it proves. Leaves the context at the root.
pub(crate) fn prove_goals(context: &mut Context<'_, '_>) -> Result<()> {
    context.detached(|context| try_each(context, proves))
}

fn proves(context: &mut Context<'_, '_>, written: &Term) -> Result<bool> {
    let goal = prepare(context, written);
    context.known.note(&goal, 0);
    ple::anticipate(&mut context.known);
    if context.known.truth(&goal) == Some(true)
        || (!goal.is_false() && context.known.proves_distilled(&goal)?)
    {
        return Ok(true);
    }
    // Without unfolding, the solver splits cases faster.
    if !context.known.system.options.ple && !goal.is_false() {
        return Ok(false);
    }
    // The premise of a goal decides no guard, unless `--ple-with-undecided-guards` asks for cases.
    let has_premise = matches!(goal.as_apply(), Some((Operator::Or | Operator::Implies, _)));
    let target = if has_premise {
        goal
    } else {
        context.known.assume(&goal.negated());
        Term::bool(false)
    };
    let mut asked = IndexSet::new();
    for _ in 0..effort::PROBING_ROUNDS {
        let has_learned = ple::rule_out_cases(&mut context.known)?;
        if context.known.truth(&target) == Some(true) {
            return Ok(true);
        }
        if !has_learned {
            if context.known.proves_distilled(&target)? {
                return Ok(true);
            }
            if !decide_guards(context, &mut asked)? {
                break;
            }
        }
    }
    Ok(false)
}

/// Asks about the guards that rest on arithmetic or sets, and tells whether it decided any.
fn decide_guards(context: &mut Context<'_, '_>, asked: &mut IndexSet<Term>) -> Result<bool> {
    let is_numeric = |guard: &&Term| !guard.is_test();
    let guards: Vec<Term> = context.known.progress.guards().filter(is_numeric).cloned().collect();
    let mut has_learned = false;
    for guard in guards {
        if asked.len() >= effort::DISTILLED_GUARDS || context.known.truth(&guard).is_some() {
            continue;
        }
        if asked.insert(guard.clone()) {
            for claim in [guard.negated(), guard] {
                if context.known.proves_distilled(&claim)? {
                    context.known.assume(&claim);
                    has_learned = true;
                    break;
                }
            }
        }
    }
    Ok(has_learned)
}
