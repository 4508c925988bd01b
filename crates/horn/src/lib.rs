//! Solves nested Horn constraints.
//!
//! Unknowns that no goal needs are dropped. Acyclic ones are eliminated exactly, and the rest are
//! found by predicate abstraction. Then each goal is put to the solver, with the equations of
//! measures at the terms in sight and, if asked for, proof by logical evaluation.

mod abstraction;
mod context;
mod eliminate;
mod expand;
mod goals;
mod ground;
mod inline;
mod outcome;
mod ple;
mod qualifiers;
mod tree;

use logic::System;
use smt::Session;

pub use outcome::{Failure, Outcome, Solution};

/// A timeout or a fault of the solver is an error, never an outcome.
pub fn solve(system: &System, session: &mut Session<'_>) -> smt::Result<Outcome> {
    let start = std::time::Instant::now();
    session.is_decisive = false;
    let tree = tree::Tree::new(system);
    let elimination = eliminate::Elimination::new(&tree, system);
    let mut context = context::Context::new(system, &tree, elimination, session);
    abstraction::solve_cuts(&mut context)?;
    let failures = goals::check_all(&mut context)?;
    let solutions = abstraction::observe(&mut context)?;
    Ok(Outcome { failures, solutions, time: start.elapsed() })
}
