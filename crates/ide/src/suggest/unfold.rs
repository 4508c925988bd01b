//! The terms that a proof of the goal may come across, found by unfolding definitions as far as
//! the facts decide their branches. It only guides the search, and proves nothing.

use indexmap::IndexSet;
use logic::{Definition, Operator, Term};

use super::context::Context;

const DEPTH: usize = 4;
const MOST_UNFOLDINGS: usize = 64;

pub(super) fn reachable_terms<'a>(
    context: &Context<'_>,
    roots: impl IntoIterator<Item = &'a Term>,
) -> IndexSet<Term> {
    let mut unfolder = Unfolder { context, seen: IndexSet::new(), fuel: MOST_UNFOLDINGS };
    for root in roots {
        unfolder.evaluate(root, DEPTH);
    }
    unfolder.seen
}

struct Unfolder<'a> {
    context: &'a Context<'a>,
    seen: IndexSet<Term>,
    fuel: usize,
}

impl Unfolder<'_> {
    fn evaluate(&mut self, term: &Term, depth: usize) -> Term {
        self.note(term);
        term.rewrite(&mut |part| {
            self.note(&part);
            let Some(body) = self.unfold(&part).filter(|_| depth > 0) else { return part };
            self.fuel -= 1;
            if matches!(body.as_apply(), Some((Operator::IfThenElse, _))) {
                self.note(&body);
                return part;
            }
            self.evaluate(&body, depth - 1)
        })
    }

    fn note(&mut self, term: &Term) {
        term.walk(&mut |part| part.is_open() || self.seen.insert(part.clone()));
    }

    fn unfold(&self, call: &Term) -> Option<Term> {
        let (callee, _) = call.as_call().filter(|_| self.fuel > 0 && !call.is_open())?;
        let function = self.context.constraints.system.theory.functions.get(&callee.name)?;
        let body = match &function.definition {
            Definition::Uninterpreted => return None,
            Definition::Inline(unfolding) | Definition::Reflected(unfolding) => {
                unfolding.instantiate(call)?
            }
            Definition::Measure(equations) => {
                let built = call.map_children(|operand| {
                    self.context.constructed(operand).unwrap_or(operand).clone()
                });
                let fact = equations.iter().find_map(|equation| equation.instantiate(&built))?;
                let value = fact.as_equality().filter(|(left, _)| **left == built);
                value.map(|(_, right)| right.clone())?
            }
        };
        Some(body.rewrite(&mut |part| self.decide(&part).map_or(part, Term::bool)))
    }

    fn decide(&self, condition: &Term) -> Option<bool> {
        let is_test = |part: &Term| matches!(part.as_apply(), Some((Operator::Test(_), _)));
        let denial = condition.sort().is_bool().then(|| condition.negated())?;
        self.context.facts.iter().find_map(|fact| {
            let is_rival =
                is_test(fact) && is_test(condition) && fact.children() == condition.children();
            (fact == condition || *fact == denial || is_rival).then(|| fact == condition)
        })
    }
}
