//! The JSON report. Lines and columns start at 1, and columns count characters.

use std::sync::Arc;

use ide::audit::Assumption;
use ide::{
    Binding, Columns, Diagnostic, Document, Edit, FunctionReport, Omission, Related, Severity,
    Span, Suggestion, TextRange, Trial,
};
use serde_json::{Value, json};
use verify::Statistics;

use super::tally::Tally;
use super::{CheckedFile, Cost, Run, path_from};

pub(super) fn cost(cost: &Cost) -> Value {
    let mut stats = statistics(&cost.statistics);
    stats["seconds"] = json!(cost.elapsed.as_secs_f64());
    stats["explanation_seconds"] = json!(cost.explaining.as_secs_f64());
    stats
}

/// Without its `stats`.
pub(super) fn report(run: &Run) -> Value {
    json!({
        "version": 1,
        "files": run.files.iter().map(|checked| file(run, checked)).collect::<Value>(),
        "summary": summary(run),
    })
}

pub(super) fn summary(run: &Run) -> Value {
    let tally = Tally::of(run);
    let kinds = tally.by_kind().into_iter();
    let kinds =
        kinds.map(|((kind, code), count)| json!({"kind": kind, "code": code, "count": count}));
    let modules = tally.by_module().into_iter().map(|(file, count)| {
        json!({"module": file.module, "path": file.path.to_string_lossy(), "count": count})
    });
    json!({
        "errors": tally.of_severity(Severity::Error),
        "warnings": tally.of_severity(Severity::Warning),
        "resting_on_assumptions": tally.resting_on_assumptions(),
        "left_out": left_out(tally),
        "stale_baseline_entries": run.stale_entries,
        "by_kind": kinds.collect::<Value>(),
        "by_module": modules.collect::<Value>(),
    })
}

fn left_out(tally: Tally<'_>) -> Value {
    json!({
        "baseline": tally.left_out(Omission::Recorded),
        "unconfirmed": tally.left_out(Omission::Unconfirmed),
        "repeated": tally.left_out(Omission::Repeated),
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

fn file(run: &Run, file: &CheckedFile) -> Value {
    let (report, alone) = (&file.report, std::slice::from_ref(file));
    let reported = run.reported(alone);
    let mut object = json!({
        "path": file.path.to_string_lossy(),
        "verdict": report.verdict().as_str(),
        "functions": report.functions.iter().map(|it| function(file, it)).collect::<Value>(),
        "diagnostics": reported.iter().map(|(_, it)| diagnostic(file, it)).collect::<Value>(),
    });
    if reported.len() < report.diagnostics.len() {
        object["left_out"] = left_out(Tally(alone));
    }
    object
}

fn function(file: &CheckedFile, function: &FunctionReport) -> Value {
    let assumption = |assumption: &Arc<Assumption>| {
        let mut object = place(file, &assumption.span);
        object["name"] = json!(assumption.name);
        object["kind"] = json!(assumption.kind.as_str());
        object
    };
    let mut object = json!({"name": function.name, "status": function.status.as_str()});
    if !function.assumptions.is_empty() {
        object["rests_on"] = function.assumptions.iter().map(assumption).collect();
    }
    object
}

fn place(file: &CheckedFile, span: &Span) -> Value {
    json!({"path": path_from(file, &span.document.origin), "range": range(&span.document, span.range)})
}

fn diagnostic(file: &CheckedFile, diagnostic: &Diagnostic) -> Value {
    let related = |Related { span, message }: &Related| {
        let mut object = place(file, span);
        object["message"] = json!(message);
        object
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
    if !diagnostic.repeats.is_empty() {
        object["repeats"] = diagnostic.repeats.iter().map(|span| place(file, span)).collect();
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
        "alternative": suggestion.is_alternative,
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
