//! Failed-literal probing: a case that leads to a contradiction is denied.

use indexmap::IndexSet;
use limits::effort;
use logic::Term;
use smt::Result;

use super::unfolding::anticipate;
use crate::hypotheses::Hypotheses;

/// Denies each open test or guard that leads to a contradiction, and tells whether any did.
pub(crate) fn rule_out_cases(known: &mut Hypotheses<'_, '_>) -> Result<bool> {
    anticipate(known);
    let is_test = |term: &&Term| term.is_test();
    let tests = known.ground.terms.iter().filter(is_test).cloned();
    let guards = known.progress.guards().flat_map(|guard| [guard.clone(), guard.negated()]);
    let mut cases: IndexSet<Term> = guards.chain(tests).collect();
    cases.retain(|case| known.truth(case).is_none());
    let mut has_learned = false;
    for case in cases.iter().take(effort::PROBED_CASES) {
        known.session.poll()?;
        if known.truth(case).is_none() && known.briefly(|known| is_absurd(known, case)) {
            known.assume(&case.negated());
            has_learned = true;
        }
    }
    Ok(has_learned)
}

fn is_absurd(known: &mut Hypotheses<'_, '_>, case: &Term) -> bool {
    known.assume(case);
    anticipate(known);
    known.is_contradictory()
}
