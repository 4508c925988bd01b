//! Annotations: what each is about, what its names mean, and its resolved content.

mod application;
mod binders;
mod declarations;
pub(crate) mod erase;
pub(crate) mod lookup;
pub(crate) mod lower;
pub(crate) mod names;
mod reach;
mod refined;
mod relation;
pub(crate) mod similar;
pub(crate) mod target;
mod term;
