//! The audit as JSON.

use ide::Binding;
use ide::audit::Finding;
use serde_json::{Value, json};

use super::Entry;
use crate::output::json::range;

pub(super) fn report(entries: &[Entry]) -> Value {
    json!({"version": 1, "trusted": entries.iter().map(entry).collect::<Value>()})
}

fn entry(Entry { path, trusted, finding }: &Entry) -> Value {
    let mut object = json!({
        "name": trusted.name,
        "path": path,
        "range": range(&trusted.span.document, trusted.span.range),
        "kind": trusted.kind.as_str(),
        "used_by": trusted.used_by,
        "status": finding.status(),
        "counterexample": null,
    });
    match finding {
        Finding::Refuted(call) => {
            let binding = |it: &Binding| json!({"name": it.name, "value": it.value});
            object["counterexample"] = json!({
                "status": "confirmed",
                "arguments": call.arguments,
                "bindings": call.bindings.iter().map(binding).collect::<Value>(),
                "message": call.account,
            });
        }
        Finding::Tested { inputs } => object["inputs_tried"] = json!(inputs),
        Finding::Untestable { reason } => object["reason"] = json!(reason),
    }
    object
}
