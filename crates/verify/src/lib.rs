//! Solves constraint systems in the background, and remembers their verdicts.
//!
//! In: a system of constraints, submitted to a [`Verifier`]. Out: its [`Verdict`], to a listener.
//!
//! A system is plain data that stands for itself, so nothing here waits on the database or knows
//! of edits: an unchanged unit is simply a system that has been seen before. Start reading
//! at `verifier.rs`.

mod cache;
mod engine;
mod options;
mod queue;
mod verdict;
mod verifier;

pub use cache::default_cache_folder;
pub use engine::Statistics;
pub use logic::SolverKind;
pub use options::Options;
pub use queue::Priority;
pub use smt::{DiscoveryError, InstallError, Place, Solver, install};
pub use verdict::{Unchecked, Verdict};
pub use verifier::{Job, Pending, Verifier};
