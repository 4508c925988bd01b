//! Diagnostics, hover and navigation as plain data.
//!
//! In go the texts of files, through a [`Loader`] or as edits. Out come a [`FileReport`] for each
//! file that is checked, and the answers to an editor's questions. This crate reads no files and
//! knows no protocol.
//!
//! A [`Workspace`] takes edits. An [`Analysis`] is a snapshot of it, which answers questions on any
//! thread until the next edit cancels it. A [`Checker`] holds the solver.
//!
//! Start with `check.rs`, which makes the reports of `report.rs`. `explain.rs` then adds failing
//! inputs (`confirm.rs`) and edits (`suggest.rs`) to their errors. Each of the editor's features has
//! a file of its own name, and those that show refinements read them through `inspection.rs`.

mod actions;
pub mod audit;
mod budget;
mod check;
mod checker;
mod completion;
mod confirm;
mod definition;
mod document;
mod explain;
mod fingerprint;
mod freshness;
mod goal;
mod highlighting;
mod hints;
mod hover;
mod inspection;
mod interruption;
mod parallel;
mod print;
mod readable;
mod references;
mod rename;
mod report;
mod scratch;
mod signature_help;
mod simplify;
mod structure;
mod suggest;
mod symbols;
mod tree;
mod workspace;

pub use check::{Progress, Request};
pub use checker::Checker;
pub use completion::{Completion, Completions};
pub use document::{Columns, Document, Origin, Position, Span};
pub use fingerprint::Fingerprint;
pub use goal::{Goal, ProofState};
pub use highlighting::{Token, TokenKind};
pub use hints::Hint;
pub use hir::{
    Code, Fact, FileSettings, GENERATOR_INPUTS, Loader, Meter, Options, PackageDependency,
    PackageModule, PackageScope, Packages, Predefined, ProblemKind, SystemHeader, TextRange,
    TextSize, Versions, is_bundled_package,
};
pub use hover::{Block, Hover, Statuses};
pub use interruption::{Interruption, STACK_SIZE};
pub use parallel::spawn_detached;
pub use print::Stage;
pub use references::Reference;
pub use rename::Refusal;
pub use report::{
    Binding, Diagnostic, Edit, FailingCall, FileReport, FunctionReport, Omission, Related,
    Severity, Status, Suggestion, Trial, Verdict,
};
pub use signature_help::SignatureHelp;
pub use structure::FoldKind;
pub use symbols::{Symbol, SymbolKind};
pub use workspace::{Analysis, Workspace};
