//! The JSON report. Lines and columns start at 1, and columns count characters.

use ide::{
    Binding, Columns, Diagnostic, Document, Edit, FunctionReport, Related, Suggestion, TextRange,
    Trial,
};
use serde_json::{Value, json};
use verify::Statistics;

use super::{CheckedFile, Run, path_from};

pub(super) fn report(run: &Run) -> Value {
    let mut stats = statistics(&run.statistics);
    stats["seconds"] = json!(run.elapsed.as_secs_f64());
    stats["explanation_seconds"] = json!(run.explaining.as_secs_f64());
    json!({
        "version": 1,
        "files": run.files.iter().map(file).collect::<Value>(),
        "stats": stats,
    })
}

pub(crate) fn statistics(statistics: &Statistics) -> Value {
    json!({
        "solver_queries": statistics.solver_queries,
        "units_solved": statistics.units_solved,
        "units_cached": statistics.units_cached,
        "side_queries": statistics.side_queries,
        "solver_seconds": statistics.solver_time.as_secs_f64(),
    })
}

fn file(file: &CheckedFile) -> Value {
    let report = &file.report;
    let function = |it: &FunctionReport| json!({"name": it.name, "status": it.status.as_str()});
    json!({
        "path": file.path.to_string_lossy(),
        "verdict": report.verdict().as_str(),
        "functions": report.functions.iter().map(function).collect::<Value>(),
        "diagnostics": report.diagnostics.iter().map(|it| diagnostic(file, it)).collect::<Value>(),
    })
}

fn diagnostic(file: &CheckedFile, diagnostic: &Diagnostic) -> Value {
    let related = |Related { span, message }: &Related| {
        json!({
            "path": path_from(file, &span.document.origin),
            "range": range(&span.document, span.range),
            "message": message,
        })
    };
    let mut object = json!({
        "severity": diagnostic.severity().as_str(),
        "kind": diagnostic.kind.as_str(),
        "code": diagnostic.code.as_str(),
        "message": diagnostic.message,
        "function": diagnostic.function,
        "range": range(&file.report.document, diagnostic.range),
        "related": diagnostic.related.iter().map(related).collect::<Value>(),
        "goal": diagnostic.goal,
        "known": diagnostic.known,
        "suggestions": diagnostic.suggestions.iter().map(|it| suggestion(file, it)).collect::<Value>(),
    });
    if let Some(counterexample) = counterexample(diagnostic) {
        object["counterexample"] = counterexample;
    }
    if let Some(Trial::Passed { inputs }) = diagnostic.trial {
        object["inputs_tried"] = json!(inputs);
    }
    object
}

fn counterexample(diagnostic: &Diagnostic) -> Option<Value> {
    let binding = |it: &Binding| json!({"name": it.name, "value": it.value});
    let bindings: Vec<Value> = diagnostic.bindings().iter().map(binding).collect();
    match diagnostic.failing_call() {
        Some(call) => Some(json!({
            "status": "confirmed",
            "arguments": call.arguments,
            "bindings": bindings,
            "message": call.account,
        })),
        None if bindings.is_empty() => None,
        None => Some(json!({"status": "model", "bindings": bindings})),
    }
}

fn suggestion(file: &CheckedFile, suggestion: &Suggestion) -> Value {
    let edit = |Edit { span, text }: &Edit| {
        json!({
            "path": path_from(file, &span.document.origin),
            "range": range(&span.document, span.range),
            "text": text,
        })
    };
    json!({
        "message": suggestion.message,
        "edits": suggestion.edits.iter().map(edit).collect::<Value>(),
    })
}

pub(crate) fn range(document: &Document, range: TextRange) -> Value {
    let [start, end] = [range.start(), range.end()].map(|offset| {
        let position = document.position(offset, Columns::Characters);
        json!({"line": position.line + 1, "column": position.column + 1})
    });
    json!({"start": start, "end": end})
}
