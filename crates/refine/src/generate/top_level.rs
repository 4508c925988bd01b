//! Where generation starts: a unit's functions, and the annotations that need a proof of their own.

pub(crate) mod claims;
pub(crate) mod inspect;
mod measures;
pub(crate) mod member;
pub(crate) mod relation;
