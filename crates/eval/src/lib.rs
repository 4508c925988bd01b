//! A lazy, fuel-limited evaluator of Core and of refinements, and a search for failing inputs.
//!
//! Invariants: it models effects and performs none, and is bounded in time, stack and memory. Whatever it cannot run as
//! GHC would, such as an `Int` that overflows without `--machine-numbers`, cannot be run at all,
//! and is never a failure. A search gives the same answer every time.

mod account;
mod actions;
mod claims;
mod contract;
mod derived;
mod form;
mod functions;
mod globals;
mod guard;
mod heap;
mod machine;
mod matching;
mod model;
mod observe;
mod overflow;
mod primitives;
mod refinement;
mod run;
mod sample;
mod search;
mod storage;
mod subject;
mod sweep;
mod typing;
mod values;
mod watch;
mod world;

pub use account::Counterexample;
pub use machine::Machine;
pub use model::Model;
pub use observe::Ending;
pub use run::Aim;
pub use search::{Budget, Experiment, Verdict};
pub use sweep::Unfinished;
pub use watch::Site;
