//! Rules for those functions of the library whose behaviour no signature can state.

pub(crate) mod aggregates;
pub(crate) mod arrows;
pub(crate) mod bits;
pub(crate) mod comprehension;
pub(crate) mod containers;
pub(crate) mod control;
pub(crate) mod eliminators;
pub(crate) mod folds;
pub(crate) mod order;
pub(crate) mod ranges;
pub(crate) mod streams;
pub(crate) mod tables;
