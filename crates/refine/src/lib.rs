//! Generates Horn constraints from Core, one unit at a time.
//!
//! Invariants: every query is pure and free of spans, and no process is started. A unit depends on
//! the signatures and logic definitions of what it uses, never on other bodies.

mod builder;
mod calls;
mod circularity;
mod declarations;
mod dictionaries;
mod generate;
mod obligation;
mod output;
mod parametricity;
mod qualifiers;
mod signatures;
mod system;
mod termination;
mod unit;
mod variance;

pub use calls::references;
pub use declarations::problems;
pub use generate::inspect::{Observation, inspect};
pub use generate::unit_constraints;
pub use obligation::{Obligation, Reason};
pub use output::{Function, Status, UnitConstraints};
pub use signatures::checked_type;
pub use unit::{Unit, units};
