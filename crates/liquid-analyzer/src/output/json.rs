//! The JSON report. Lines and columns start at 1, and columns count characters.
//!
//! These types are the report's schema, and scripts rely on the names of their fields.

use std::borrow::Cow;

use ide::{Columns, Document, FailingCall, Omission, Severity, Span, TextRange, Trial};
use serde::Serialize;

use super::tally::Tally;
use super::{CheckedFile, Cost, Run, path_from};

/// Without its `stats`, which are added when it is printed.
#[derive(Serialize)]
pub(super) struct Report<'a> {
    version: u32,
    files: Vec<File<'a>>,
    summary: Summary<'a>,
}

impl Report<'_> {
    pub(super) fn of(run: &Run) -> Report<'_> {
        let files = run.files.iter().map(|file| File::of(run, file)).collect();
        Report { version: 1, files, summary: Summary::of(run) }
    }
}

#[derive(Serialize)]
pub(super) struct Summary<'a> {
    errors: usize,
    warnings: usize,
    resting_on_assumptions: usize,
    left_out: LeftOut,
    stale_baseline_entries: usize,
    by_kind: Vec<KindCount>,
    by_module: Vec<ModuleCount<'a>>,
}

#[derive(Serialize)]
struct KindCount {
    kind: &'static str,
    code: &'static str,
    count: usize,
}

#[derive(Serialize)]
struct ModuleCount<'a> {
    module: &'a str,
    path: Cow<'a, str>,
    count: usize,
}

impl Summary<'_> {
    pub(super) fn of(run: &Run) -> Summary<'_> {
        let tally = Tally::of(run);
        let kinds = tally.by_kind().into_iter();
        let modules = tally.by_module().into_iter().map(|(file, count)| ModuleCount {
            module: &file.module,
            path: file.path.to_string_lossy(),
            count,
        });
        Summary {
            errors: tally.of_severity(Severity::Error),
            warnings: tally.of_severity(Severity::Warning),
            resting_on_assumptions: tally.resting_on_assumptions(),
            left_out: LeftOut::of(tally),
            stale_baseline_entries: run.stale_entries,
            by_kind: kinds.map(|((kind, code), count)| KindCount { kind, code, count }).collect(),
            by_module: modules.collect(),
        }
    }
}

/// How many diagnostics are not reported, for each reason.
#[derive(Serialize)]
struct LeftOut {
    baseline: usize,
    unconfirmed: usize,
    repeated: usize,
}

impl LeftOut {
    fn of(tally: Tally<'_>) -> LeftOut {
        LeftOut {
            baseline: tally.left_out(Omission::Recorded),
            unconfirmed: tally.left_out(Omission::Unconfirmed),
            repeated: tally.left_out(Omission::Repeated),
        }
    }
}

/// The report's `stats`.
#[derive(Serialize)]
pub(super) struct Stats {
    #[serde(flatten)]
    solver: SolverStats,
    seconds: f64,
    explanation_seconds: f64,
}

impl Stats {
    pub(super) fn of(cost: &Cost) -> Stats {
        Stats {
            solver: SolverStats::of(&cost.statistics),
            seconds: cost.elapsed.as_secs_f64(),
            explanation_seconds: cost.explaining.as_secs_f64(),
        }
    }
}

/// The part of `stats` that the server sends too.
#[derive(Serialize)]
pub(crate) struct SolverStats {
    side_queries: u64,
    solver_queries: u64,
    solver_seconds: f64,
    units_cached: u64,
    units_solved: u64,
}

impl SolverStats {
    pub(crate) fn of(statistics: &verify::Statistics) -> SolverStats {
        SolverStats {
            side_queries: statistics.side_queries,
            solver_queries: statistics.solver_queries,
            solver_seconds: statistics.solver_time.as_secs_f64(),
            units_cached: statistics.units_cached,
            units_solved: statistics.units_solved,
        }
    }
}

#[derive(Serialize)]
struct File<'a> {
    path: Cow<'a, str>,
    verdict: &'a str,
    functions: Vec<Function<'a>>,
    diagnostics: Vec<Diagnostic<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    left_out: Option<LeftOut>,
}

impl<'a> File<'a> {
    fn of(run: &Run, file: &'a CheckedFile) -> File<'a> {
        let (report, alone) = (&file.report, std::slice::from_ref(file));
        let reported = run.reported(alone);
        let has_omissions = reported.len() < report.diagnostics.len();
        File {
            path: file.path.to_string_lossy(),
            verdict: report.verdict().as_str(),
            functions: report.functions.iter().map(|done| Function::of(file, done)).collect(),
            diagnostics: reported.iter().map(|(_, found)| Diagnostic::of(file, found)).collect(),
            left_out: has_omissions.then(|| LeftOut::of(Tally(alone))),
        }
    }
}

#[derive(Serialize)]
struct Function<'a> {
    name: &'a str,
    status: &'a str,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    rests_on: Vec<Assumption<'a>>,
}

#[derive(Serialize)]
struct Assumption<'a> {
    name: &'a str,
    kind: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
}

