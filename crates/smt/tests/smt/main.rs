//! Tests of the encodings against the real z3, and of the pool against faulty solvers.

mod arithmetic;
mod collections;
mod data_types;
mod differential;
#[cfg(unix)]
mod faults;
mod functions;
mod models;
mod scopes;
mod support;
