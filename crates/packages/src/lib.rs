//! Finds a project's compiler and package databases, and reads the interfaces of installed modules.
//!
//! In: a module name, and the settings of the file that imports it. Out: that module as Haskell
//! declarations without code, which `hir` parses like any file.
//!
//! Start at `installed.rs`, which implements [`hir::Packages`]. `choice.rs` picks a GHC,
//! `databases.rs` finds its packages, `environment.rs` finds the one with the module, `reader.rs`
//! runs `ghc --show-iface`, and `interface/` translates the output.
//!
//! The compiler only ever prints what is already built. It runs on threads of its own, so a query
//! that waits for it can be cancelled, and it runs outside the project's folder.

mod choice;
mod compiler;
mod databases;
mod environment;
mod files;
mod installed;
mod interface;
mod jobs;
mod lock;
mod options;
mod process;
mod reader;
mod unit;

pub use choice::Choice;
pub use compiler::CompilerFault;
pub use installed::{Installation, Installed};
pub use options::{Options, Progress};
