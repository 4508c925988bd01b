//! Code that `cargo xtask codegen` makes from haskell.ungram.

#[rustfmt::skip]
pub(crate) mod kind;
#[rustfmt::skip]
pub(crate) mod nodes;
