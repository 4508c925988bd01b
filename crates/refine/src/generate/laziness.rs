//! What lazy evaluation changes: when a fact may be used, and where a binding is checked.

pub(crate) mod demand;
pub(crate) mod forcing;
