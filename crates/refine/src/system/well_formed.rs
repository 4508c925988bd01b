//! Drops the hypotheses that a value is well-formed, from a unit in which nothing asks.

use logic::{Block, Definition, Operator, Rewrite, Statement, Term, Theory};

pub(crate) fn drop_unless_asked(constraints: &mut Block, theory: &Theory, rewrites: &[Rewrite]) {
    if !(rewrites.iter().any(|rule| mentions(&rule.condition))
        || is_asked_by_theory(theory)
        || is_asked_in(constraints))
    {
        drop_from(constraints);
    }
}

fn is_asked_by_theory(theory: &Theory) -> bool {
    let in_functions = theory.functions.values().any(|function| {
        function.postconditions.iter().any(|axiom| mentions(&axiom.fact))
            || match &function.definition {
                Definition::Uninterpreted => false,
                Definition::Measure(axioms) => axioms.iter().any(|axiom| mentions(&axiom.fact)),
                Definition::Inline(unfolding) | Definition::Reflected(unfolding) => {
                    mentions(&unfolding.body)
                }
            }
    });
    in_functions || theory.equations.values().flatten().any(|equation| mentions(&equation.body))
}

fn is_asked_in(block: &Block) -> bool {
    block.iter().any(|statement| match statement {
        Statement::Assume(fact) => is_asked_by(fact),
        Statement::Require(goal, _) => mentions(goal),
        Statement::Scope(inner) => is_asked_in(inner),
        Statement::Declare(..) | Statement::Infer(_) | Statement::Flow(_) => false,
    })
}

fn is_asked_by(hypothesis: &Term) -> bool {
    hypothesis.conjuncts().iter().any(|conjunct| match conjunct.as_apply() {
        Some((Operator::Implies, [premise, conclusion])) => {
            mentions(premise) || is_asked_by(conclusion)
        }
        _ => conjunct.as_well_formed().is_none() && mentions(conjunct),
    })
}

fn mentions(term: &Term) -> bool {
    let mut found = false;
    term.walk(&mut |part| {
        found |= part.as_well_formed().is_some();
        !found
    });
    found
}

fn drop_from(block: &mut Block) {
    block.retain_mut(|statement| {
        match statement {
            Statement::Assume(fact) if !fact.is_true() => {
                *fact = fact.without_well_formedness(is_computed);
                return !fact.is_true();
            }
            Statement::Scope(inner) => drop_from(inner),
            _ => {}
        }
        true
    });
}

/// A fact about a call or a construction also brings it into sight, to be unfolded.
fn is_computed(value: &Term) -> bool {
    value.as_call().is_some() || matches!(value.as_apply(), Some((Operator::Construct(_), [_, ..])))
}
