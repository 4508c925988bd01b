//! Checks the open buffers and publishes what is found.

use std::path::PathBuf;

use ide::{
    Diagnostic, FileReport, FunctionReport, Interruption, Progress, Request, Severity, TextSize,
};
use serde_json::{Value, json};
use tower_lsp::lsp_types::notification::{Notification, PublishDiagnostics, ShowMessage};
use tower_lsp::lsp_types::{self as lsp, PublishDiagnosticsParams, Url};

use super::convert;
use super::state::{Buffer, Editor, Snapshot};
use crate::output;

/// Follows a buffer's last diagnostics, with its verdict and the status of each function.
enum Checked {}

impl Notification for Checked {
    type Params = Value;
    const METHOD: &'static str = "liquid-analyzer/checked";
}

/// All buffers are checked, since those that an edit does not affect cost next to nothing.
pub(super) fn check(snapshot: &Snapshot, last_edit: Option<(PathBuf, TextSize)>) {
    let open = snapshot.buffers.keys().filter(|path| !snapshot.library_files.contains(path));
    let mut paths: Vec<PathBuf> = open.cloned().collect();
    let (edited, offset) = last_edit.filter(|(path, _)| paths.contains(path)).unzip();
    paths.sort_by_key(|path| Some(path) != edited.as_ref());
    let request = Request { paths, focus: offset, wants_partial_reports: true };
    let buffer = |file: usize| &snapshot.buffers[&request.paths[file]];
    let outcome =
        snapshot.checker.check(&snapshot.analysis, &request, &|progress| match progress {
            Progress::Advanced { .. } => {}
            Progress::Partial { file, report } => publish(snapshot, buffer(file), report),
            Progress::Complete { file, report } => {
                publish(snapshot, buffer(file), report);
                if snapshot.abilities.check_status {
                    snapshot.editor.notify::<Checked>(status(snapshot, buffer(file), report));
                }
            }
        });
    if let Err(panic @ Interruption::Panicked(_)) = outcome {
        let message = format!("Checking stopped because of {panic}");
        snapshot.editor.notify::<ShowMessage>(lsp::ShowMessageParams {
            typ: lsp::MessageType::ERROR,
            message,
        });
    }
}

pub(super) fn clear(editor: &Editor, uri: Url) {
    editor.notify::<PublishDiagnostics>(PublishDiagnosticsParams::new(uri, Vec::new(), None));
}

fn publish(snapshot: &Snapshot, buffer: &Buffer, report: &FileReport) {
    let diagnostics =
        report.diagnostics.iter().map(|it| diagnostic(snapshot, buffer, it)).collect();
    let parameters =
        PublishDiagnosticsParams::new(buffer.uri.clone(), diagnostics, Some(buffer.version));
    snapshot.editor.notify::<PublishDiagnostics>(parameters);
}

fn diagnostic(snapshot: &Snapshot, buffer: &Buffer, diagnostic: &Diagnostic) -> lsp::Diagnostic {
    let related = diagnostic.related.iter().filter_map(|related| {
        let location = snapshot.location(&related.span)?;
        Some(lsp::DiagnosticRelatedInformation { location, message: related.message.clone() })
    });
    lsp::Diagnostic {
        range: convert::range(&buffer.document, diagnostic.range),
        severity: Some(match diagnostic.severity() {
            Severity::Error => lsp::DiagnosticSeverity::ERROR,
            Severity::Warning => lsp::DiagnosticSeverity::WARNING,
        }),
        code: Some(lsp::NumberOrString::String(diagnostic.code.as_str().to_owned())),
        source: Some(env!("CARGO_PKG_NAME").to_owned()),
        message: diagnostic.full_message(),
        related_information: snapshot.abilities.related_information.then(|| related.collect()),
        ..lsp::Diagnostic::default()
    }
}

fn status(snapshot: &Snapshot, buffer: &Buffer, report: &FileReport) -> Value {
    let function = |FunctionReport { name, range, status, .. }: &FunctionReport| json!({"name": name, "range": convert::range(&buffer.document, *range), "status": status.as_str()});
    json!({
        "uri": buffer.uri,
        "version": buffer.version,
        "verdict": report.verdict().as_str(),
        "functions": report.functions.iter().map(function).collect::<Value>(),
        "stats": output::json::statistics(&snapshot.checker.statistics()),
    })
}
