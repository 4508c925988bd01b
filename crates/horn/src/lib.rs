//! Solves nested Horn constraints.
//!
//! In goes a [`System`], and out come the goals that fail. Unknowns that no goal needs are dropped.
//! Acyclic ones are eliminated exactly, and the rest are found by predicate abstraction. Then each
//! goal is put to the solver, with the equations of measures at the terms in sight and, if asked
//! for, proof by logical evaluation. Start reading at `stages.rs`.

mod abstraction;
mod cardinality;
mod congruence;
mod context;
mod distill;
mod eliminate;
mod expand;
mod failure;
mod goals;
mod ground;
mod hypotheses;
mod inline;
mod instances;
mod nonlinear;
mod order;
mod outcome;
mod ple;
mod qualifiers;
mod sift;
mod stages;
mod tree;
mod trials;
mod validity;

use logic::System;
use smt::Session;

pub use outcome::{Attempt, Failure, Outcome, Solution};

/// A fault of the solver is an error.
pub fn solve(system: &System, session: &mut Session<'_>) -> smt::Result<Attempt> {
    let (start, mut tree) = (std::time::Instant::now(), tree::Tree::new(system));
    match stages::solve(system, &mut tree, session) {
        Ok(outcome) => Ok(Attempt::Finished(Outcome { time: start.elapsed(), ..outcome })),
        Err(smt::Error::Timeout) => Ok(Attempt::TimedOut(tree.open_obligations())),
        Err(error) => Err(error),
    }
}
