//! Cheap attempts at the goals, which explain no failure.

use logic::{Operator, Term};
use smt::Result;

use crate::context::Context;
use crate::tree::ROOT;

/// Asks once about each goal, and marks those that are proved. Leaves the context at the root.
pub(crate) fn try_all(context: &mut Context<'_, '_>) -> Result<()> {
    try_each(context, |context, written| {
        let goal = prepare(context, written);
        context.known.note(&goal, 0);
        Ok(context.known.is_evident(&goal) || context.known.session.proves(&goal)?)
    })
}

/// Marks the goals that a method proves, for as long as it proves a fair share. Leaves the context
/// at the root.
pub(crate) fn try_each(
    context: &mut Context<'_, '_>,
    proves: fn(&mut Context<'_, '_>, &Term) -> Result<bool>,
) -> Result<()> {
    let (tree, mut patience) = (context.tree, limits::effort::FRUITLESS_TRIES);
    for (node, written) in
        tree.open_goals().into_iter().filter_map(|node| Some((node, tree.term(node)?)))
    {
        context.known.session.poll()?;
        context.move_to(node);
        if context.briefly(|context| proves(context, written))? {
            tree.mark_proved(node);
            patience += 2;
        } else if patience == 0 {
            break;
        } else {
            patience -= 1;
        }
    }
    context.move_to(ROOT);
    Ok(())
}

pub(crate) fn prepare(context: &mut Context<'_, '_>, goal: &Term) -> Term {
    let (goal, options) = (context.known.inliner.expand(goal), &context.known.system.options);
    if options.extensionality || options.eta_beta { pointwise(context, &goal) } else { goal }
}

/// Two functions are equal if they agree on an arbitrary argument.
fn pointwise(context: &mut Context<'_, '_>, goal: &Term) -> Term {
    match goal.as_apply() {
        Some((Operator::And | Operator::Or, _)) => {
            goal.map_children(|part| pointwise(context, part))
        }
        Some((Operator::Implies, [premise, conclusion])) => {
            premise.implies(&pointwise(context, conclusion))
        }
        Some((Operator::Equal, [left, right])) => {
            let Some((parameter, _)) = left.sort().as_function() else { return goal.clone() };
            let argument = context.elimination.fresh.variable(parameter);
            let Some((left, right)) = left.invoke(&argument).zip(right.invoke(&argument)) else {
                return goal.clone();
            };
            let applied = context.known.inliner.expand(&left.equals(&right));
            Term::or([goal.clone(), pointwise(context, &applied)])
        }
        _ => goal.clone(),
    }
}
