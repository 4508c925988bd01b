//! Finds which of many candidates the hypotheses imply, in few queries.

use logic::Term;
use smt::{Answer, Result, Session};

/// Each model refutes all the candidates that are false in it.
pub(crate) fn valid_among(session: &mut Session<'_>, candidates: &[Term]) -> Result<Vec<bool>> {
    let mut valid = vec![true; candidates.len()];
    loop {
        let open: Vec<usize> = (0..candidates.len()).filter(|index| valid[*index]).collect();
        let terms: Vec<Term> = open.iter().map(|index| candidates[*index].clone()).collect();
        if open.is_empty() {
            return Ok(valid);
        }
        let truths = match session.check_assuming(&[Term::and(terms.iter().cloned()).negated()])? {
            Answer::Unsat => return Ok(valid),
            Answer::Sat if terms.len() == 1 => vec![Some(false)],
            Answer::Sat => session.evaluate(&terms)?,
            Answer::Unknown if session.is_decidable() => {
                return Ok(vec![false; candidates.len()]);
            }
            Answer::Unknown => vec![None; terms.len()],
        };
        let has_refuted = truths.contains(&Some(false));
        let has_untold = truths.contains(&None);
        for ((index, term), truth) in open.iter().zip(&terms).zip(truths) {
            valid[*index] = match truth {
                _ if has_refuted => truth != Some(false),
                Some(true) if has_untold => true,
                _ => session.proves(term)?,
            };
        }
        // A model that contradicts the answer must not be asked for again and again.
        if !has_refuted && open.iter().all(|index| valid[*index]) {
            for (index, term) in open.iter().zip(&terms) {
                valid[*index] = session.proves(term)?;
            }
            return Ok(valid);
        }
    }
}
