//! Sorts, terms and nested Horn constraints: the language between the checker and its solver.
//!
//! This crate knows nothing of Haskell or of processes. Its values are immutable, cheap to clone,
//! and compared by a digest of their content that is the same in every run. Start reading at
//! `term.rs`, and then `constraint.rs`.

mod binder;
mod bits;
mod constraint;
mod construct;
mod digest;
pub mod float;
mod name;
mod operator;
mod packed;
mod print;
mod serialize;
mod sort;
mod strings;
mod substitute;
mod term;
mod theory;
mod well_formed;

pub use bits::BitSignature;
pub use constraint::{
    Block, ObligationId, Options, Qualifier, Rewrite, SolverKind, Statement, System, Unknown,
};
pub use digest::Digest;
pub use name::{Symbol, UnknownId, Variable};
pub use operator::{BitOperator, Callee, Operator, StringOperator};
pub use sort::{Head, Sort, SortSubstitution};
pub use substitute::Substitution;
pub use term::{Binder, Term, TermKind};
pub use theory::{
    Axiom, Constructor, DataType, Definition, Field, Function, Order, Theory, Unfolding,
};
