//! Publishes diagnostics.

use ide::{Code, Diagnostic, ProblemKind, Severity};
use serde::Serialize;
use tower_lsp::lsp_types::notification::PublishDiagnostics;
use tower_lsp::lsp_types::{self as lsp, PublishDiagnosticsParams, Url};

use super::buffer::Buffer;
use super::convert;
use super::editor::Editor;
use super::snapshot::Snapshot;

pub(super) fn clear(editor: &Editor, uri: Url) {
    editor.notify::<PublishDiagnostics>(PublishDiagnosticsParams::new(uri, Vec::new(), None));
}

pub(super) fn publish(snapshot: &Snapshot, buffer: &Buffer, diagnostics: &[Diagnostic]) {
    let is_shown = |diagnostic: &&Diagnostic| {
        diagnostic.omission.is_none()
            && !(snapshot.settings.hide_haskell_errors && is_haskell(diagnostic))
    };
    let shown =
        diagnostics.iter().filter(is_shown).map(|diagnostic| convert(snapshot, buffer, diagnostic));
    let parameters =
        PublishDiagnosticsParams::new(buffer.uri.clone(), shown.collect(), Some(buffer.version));
    snapshot.editor.notify::<PublishDiagnostics>(parameters);
}

pub(super) fn convert(
    snapshot: &Snapshot,
    buffer: &Buffer,
    diagnostic: &Diagnostic,
) -> lsp::Diagnostic {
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
        data: serde_json::to_value(data(buffer, diagnostic)).ok(),
        ..lsp::Diagnostic::default()
    }
}

/// Whether GHC reports it too. GHC knows nothing of a hole's goal.
fn is_haskell(diagnostic: &Diagnostic) -> bool {
    matches!(diagnostic.kind, ProblemKind::Syntax | ProblemKind::Name | ProblemKind::Type)
        && diagnostic.code != Code::Hole
}

/// The `data` of a diagnostic, from which a client can draw its counterexample in the text.
#[derive(Serialize)]
struct Data<'a> {
    kind: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<Counterexample<'a>>,
}

#[derive(Serialize)]
#[serde(tag = "status", rename_all = "lowercase")]
enum Counterexample<'a> {
    Confirmed { arguments: &'a [String], bindings: Vec<Binding> },
    Model { bindings: Vec<Binding> },
}

#[derive(Serialize)]
struct Binding {
    name: String,
    value: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    range: Option<lsp::Range>,
}

fn data<'a>(buffer: &Buffer, diagnostic: &'a Diagnostic) -> Data<'a> {
    let binding = |ide::Binding { name, value, range }| Binding {
        name,
        value,
        range: range.map(|range| convert::range(&buffer.document, range)),
    };
    let bindings: Vec<_> = diagnostic.bindings().into_iter().map(binding).collect();
    let counterexample = match diagnostic.failing_call() {
        Some(call) => Some(Counterexample::Confirmed { arguments: &call.arguments, bindings }),
        None => (!bindings.is_empty()).then_some(Counterexample::Model { bindings }),
    };
    Data { kind: diagnostic.kind.as_str(), counterexample }
}