impl<'a> Function<'a> {
    fn of(file: &'a CheckedFile, function: &'a ide::FunctionReport) -> Function<'a> {
        let rests_on = function.assumptions.iter().map(|assumption| Assumption {
            name: &assumption.name,
            kind: assumption.kind.as_str(),
            place: Place::of(file, &assumption.span),
        });
        let status = function.status.as_str();
        Function { name: &function.name, status, rests_on: rests_on.collect() }
    }
}

#[derive(Serialize)]
struct Diagnostic<'a> {
    severity: &'a str,
    kind: &'a str,
    code: &'a str,
    message: &'a str,
    function: Option<&'a str>,
    range: Range,
    related: Vec<Related<'a>>,
    goal: Option<&'a str>,
    known: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    advice: Option<&'a str>,
    suggestions: Vec<Suggestion<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<Counterexample<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    repeats: Vec<Place<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    inputs_tried: Option<usize>,
}

#[derive(Serialize)]
struct Related<'a> {
    message: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
}

impl<'a> Diagnostic<'a> {
    fn of(file: &'a CheckedFile, diagnostic: &'a ide::Diagnostic) -> Diagnostic<'a> {
        let related = diagnostic.related.iter().map(|related| Related {
            message: &related.message,
            place: Place::of(file, &related.span),
        });
        Diagnostic {
            severity: diagnostic.severity().as_str(),
            kind: diagnostic.kind.as_str(),
            code: diagnostic.code.as_str(),
            message: &diagnostic.message,
            function: diagnostic.function.as_deref(),
            range: Range::of(&file.report.document, diagnostic.range),
            related: related.collect(),
            goal: diagnostic.goal.as_deref(),
            known: &diagnostic.known,
            advice: diagnostic.advice.as_deref(),
            suggestions: diagnostic
                .suggestions
                .iter()
                .map(|fix| Suggestion::of(file, fix))
                .collect(),
            counterexample: Counterexample::of(diagnostic),
            repeats: diagnostic.repeats.iter().map(|span| Place::of(file, span)).collect(),
            inputs_tried: match diagnostic.trial {
                Some(Trial::Passed { inputs }) => Some(inputs),
                _ => None,
            },
        }
    }
}

#[derive(Serialize)]
#[serde(tag = "status", rename_all = "lowercase")]
pub(crate) enum Counterexample<'a> {
    /// A call that failed when it was run.
    Confirmed { arguments: &'a [String], bindings: Vec<Binding<'a>>, message: &'a str },
    /// The solver's values, which no run has confirmed.
    Model { bindings: Vec<Binding<'a>> },
}

#[derive(Serialize)]
pub(crate) struct Binding<'a> {
    name: &'a str,
    value: &'a str,
}

impl Counterexample<'_> {
    fn of(diagnostic: &ide::Diagnostic) -> Option<Counterexample<'_>> {
        match diagnostic.failing_call() {
            Some(call) => Some(Counterexample::confirmed(call)),
            None if diagnostic.counterexample.is_empty() => None,
            None => Some(Counterexample::Model { bindings: bindings(&diagnostic.counterexample) }),
        }
    }

    pub(crate) fn confirmed(call: &FailingCall) -> Counterexample<'_> {
        Counterexample::Confirmed {
            arguments: &call.arguments,
            bindings: bindings(&call.bindings),
            message: &call.account,
        }
    }
}

fn bindings(bindings: &[ide::Binding]) -> Vec<Binding<'_>> {
    bindings.iter().map(|binding| Binding { name: &binding.name, value: &binding.value }).collect()
}

#[derive(Serialize)]
struct Suggestion<'a> {
    message: &'a str,
    alternative: bool,
    edits: Vec<Edit<'a>>,
}

#[derive(Serialize)]
struct Edit<'a> {
    text: &'a str,
    #[serde(flatten)]
    place: Place<'a>,
}

impl<'a> Suggestion<'a> {
    fn of(file: &'a CheckedFile, suggestion: &'a ide::Suggestion) -> Suggestion<'a> {
        let edit =
            |edit: &'a ide::Edit| Edit { text: &edit.text, place: Place::of(file, &edit.span) };
        Suggestion {
            message: &suggestion.message,
            alternative: suggestion.is_alternative,
            edits: suggestion.edits.iter().map(edit).collect(),
        }
    }
}

#[derive(Serialize)]
struct Place<'a> {
    path: Cow<'a, str>,
    range: Range,
}

impl<'a> Place<'a> {
    fn of(file: &'a CheckedFile, Span { document, range }: &'a Span) -> Place<'a> {
        Place { path: path_from(file, &document.origin), range: Range::of(document, *range) }
    }
}

#[derive(Serialize)]
pub(crate) struct Range {
    pub(super) start: Position,
    pub(super) end: Position,
}

#[derive(Serialize)]
pub(super) struct Position {
    pub(super) line: u32,
    pub(super) column: u32,
}

impl Range {
    pub(crate) fn of(document: &Document, range: TextRange) -> Range {
        let [start, end] = [range.start(), range.end()].map(|offset| {
            let position = document.position(offset, Columns::Characters);
            Position { line: position.line + 1, column: position.column + 1 }
        });
        Range { start, end }
    }
}
