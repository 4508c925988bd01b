//! The typing rules of Core. [`generate`](super) lists them by name.

pub(crate) mod apartness;
pub(crate) mod application;
pub(crate) mod binding;
pub(crate) mod call_terms;
pub(crate) mod cases;
pub(crate) mod clause;
pub(crate) mod coercion;
pub(crate) mod definition;
pub(crate) mod expression;
pub(crate) mod head;
pub(crate) mod higher_rank;
pub(crate) mod instantiate;
pub(crate) mod invariants;
pub(crate) mod literal;
pub(crate) mod parameters;
pub(crate) mod pattern;
pub(crate) mod refinements;
pub(crate) mod siblings;
pub(crate) mod specialize;
pub(crate) mod subtype;
pub(crate) mod template;
