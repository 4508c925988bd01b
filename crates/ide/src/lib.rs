//! Diagnostics, hover and navigation as plain data.
//!
//! A [`Workspace`] takes edits. An [`Analysis`] is a snapshot of it, which answers questions on any
//! thread until the next edit cancels it. A [`Checker`] joins an analysis to the solver. This
//! crate reads no files and knows no protocol.

pub mod audit;
mod check;
mod confirm;
mod definition;
mod document;
mod explain;
mod goal;
mod hover;
mod inspection;
mod interruption;
mod report;
mod suggest;
mod tree;
mod workspace;

pub use check::{Checker, Progress, Request};
pub use document::{Columns, Document, Origin, Position, Span};
pub use goal::{Goal, ProofState};
pub use hir::{Code, FileSettings, Loader, ProblemKind, TextRange, TextSize};
pub use hover::{Block, Hover, Statuses};
pub use interruption::{Interruption, STACK_SIZE};
pub use report::{
    Binding, Diagnostic, Edit, FailingCall, FileReport, FunctionReport, Related, Severity, Status,
    Suggestion, Trial, Verdict,
};
pub use workspace::{Analysis, Workspace};
