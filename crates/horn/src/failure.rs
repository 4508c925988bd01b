//! What a failed goal is shown with: the solver's values, and the hypotheses that bear on it.

use indexmap::IndexSet;
use logic::Term;
use smt::Result;

use crate::context::Context;
use crate::tree::{NodeId, ROOT};

const MOST_VALUES: usize = 32;
const MOST_FACTS: usize = 8;

pub(crate) fn values(
    context: &mut Context<'_, '_>,
    node: NodeId,
    goal: &Term,
) -> Result<Vec<(Term, Term)>> {
    let is_named =
        |variable: &&Term| variable.as_variable().is_some_and(|name| !name.is_anonymous());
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
    let expanded: Vec<Term> = terms.iter().map(|term| context.known.inliner.expand(term)).collect();
    let values = context.known.session.values(&expanded)?;
    Ok(terms.into_iter().zip(values).filter_map(|(term, value)| Some((term, value?))).collect())
}

/// The nearest hypotheses that share a variable with the goal, or with one that does.
pub(crate) fn facts(context: &Context<'_, '_>, node: NodeId, goal: &Term) -> Vec<Term> {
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
