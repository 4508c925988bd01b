//! Publishes diagnostics.

use ide::{Binding, Code, Diagnostic, ProblemKind, Severity};
use serde_json::{Value, json};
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
        data: Some(data(buffer, diagnostic)),
        ..lsp::Diagnostic::default()
    }
}

/// Whether GHC reports it too. GHC knows nothing of a hole's goal.
fn is_haskell(diagnostic: &Diagnostic) -> bool {
    matches!(diagnostic.kind, ProblemKind::Syntax | ProblemKind::Name | ProblemKind::Type)
        && diagnostic.code != Code::Hole
}

fn data(buffer: &Buffer, diagnostic: &Diagnostic) -> Value {
    let binding = |Binding { name, value, range }: &Binding| {
        let mut binding = json!({"name": name, "value": value});
        if let Some(range) = range {
            binding["range"] = json!(convert::range(&buffer.document, *range));
        }
        binding
    };
    let bindings: Vec<Value> = diagnostic.bindings().iter().map(binding).collect();
    let mut data = json!({"kind": diagnostic.kind.as_str()});
    if let Some(call) = diagnostic.failing_call() {
        data["counterexample"] =
            json!({"status": "confirmed", "arguments": call.arguments, "bindings": bindings});
    } else if !bindings.is_empty() {
        data["counterexample"] = json!({"status": "model", "bindings": bindings});
    }
    data
}
