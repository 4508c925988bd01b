//! A second try at a goal that the solver gave up on, with the quantified hypotheses instantiated.
//!
//! In the bound `v == balance account - amount => left v`, no call mentions `amount`, so the solver
//! has no trigger for it, and finds its value only by luck.

use indexmap::IndexSet;
use limits::effort;
use logic::{Term, TermKind};
use smt::Result;

use crate::context::Context;
use crate::tree::NodeId;

/// Tries the goal's operands and the variables in scope, the innermost first.
pub(crate) fn prove(context: &mut Context<'_, '_>, node: NodeId, goal: &Term) -> Result<bool> {
    let values = goal.children().iter().chain(context.tree.variables_at(node));
    let values: IndexSet<&Term> = values.collect();
    let mut instances = Vec::new();
    for fact in context.known.facts().filter(|fact| matches!(fact.kind(), TermKind::Forall(_))) {
        let most = instances.len() + effort::QUANTIFIER_INSTANCES;
        instantiate(fact, &values, most, &mut instances);
    }
    if instances.is_empty() {
        return Ok(false);
    }
    context.briefly(|context| {
        context.known.assume(&Term::and(instances));
        context.known.session.proves(goal)
    })
}

fn instantiate(fact: &Term, values: &IndexSet<&Term>, most: usize, instances: &mut Vec<Term>) {
    let TermKind::Forall(binder) = fact.kind() else { return instances.push(fact.clone()) };
    for value in values.iter().filter(|value| *value.sort() == binder.sort) {
        let count = instances.len();
        if count < most {
            instantiate(&binder.open(value), values, most, instances);
        }
        // The limit is reached, or a later variable has no value of its sort.
        if instances.len() == count {
            return;
        }
    }
}
