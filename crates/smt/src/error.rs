//! The ways in which a session ends without an answer.

use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    /// The unit's time is up.
    Timeout,
    /// The queries would not fit in time or memory.
    TooLarge,
    /// Nobody wants the answer any more.
    Cancelled,
    /// The solver could not start, died, or said something unexpected.
    Solver(String),
}

pub type Result<T> = std::result::Result<T, Error>;

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Timeout => f.write_str("the solver ran out of time"),
            Error::TooLarge => f.write_str("its inline functions expand to too much"),
            Error::Cancelled => f.write_str("the check was cancelled"),
            Error::Solver(reason) => f.write_str(reason),
        }
    }
}

impl std::error::Error for Error {}
