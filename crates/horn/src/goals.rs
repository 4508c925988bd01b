//! Checks the goals, once every unknown is solved, and explains those that fail.

use logic::Term;
use smt::{Answer, Result};

use crate::context::Context;
use crate::failure::{facts, values};
use crate::nonlinear::Question;
use crate::tree::{Kind, NodeId};
use crate::trials::prepare;
use crate::{Failure, cardinality, instances, ple, sift};

/// Also tells whether the hypotheses of some failure hold a cut unknown.
pub(crate) fn check_all(context: &mut Context<'_, '_>) -> Result<(Vec<Failure>, bool)> {
    let (tree, mut failures, mut rests_on_cuts) = (context.tree, Vec::new(), false);
    let mut undecided = Vec::new();
    if context.known.system.options.ple {
        sift::prove_goals(context)?;
    }
    for siblings in tree.sibling_goals() {
        context.known.session.poll()?;
        context.move_to(siblings[0]);
        let count = failures.len();
        context.briefly(|context| {
            siblings.iter().try_for_each(|node| {
                let Some((failure, goal)) = check(context, *node)? else {
                    tree.mark_proved(*node);
                    return Ok(());
                };
                let question = (!failure.is_refuted).then(|| Question::about(context, &goal));
                undecided
                    .extend(question.flatten().map(|question| (*node, failures.len(), question)));
                failures.push(failure);
                Ok(())
            })
        })?;
        rests_on_cuts |= failures.len() > count && context.unknowns().next().is_some();
    }
    for (node, position, question) in undecided.into_iter().rev() {
        if question.is_valid(context)? {
            tree.mark_proved(node);
            failures.remove(position);
        }
    }
    Ok((failures, rests_on_cuts))
}

/// Goals go one at a time: the solver is much slower on a conjunction about sets and maps.
/// A failure comes with its goal as the solver saw it.
fn check(context: &mut Context<'_, '_>, node: NodeId) -> Result<Option<(Failure, Term)>> {
    let Kind::Require(written, obligation) = &context.tree.nodes[node].kind else {
        return Ok(None);
    };
    let goal = prepare(context, written);
    if context.known.is_evident(&goal) {
        return Ok(None);
    }
    if context.known.inliner.is_exhausted() {
        return Err(smt::Error::TooLarge);
    }
    context.known.note(&goal, 0);
    ple::anticipate(&mut context.known);
    if context.known.truth(&goal) == Some(true) {
        return Ok(None);
    }
    if (context.known.system.evaluates() || ple::has_ambiguous_calls(&context.known))
        && (context.known.session.proves(&goal)? || ple::evaluate(&mut context.known, Some(&goal))?)
    {
        return Ok(None);
    }
    context.known.session.is_decisive = true;
    let answer = decide(context, &goal)?;
    context.known.session.is_decisive = false;
    if answer == Answer::Unsat
        || (answer == Answer::Unknown && instances::prove(context, node, &goal)?)
    {
        return Ok(None);
    }
    let (values, facts) = (values(context, node, written)?, facts(context, node, written));
    let (obligation, is_refuted) = (*obligation, answer == Answer::Sat);
    Ok(Some((Failure { obligation, is_refuted, goal: written.clone(), values, facts }, goal)))
}

/// The sizes of sets and the values of bit vectors cost much, so they are stated only for a goal that
/// fails without them.
fn decide(context: &mut Context<'_, '_>, goal: &Term) -> Result<Answer> {
    let answer = context.known.session.check_assuming(&[goal.negated()])?;
    if answer == Answer::Unsat {
        return Ok(answer);
    }
    let mut facts =
        cardinality::facts(&context.known.system.theory, context.known.ground.terms.iter());
    facts.extend(context.known.ground.terms.iter().filter_map(Term::exact_conversion));
    if facts.is_empty() {
        return Ok(answer);
    }
    facts.push(goal.negated());
    // A model of these facts is much harder to find than a proof from them.
    context.known.session.is_decisive = context.costly_failures < limits::effort::COSTLY_FAILURES;
    let informed = context.known.session.check_assuming(&facts)?;
    context.known.session.is_decisive = true;
    context.costly_failures += usize::from(informed != Answer::Unsat);
    match informed {
        Answer::Unknown if answer == Answer::Sat => {
            context.known.session.check_assuming(&[goal.negated()])
        }
        answer => Ok(answer),
    }
}
