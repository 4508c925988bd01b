//! What solving a system yields, as plain data.

use logic::{ObligationId, Term, UnknownId, Variable};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq)]
pub enum Attempt {
    Finished(Outcome),
    /// These obligations were not proved in time. All the others were.
    TimedOut(Vec<ObligationId>),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    /// The goals that are not proved. All the others are.
    pub failures: Vec<Failure>,
    /// One for each observed unknown.
    pub solutions: Vec<Solution>,
    /// Whether time ran out on a second try, which might have proved more.
    pub is_provisional: bool,
    /// Whether inference was given up, so that the failures say nothing about the program.
    pub is_abandoned: bool,
    /// How long solving took.
    pub time: std::time::Duration,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    pub obligation: ObligationId,
    /// False if the solver gave up, so that the goal may yet be valid.
    pub is_refuted: bool,
    pub goal: Term,
    /// The solver's values for the named variables in scope, outermost first, and then for the
    /// other variables and the calls in the goal.
    pub values: Vec<(Term, Term)>,
    /// The hypotheses that bear most directly on the goal.
    pub facts: Vec<Term>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    pub unknown: UnknownId,
    pub parameters: Vec<Variable>,
    /// Over the parameters, and the named variables in scope.
    pub predicate: Term,
}
