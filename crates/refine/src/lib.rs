//! Generates Horn constraints from Core, one unit at a time.
//!
//! Invariants: every query is pure and free of spans, and no process is started. A unit depends on
//! the signatures and logic definitions of what it uses, and on small summaries of other bodies.
//! Every hypothesis has a [`Warrant`].

mod builder;
mod calls;
mod circularity;
mod claims;
mod declarations;
mod divergence;
mod generate;
mod hubs;
mod import_cycles;
mod machine;
mod obligation;
mod output;
mod overlap;
mod parametricity;
mod positivity;
mod qualifiers;
mod relations;
mod signatures;
mod system;
mod termination;
mod topics;
mod unit;
mod warrant;

pub use calls::references;
pub use claims::{has_equations, is_believed_claim};
pub use declarations::problems;
pub use generate::top_level::inspect::{Observation, inspect};
pub use generate::unit_constraints;
pub use obligation::{Obligation, Reason};
pub use output::{Function, Status, UnitConstraints};
pub use signatures::{checked_type, has_unused_body};
pub use system::solver_of;
pub use unit::{Unit, unit_of, units};
pub use warrant::{Escape, Warrant};
