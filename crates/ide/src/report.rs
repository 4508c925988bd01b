//! What checking a file found.

use std::sync::Arc;
use std::time::Duration;

use hir::{Code, ProblemKind, TextRange};

use crate::audit::Assumption;
use crate::{Document, Span};

#[derive(Clone, Debug)]
pub struct FileReport {
    pub document: Arc<Document>,
    /// In source order, as are the diagnostics.
    pub functions: Vec<FunctionReport>,
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Debug)]
pub struct FunctionReport {
    pub name: String,
    /// Of the name.
    pub range: TextRange,
    /// From the specification to the last equation, as far as nothing else stands between them.
    pub full_range: TextRange,
    pub status: Status,
    /// What its unit took to generate and solve, if that is known.
    pub time: Option<Duration>,
    /// Filled in by [`Checker::add_assumptions`](crate::Checker::add_assumptions).
    pub assumptions: Vec<Arc<Assumption>>,
    pub(crate) value: hir::ValueId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Verified,
    Failed,
    Trusted,
    Unchecked,
}

/// From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Safe,
    Incomplete,
    Unsafe,
    Invalid,
}

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub kind: ProblemKind,
    pub code: Code,
    pub message: String,
    pub range: TextRange,
    /// The enclosing top-level binding.
    pub function: Option<String>,
    pub related: Vec<Related>,
    /// What could not be proved, of the very values at the range.
    pub goal: Option<String>,
    /// Facts that hold at the range and bear on the goal.
    pub known: Vec<String>,
    /// The solver's values, under which the goal is false.
    pub counterexample: Vec<Binding>,
    /// What came of running the function. Filled in by [`Checker::explain`](crate::Checker::explain).
    pub trial: Option<Trial>,
    /// That the code should change, where no repair was found and each suggestion would fit the
    /// specification to it. It is shown before them. Filled in likewise.
    pub advice: Option<String>,
    /// Each was tried, and removes the error. Filled in likewise.
    pub suggestions: Vec<Suggestion>,
    /// Why it is not reported, if it is not. It counts in the verdict all the same.
    pub omission: Option<Omission>,
    /// The places in other files whose diagnostics this one stands for.
    pub repeats: Vec<Span>,
    /// Whether other modules can call the function that it is in.
    pub is_in_exported_function: bool,
    pub(crate) unproved: Option<Unproved>,
    /// Whether the failed condition has the library's names, which the message does not introduce.
    pub(crate) has_library_names: bool,
    /// The patterns that an incomplete match leaves out.
    pub(crate) missing_cases: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Omission {
    /// A baseline records it.
    Recorded,
    /// Only failures that were seen in a run are wanted.
    Unconfirmed,
    /// The same is reported of another file.
    Repeated,
}

/// The goal behind a diagnostic.
#[derive(Clone, Debug)]
pub(crate) struct Unproved {
    pub(crate) unit: refine::Unit,
    pub(crate) failure: Arc<horn::Failure>,
    /// Where each conjunct that fails at this place is written. Only the first is reported.
    pub(crate) conjuncts: Vec<hir::Location>,
}

impl Unproved {
    pub(crate) fn obligation<'db>(&self, db: &'db dyn hir::Db) -> &'db refine::Obligation {
        refine::unit_constraints(db, self.unit).obligation(self.failure.obligation)
    }
}

#[derive(Clone, Debug)]
pub enum Trial {
    Failed(FailingCall),
    Passed { inputs: usize },
}

/// A call that meets the function's precondition, and fails when run.
#[derive(Clone, Debug)]
pub struct FailingCall {
    /// Haskell expressions, in the scope of the function's module.
    pub arguments: Vec<String>,
    /// The whole call, such as `half 0`.
    pub call: String,
    /// Such as "`half 0` returns `0`, which breaks `v < n`".
    pub account: String,
    /// The parameters, the result, and the measures in the broken conjunct.
    pub bindings: Vec<Binding>,
    /// A floating-point division by zero, after which the program would go on.
    pub is_non_finite: bool,
    /// Other modules cannot write the arguments, so perhaps no real caller can pass them.
    pub uses_hidden_constructor: bool,
}

#[derive(Clone, Debug)]
pub struct Suggestion {
    /// In the imperative, such as "use the lemma `appendNil xs`".
    pub message: String,
    /// At least one.
    pub edits: Vec<Edit>,
    /// It fits the specification to the code, and so would hide a bug if there is one.
    pub is_alternative: bool,
}

#[derive(Clone, Debug)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, Debug)]
pub struct Related {
    pub span: Span,
    pub message: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Binding {
    pub name: String,
    pub value: String,
    /// The variable's binder, in the file of the diagnostic.
    pub range: Option<TextRange>,
}

impl Binding {
    pub fn new(name: String, value: String) -> Binding {
        Binding { name, value, range: None }
    }
}

impl FileReport {
    pub fn verdict(&self) -> Verdict {
        self.diagnostics.iter().map(Diagnostic::verdict).max().unwrap_or(Verdict::Safe)
    }

