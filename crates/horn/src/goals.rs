//! Checks the goals, once every unknown is solved, and explains those that fail.

use indexmap::IndexSet;
use logic::{Operator, Term};
use smt::{Answer, Result};

use crate::context::Context;
use crate::nonlinear::Question;
use crate::tree::{Kind, NodeId, ROOT};
use crate::{Failure, cardinality, ple, sift};

const MOST_VALUES: usize = 32;
const MOST_FACTS: usize = 8;

/// Also tells whether the hypotheses of some failure hold a cut unknown.
pub(crate) fn check_all(context: &mut Context<'_, '_>) -> Result<(Vec<Failure>, bool)> {
    let (tree, mut failures, mut rests_on_cuts) = (context.tree, Vec::new(), false);
    let mut undecided = Vec::new();
    if context.system.options.ple {
        sift::prove_goals(context)?;
    }
    for siblings in tree.sibling_goals() {
        context.session.poll()?;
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

/// Asks once about each goal, and marks those that are proved. Leaves the context at the root.
pub(crate) fn try_all(context: &mut Context<'_, '_>) -> Result<()> {
    try_each(context, |context, written| {
        let goal = prepare(context, written);
        context.note(&goal, 0);
        Ok(context.is_evident(&goal) || context.session.proves(&goal)?)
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
        context.session.poll()?;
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

/// Goals go one at a time: the solver is much slower on a conjunction about sets and maps.
/// A failure comes with its goal as the solver saw it.
fn check(context: &mut Context<'_, '_>, node: NodeId) -> Result<Option<(Failure, Term)>> {
    let Kind::Require(written, obligation) = &context.tree.nodes[node].kind else {
        return Ok(None);
    };
    let goal = prepare(context, written);
    if context.is_evident(&goal) {
        return Ok(None);
    }
    if context.inliner.is_exhausted() {
        return Err(smt::Error::TooLarge);
    }
    context.note(&goal, 0);
    ple::anticipate(context);
    if context.truth(&goal) == Some(true) {
        return Ok(None);
    }
    if (context.system.evaluates() || ple::has_ambiguous_calls(context))
        && (context.session.proves(&goal)? || ple::evaluate(context, Some(&goal))?)
    {
        return Ok(None);
    }
    context.session.is_decisive = true;
    let answer = decide(context, &goal)?;
    context.session.is_decisive = false;
    if answer == Answer::Unsat {
        return Ok(None);
    }
    let (values, facts) = (values(context, node, written)?, facts(context, node, written));
    let (obligation, is_refuted) = (*obligation, answer == Answer::Sat);
    Ok(Some((Failure { obligation, is_refuted, goal: written.clone(), values, facts }, goal)))
}

/// The sizes of sets and the values of bit vectors cost much, so they are stated only for a goal that
/// fails without them.
fn decide(context: &mut Context<'_, '_>, goal: &Term) -> Result<Answer> {
    let answer = context.session.check_assuming(&[goal.negated()])?;
    if answer == Answer::Unsat {
        return Ok(answer);
    }
    let mut facts = cardinality::facts(&context.system.theory, context.ground.terms.iter());
    facts.extend(context.ground.terms.iter().filter_map(Term::exact_conversion));
    if facts.is_empty() {
        return Ok(answer);
    }
    facts.push(goal.negated());
    // A model of these facts is much harder to find than a proof from them.
    context.session.is_decisive = context.costly_failures < limits::effort::COSTLY_FAILURES;
    let informed = context.session.check_assuming(&facts)?;
    context.session.is_decisive = true;
    context.costly_failures += usize::from(informed != Answer::Unsat);
    match informed {
        Answer::Unknown if answer == Answer::Sat => {
            context.session.check_assuming(&[goal.negated()])
        }
        answer => Ok(answer),
    }
}

pub(crate) fn prepare(context: &mut Context<'_, '_>, goal: &Term) -> Term {
    let (goal, options) = (context.inliner.expand(goal), &context.system.options);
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
            let applied = context.inliner.expand(&left.equals(&right));
            Term::or([goal.clone(), pointwise(context, &applied)])
        }
        _ => goal.clone(),
    }
}

fn values(context: &mut Context<'_, '_>, node: NodeId, goal: &Term) -> Result<Vec<(Term, Term)>> {
    let is_named = |variable: &&Term| variable.as_variable().is_some_and(|own| !own.is_anonymous());
    let mut named: Vec<Term> = context.tree.variables_at(node).filter(is_named).cloned().collect();
    named.reverse();
    if named.len() > MOST_VALUES {
        named.drain(MOST_VALUES / 2..named.len() - MOST_VALUES / 2);
    }
    let mut terms: IndexSet<Term> = named.into_iter().collect();
    goal.walk(&mut |part| {
        if (part.as_variable().is_some() || part.as_call().is_some()) && !part.is_open() {
            terms.insert(part.clone());
        }
        terms.len() < 2 * MOST_VALUES
    });
    terms.retain(|term| term.sort().as_function().is_none());
    let expanded: Vec<Term> = terms.iter().map(|term| context.inliner.expand(term)).collect();
    let values = context.session.values(&expanded)?;
    Ok(terms.into_iter().zip(values).filter_map(|(term, value)| Some((term, value?))).collect())
}

/// The nearest hypotheses that share a variable with the goal, or with one that does.
fn facts(context: &Context<'_, '_>, node: NodeId, goal: &Term) -> Vec<Term> {
    let hypotheses = context.tree.ancestors(node, ROOT).filter_map(|id| context.tree.term(id));
    let hypotheses = hypotheses
        .flat_map(|fact| fact.conjuncts().iter().rev())
        .filter(|fact| !fact.has_unknowns() && fact.as_well_formed().is_none());
    let mut related: IndexSet<Term> = goal.free_variables().into_iter().collect();
    let is_closed = related.is_empty();
    let mut found = Vec::new();
    for fact in hypotheses {
        let variables = fact.free_variables();
        if found.len() < MOST_FACTS
            && (is_closed || variables.iter().any(|variable| related.contains(variable)))
        {
            related.extend(variables);
            found.push(fact.clone());
        }
    }
    found.reverse();
    found
}
