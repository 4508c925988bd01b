//! Questions about terms, answered by a pool of warm z3 or cvc5 processes.
//!
//! In: a system's theory, and terms to assume. Out: an [`Answer`], and the values of a model.
//!
//! A [`Session`] is one unit's conversation with one process. Only [`Answer::Unsat`] proves
//! anything: a process that reports an error, says something unexpected or dies is discarded, and
//! its session fails. No name from the source reaches the solver. Start reading at `session.rs`.

mod applications;
mod dialect;
mod discover;
mod encode;
mod error;
mod install;
mod limits;
mod model;
mod pool;
mod reply;
mod script;
mod session;

pub use discover::{DiscoveryError, Place, Solver};
pub use error::{Error, Result};
pub use install::{InstallError, install};
pub use limits::{Cancellation, Limits};
pub use pool::{Pool, PoolOptions};
pub use reply::Answer;
pub use session::{Session, Statistics};
