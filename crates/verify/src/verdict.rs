//! What becomes of a unit.

use std::fmt;
use std::sync::Arc;

use horn::Outcome;
use logic::ObligationId;

pub type Verdict = Result<Arc<Outcome>, Unchecked>;

/// Why a unit has no outcome. None of these is the user's fault.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unchecked {
    /// With the obligations that were not proved in time, if the others were.
    Timeout(Option<Vec<ObligationId>>),
    /// Inference was given up. With the obligations that could not be proved without it.
    Abandoned(Vec<ObligationId>),
    TooLarge,
    /// The solver failed twice.
    Solver(String),
    /// A bug in the checker.
    Internal(String),
}

impl From<smt::Error> for Unchecked {
    fn from(error: smt::Error) -> Unchecked {
        match error {
            smt::Error::Timeout => Unchecked::Timeout(None),
            smt::Error::TooLarge => Unchecked::TooLarge,
            smt::Error::Solver(reason) => Unchecked::Solver(reason),
            // Only work that nobody waits for is cancelled.
            smt::Error::Cancelled => Unchecked::Internal(error.to_string()),
        }
    }
}

impl fmt::Display for Unchecked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Unchecked::Timeout(_) => smt::Error::Timeout.fmt(f),
            Unchecked::Abandoned(_) => f.write_str(
                "the solver kept reaching its limit of work while refinements were inferred; \
                 refinement signatures for its helpers would spare it that",
            ),
            Unchecked::TooLarge => smt::Error::TooLarge.fmt(f),
            Unchecked::Solver(reason) => f.write_str(reason),
            Unchecked::Internal(reason) => write!(f, "the checker failed: {reason}"),
        }
    }
}

impl std::error::Error for Unchecked {}
