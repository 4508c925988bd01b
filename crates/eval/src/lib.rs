//! A lazy, fuel-limited evaluator of Core and of refinements, and a search for failing inputs.
//!
//! In goes an [`Experiment`]: a function, its refinement type, the failure to look for and the
//! solver's model. Out comes a [`Verdict`], with a shrunk [`Counterexample`] if one was found.
//! Start at [`Machine::refute`], and follow it through `search` and `run` to `interpreter`.
//!
//! | Layer | Modules |
//! | --- | --- |
//! | Searching | `search`, `claims`, `subject`, `run`, `model`, `account` |
//! | Inputs | `sample`: drawing, mending, shrinking and printing |
//! | Running | `interpreter` for Core, `refinement` for terms, `check` for refinement types |
//! | State | `heap`, `world`, `fuel`, `globals`, `typing`, `contract`, `meaning`, `watch` |
//!
//! Invariants: it models effects and performs none, and is bounded in time, stack and memory. Whatever it cannot run as
//! GHC would, such as an `Int` that overflows without `--machine-numbers`, cannot be run at all,
//! and is never a failure. A search gives the same answer every time.

mod account;
mod aim;
mod breach;
mod check;
mod claims;
mod contract;
mod exact;
mod experiment;
mod form;
mod fuel;
mod globals;
mod guard;
mod heap;
mod instantiate;
mod interpreter;
mod machine;
mod meaning;
mod model;
mod native;
mod notation;
mod observe;
mod program;
mod refinement;
mod run;
mod sample;
mod search;
mod stop;
mod subject;
mod sweep;
mod typing;
mod watch;
mod world;

pub use account::Counterexample;
pub use aim::{Aim, Site};
pub use experiment::{Budget, Experiment, Verdict};
pub use machine::Machine;
pub use model::Model;
pub use observe::Ending;
pub use sweep::Unfinished;

#[cfg(test)]
mod fixture;
