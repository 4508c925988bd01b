//! Notifications of each function's status, for clients that ask for them.

use std::path::Path;

use ide::{FileReport, FunctionReport, Verdict};
use serde_json::{Value, json};
use tower_lsp::lsp_types::notification::Notification;

use super::buffer::Buffer;
use super::convert;
use super::snapshot::Snapshot;
use crate::output;

/// The status of a function that has no report yet.
pub(super) const VERIFYING: &str = "verifying";

macro_rules! notification {
    ($name:ident, $method:literal) => {
        pub(super) enum $name {}

        impl Notification for $name {
            type Params = Value;
            const METHOD: &'static str = $method;
        }
    };
}

notification!(Checking, "liquid-analyzer/checking");
notification!(Checked, "liquid-analyzer/checked");
notification!(SolverMissing, "liquid-analyzer/solverMissing");

pub(super) fn checking(snapshot: &Snapshot, path: &Path, partial: &FileReport) {
    if !snapshot.abilities.check_status {
        return;
    }
    let Ok(all) = snapshot.analysis.functions(path) else { return };
    let buffer = &snapshot.buffers[path];
    let describe = |it: &FunctionReport| {
        let found =
            partial.functions.binary_search_by_key(&it.range.start(), |it| it.range.start());
        function(buffer, it, found.map_or(VERIFYING, |at| partial.functions[at].status.as_str()))
    };
    snapshot.editor.notify::<Checking>(json!({
        "uri": buffer.uri,
        "version": buffer.version,
        "functions": all.iter().map(describe).collect::<Value>(),
    }));
}

pub(super) fn checked(snapshot: &Snapshot, buffer: &Buffer, report: &FileReport) {
    if snapshot.abilities.check_status {
        let describe = |it: &FunctionReport| {
            let mut value = function(buffer, it, it.status.as_str());
            value["milliseconds"] = json!(it.time.unwrap_or_default().as_millis());
            if let Some(words) = it.assumptions_in_words() {
                value["restsOn"] = json!(words);
            }
            value
        };
        let functions = report.functions.iter().map(describe).collect();
        let mut summary = summary(snapshot, buffer, report.verdict(), functions);
        let left_out = report.diagnostics.len() - report.reported().count();
        if left_out > 0 {
            summary["leftOut"] = json!(left_out);
        }
        snapshot.editor.notify::<Checked>(summary);
    }
}

/// Nothing is proved of a quiet file, so it is not called safe.
pub(super) fn quiet(snapshot: &Snapshot, buffer: &Buffer) {
    if snapshot.abilities.check_status {
        let mut summary = summary(snapshot, buffer, Verdict::Incomplete, json!([]));
        summary["quiet"] = json!(true);
        snapshot.editor.notify::<Checked>(summary);
    }
}

fn summary(snapshot: &Snapshot, buffer: &Buffer, verdict: Verdict, functions: Value) -> Value {
    json!({
        "uri": buffer.uri,
        "version": buffer.version,
        "verdict": verdict.as_str(),
        "functions": functions,
        "stats": output::json::statistics(&snapshot.checker.statistics()),
    })
}

fn function(buffer: &Buffer, function: &FunctionReport, status: &str) -> Value {
    json!({
        "name": function.name,
        "range": convert::range(&buffer.document, function.range),
        "fullRange": convert::range(&buffer.document, function.full_range),
        "status": status,
    })
}
