//! Generates Horn constraints from Core, one unit at a time.
//!
//! In: typed Core from `types`, and refinement types and definitions of the logic from `spec`. Out: for
//! each [`Unit`] of a module, a [`UnitConstraints`], which holds a system for `horn` to solve and the
//! [`Obligation`] behind each goal. [`problems`] gives the errors that need no solver.
//!
//! Start at `constraints.rs`, and then `generate.rs`, which lists the typing rules by name.
//!
//! | Step | Modules |
//! | --- | --- |
//! | Split a module into units | `unit`, `groups`, `calls`, `inferred`, `claims` |
//! | Analyse the code, with no solver | `termination`, `divergence`, `parametricity`, `topics`, `relations` |
//! | Apply the typing rules | `generate`, `signatures`, `builder`, `obligation` |
//! | Add the theory and the qualifiers | `system`, `qualifiers`, `machine` |
//! | Keep a proof from resting on itself | `warrant`, `circularity`, `import_cycles` |
//! | Check declarations | `declarations`, `positivity`, `overlap` |
//!
//! Invariants: every query is pure and free of spans, and no process is started. A unit depends on
//! the signatures and logic definitions of what it uses, and on small summaries of other bodies.
//! Every hypothesis has a [`Warrant`].

mod builder;
mod calls;
mod circularity;
mod claims;
mod confinement;
mod constraints;
mod declarations;
mod divergence;
mod generate;
mod groups;
mod import_cycles;
mod inferred;
mod inlining;
mod machine;
mod obligation;
mod output;
mod overlap;
mod parametricity;
mod positivity;
mod qualifiers;
mod relations;
mod rivals;
mod signatures;
mod system;
mod termination;
mod topics;
mod unit;
mod warrant;

pub use calls::references;
pub use claims::{has_equations, is_believed_claim};
pub use declarations::problems;

pub use constraints::{fresh_constraints, inspect, unit_constraints};
pub use obligation::{Obligation, Reason};
pub use output::{Function, Observation, Status, UnitConstraints};
pub use signatures::{checked_type, has_unused_body};
pub use system::solver_of;
pub use unit::{Unit, unit_of, units};
pub use warrant::{Escape, Warrant};
