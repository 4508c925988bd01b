//! Type classes: what a call must prove for the dictionaries that it passes, and derived instances.

pub(crate) mod derived;
pub(crate) mod dictionaries;
pub(crate) mod enumerations;
pub(crate) mod generic;
mod handover;
pub(crate) mod installed;
pub(crate) mod keys;
pub(crate) mod newtypes;
pub(crate) mod recheck;
pub(crate) mod supplied;
pub(crate) mod transformers;
mod unmodelled;
