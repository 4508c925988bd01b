//! Tests of name resolution and lowering, through the crate's public queries.

mod annotations;
mod editor;
mod fixture;
mod incremental;
mod modules;
mod options;
mod scoping;