    /// The diagnostics that are not left out.
    pub fn reported(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|diagnostic| diagnostic.omission.is_none())
    }
}

impl Diagnostic {
    pub(crate) fn new(
        kind: ProblemKind,
        code: Code,
        message: String,
        range: TextRange,
    ) -> Diagnostic {
        Diagnostic {
            kind,
            code,
            message,
            range,
            function: None,
            related: Vec::new(),
            goal: None,
            known: Vec::new(),
            counterexample: Vec::new(),
            trial: None,
            advice: None,
            suggestions: Vec::new(),
            omission: None,
            repeats: Vec::new(),
            is_in_exported_function: false,
            unproved: None,
            has_library_names: false,
            missing_cases: Vec::new(),
        }
    }

    pub fn severity(&self) -> Severity {
        if self.kind.is_error() { Severity::Error } else { Severity::Warning }
    }

    /// The best verdict that a file with this diagnostic can get.
    pub fn verdict(&self) -> Verdict {
        match self.kind {
            ProblemKind::Syntax | ProblemKind::Name | ProblemKind::Type | ProblemKind::Spec => {
                Verdict::Invalid
            }
            ProblemKind::Refinement
            | ProblemKind::Totality
            | ProblemKind::Termination
            | ProblemKind::Positivity => Verdict::Unsafe,
            ProblemKind::Unsupported | ProblemKind::Timeout | ProblemKind::Internal => {
                Verdict::Incomplete
            }
            ProblemKind::Vacuity | ProblemKind::Ignored => Verdict::Safe,
        }
    }

    /// The call that was seen to fail, if there is one.
    pub fn failing_call(&self) -> Option<&FailingCall> {
        match &self.trial {
            Some(Trial::Failed(call)) => Some(call),
            _ => None,
        }
    }

    /// The values in the failing call, or else the solver's.
    pub fn bindings(&self) -> Vec<Binding> {
        self.failing_call().map_or(&self.counterexample, |call| &call.bindings).clone()
    }

    /// What is known and what was tried, each line with its heading.
    pub fn notes(&self) -> Vec<(&'static str, String)> {
        let known = self.known.iter().map(|fact| ("known", fact.clone()));
        let mut notes = Vec::new();
        if !self.missing_cases.is_empty() {
            notes.push(("not matched", self.missing_cases.join(", ")));
        }
        match &self.trial {
            Some(Trial::Failed(call)) => {
                notes.push(("counterexample", call.account.clone()));
                notes.extend(equations(&call.bindings).map(|text| ("where", text)));
            }
            // The solver's values did not fail when run, so they would only mislead.
            Some(Trial::Passed { inputs }) if *inputs > 0 => {
                notes.push(("note", format!("not proved; no failing input among {inputs} tried")));
                notes.extend(known);
            }
            _ => {
                notes.extend(known);
                notes.extend(equations(&self.counterexample).map(|text| ("may fail with", text)));
            }
        }
        match self.repeats.len() {
            0 => {}
            1 => notes.push(("note", "the same goes for 1 other file".to_owned())),
            count => notes.push(("note", format!("the same goes for {count} other files"))),
        }
        notes
    }

    /// Everything but the related places, as plain text.
    pub fn full_message(&self) -> String {
        let goal = self.goal.iter().filter(|goal| !self.message.contains(&format!("`{goal}`")));
        let suggested = self.suggestions.iter().map(|suggestion| &suggestion.message);
        let help = self.advice.iter().chain(suggested).map(|text| ("help", text.clone()));
        let notes = goal.map(|goal| ("needs", goal.clone())).chain(self.notes()).chain(help);
        let notes = notes.map(|(heading, note)| format!("{heading}: {note}"));
        let lines = [self.message.clone()].into_iter().chain(notes);
        lines.collect::<Vec<_>>().join("\n")
    }
}

fn equations(bindings: &[Binding]) -> Option<String> {
    let equations: Vec<_> =
        bindings.iter().map(|binding| format!("{} = {}", binding.name, binding.value)).collect();
    (!equations.is_empty()).then(|| equations.join(", "))
}

impl Severity {
    pub fn as_str(self) -> &'static str {
        match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
        }
    }
}

impl Status {
    pub fn as_str(self) -> &'static str {
        match self {
            Status::Verified => "verified",
            Status::Failed => "failed",
            Status::Trusted => "trusted",
            Status::Unchecked => "unchecked",
        }
    }
}

impl Verdict {
    pub fn as_str(self) -> &'static str {
        match self {
            Verdict::Safe => "safe",
            Verdict::Incomplete => "incomplete",
            Verdict::Unsafe => "unsafe",
            Verdict::Invalid => "invalid",
        }
    }
}
