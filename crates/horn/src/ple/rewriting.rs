//! States the instances of rewrite rules at the terms in sight.

use limits::effort;
use logic::{Operator, Rewrite, Substitution, Term};

use super::progress::Progress;
use crate::hypotheses::Hypotheses;

#[derive(Default)]
pub(super) struct Rewriter {
    /// How many of the terms in sight the rules have been tried on.
    pub(super) seen: usize,
    pub(super) count: usize,
}

impl Rewriter {
    pub(super) fn rewrite(
        &mut self,
        known: &mut Hypotheses<'_, '_>,
        progress: &mut Progress,
        rule: &Rewrite,
        term: &Term,
        (depth, rewrites): (u32, u32),
    ) {
        if rewrites >= effort::REWRITE_DEPTH || self.count >= effort::REWRITES {
            return;
        }
        let [left, right] = [&rule.left, &rule.right].map(|side| known.inliner.expand(side));
        for (from, to) in [(&left, &right), (&right, &left)] {
            let mut found = Substitution::default();
            let is_bound = |found: &Substitution, variable: &Term| {
                variable.as_variable().is_some_and(|name| found.get(name).is_some())
            };
            if from.as_apply().is_some()
                && matches(known, from, term, &mut found)
                && [to, &rule.condition]
                    .iter()
                    .flat_map(|side| side.free_variables())
                    .all(|variable| is_bound(&found, &variable))
            {
                let instance = found.apply(&rule.condition.implies(&from.equals(to)));
                known.assume(&instance.with_fields_well_formed(&known.system.theory));
                self.count += 1;
                progress.depths.resize(known.ground.terms.len(), (depth, rewrites + 1));
            }
        }
    }
}

/// Matches a pattern, looking through what operands are known to equal.
fn matches(
    known: &Hypotheses<'_, '_>,
    pattern: &Term,
    term: &Term,
    found: &mut Substitution,
) -> bool {
    let (Some((operator, patterns)), Some((same, operands))) =
        (pattern.as_apply(), term.as_apply())
    else {
        return found.match_term(pattern, term);
    };
    let heads_match = match (operator, same) {
        (Operator::Call(callee), Operator::Call(other)) => {
            callee.name == other.name
                && callee
                    .sorts
                    .iter()
                    .zip(&other.sorts)
                    .all(|(sort, other)| sort.matches(other, &mut found.sorts))
        }
        _ => operator == same,
    };
    heads_match
        && patterns.len() == operands.len()
        && pattern.sort().matches(term.sort(), &mut found.sorts)
        && patterns.iter().zip(operands).all(|(pattern, operand)| {
            let before = found.clone();
            std::iter::successors(Some(operand), |equal| known.equals.get(*equal)).any(|operand| {
                found.clone_from(&before);
                matches(known, pattern, operand, found)
            })
        })
}
