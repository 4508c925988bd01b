//! Diagnostics, hover and navigation as plain data.
//!
//! A [`Workspace`] takes edits. An [`Analysis`] is a snapshot of it, which answers questions on any
//! thread until the next edit cancels it. A [`Checker`] joins an analysis to the solver. This
//! crate reads no files and knows no protocol.

mod actions;
pub mod audit;
mod check;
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
mod print;
mod references;
mod rename;
mod report;
mod signature_help;
mod simplify;
mod structure;
mod suggest;
mod symbols;
mod tree;
mod workspace;

pub use check::{Checker, Progress, Request};
pub use completion::{Completion, Completions};
pub use document::{Columns, Document, Origin, Position, Span};
pub use fingerprint::Fingerprint;
pub use goal::{Goal, ProofState};
pub use highlighting::{Token, TokenKind};
pub use hints::Hint;
pub use hir::{
    Code, Fact, FileSettings, Loader, Options, PackageDependency, PackageModule, PackageScope,
    Packages, Predefined, ProblemKind, SystemHeader, TextRange, TextSize, Versions,
    is_bundled_package,
};
pub use hover::{Block, Hover, Statuses};
pub use interruption::{Interruption, STACK_SIZE};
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
