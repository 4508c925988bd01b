//! Answers to requests, each on a snapshot. A request about a file that is not open has none.

pub(super) mod actions;
pub(super) mod assistance;
pub(super) mod decoration;
pub(super) mod navigation;
pub(super) mod proofs;
pub(super) mod symbols;

use ide::Interruption;

pub(super) type Answer<T> = Result<Option<T>, Failure>;

pub(super) enum Failure {
    Interrupted(Interruption),
    /// With a message for the user.
    Refused(String),
}

impl From<Interruption> for Failure {
    fn from(interruption: Interruption) -> Failure {
        Failure::Interrupted(interruption)
    }
}

/// The value in an option, or else no answer.
macro_rules! or_none {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return Ok(None),
        }
    };
}

use or_none;
