//! Notifications of each function's status, for clients that ask for them.

use std::path::Path;

use ide::{FileReport, FunctionReport, Verdict};
use serde::Serialize;
use tower_lsp::lsp_types::{Range, Url};

use super::buffer::Buffer;
use super::convert;
use super::editor::Editor;
use super::snapshot::Snapshot;
use crate::output::json::SolverStats;

/// The status of a function that has no report yet.
pub(super) const VERIFYING: &str = "verifying";

/// The parameters of `liquid-analyzer/checking`.
#[derive(Serialize)]
struct Checking<'a> {
    uri: &'a Url,
    version: i32,
    functions: Vec<Function<'a>>,
}

/// The parameters of `liquid-analyzer/checked`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Checked<'a> {
    uri: &'a Url,
    version: i32,
    verdict: &'a str,
    functions: Vec<Function<'a>>,
    stats: SolverStats,
    #[serde(skip_serializing_if = "Option::is_none")]
    left_out: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    quiet: Option<bool>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Function<'a> {
    name: &'a str,
    range: Range,
    full_range: Range,
    status: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    milliseconds: Option<u128>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rests_on: Option<String>,
}

/// The parameters of `liquid-analyzer/solverMissing`.
#[derive(Serialize)]
struct SolverMissing<'a> {
    message: &'a str,
}

pub(super) fn solver_missing(editor: &Editor, message: &str) {
    editor.notify_extension("solverMissing", &SolverMissing { message });
}

pub(super) fn checking(snapshot: &Snapshot, path: &Path, partial: &FileReport) {
    if !snapshot.abilities.check_status {
        return;
    }
    let Ok(all) = snapshot.analysis.functions(path) else { return };
    let buffer = &snapshot.buffers[path];
    let functions = all.iter().map(|report| {
        let start = report.range.start();
        let found = partial.functions.binary_search_by_key(&start, |done| done.range.start());
        function(
            buffer,
            report,
            found.map_or(VERIFYING, |at| partial.functions[at].status.as_str()),
        )
    });
    let checking =
        Checking { uri: &buffer.uri, version: buffer.version, functions: functions.collect() };
    snapshot.editor.notify_extension("checking", &checking);
}

pub(super) fn checked(snapshot: &Snapshot, buffer: &Buffer, report: &FileReport) {
    if snapshot.abilities.check_status {
        let functions = report.functions.iter().map(|done| Function {
            milliseconds: Some(done.time.unwrap_or_default().as_millis()),
            rests_on: done.assumptions_in_words(),
            ..function(buffer, done, done.status.as_str())
        });
        let left_out = report.diagnostics.len() - report.reported().count();
        let checked = Checked {
            functions: functions.collect(),
            left_out: (left_out > 0).then_some(left_out),
            ..summary(snapshot, buffer, report.verdict())
        };
        snapshot.editor.notify_extension("checked", &checked);
    }
}

/// Nothing is proved of a quiet file, so it is not called safe.
pub(super) fn quiet(snapshot: &Snapshot, buffer: &Buffer) {
    if snapshot.abilities.check_status {
        let checked =
            Checked { quiet: Some(true), ..summary(snapshot, buffer, Verdict::Incomplete) };
        snapshot.editor.notify_extension("checked", &checked);
    }
}

fn summary<'a>(snapshot: &Snapshot, buffer: &'a Buffer, verdict: Verdict) -> Checked<'a> {
    Checked {
        uri: &buffer.uri,
        version: buffer.version,
        verdict: verdict.as_str(),
        functions: Vec::new(),
        stats: SolverStats::of(&snapshot.checker.statistics()),
        left_out: None,
        quiet: None,
    }
}

fn function<'a>(buffer: &Buffer, report: &'a FunctionReport, status: &'a str) -> Function<'a> {
    Function {
        name: &report.name,
        range: convert::range(&buffer.document, report.range),
        full_range: convert::range(&buffer.document, report.full_range),
        status,
        milliseconds: None,
        rests_on: None,
    }
}
