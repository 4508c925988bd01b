//! The server's own requests: goals, the trusted base and the solver's script.

use std::fs;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use serde::Deserialize;
use serde_json::{Value, json};
use tower_lsp::lsp_types::{TextDocumentIdentifier, TextDocumentPositionParams};
use verify::{Options, Solver, Verifier};

use super::{Answer, or_none};
use crate::server::snapshot::Snapshot;
use crate::server::{convert, status};

/// A query that takes longer is the last in its script.
const LONGEST_SCRIPT_TIME: Duration = Duration::from_secs(10);

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(in crate::server) struct DocumentParams {
    text_document: TextDocumentIdentifier,
}

/// Runs the solver, so it is called once the snapshot is dropped.
pub(in crate::server) type ScriptWriter =
    Box<dyn FnOnce(Option<&Path>) -> anyhow::Result<Value> + Send>;

pub(in crate::server) fn goal(
    snapshot: &Snapshot,
    at: TextDocumentPositionParams,
) -> Answer<Value> {
    let (path, document, offset) =
        or_none!(snapshot.place(&at).filter(|it| !snapshot.is_quiet(it.0)));
    let state = or_none!(snapshot.analysis.proof_state(&snapshot.checker, path, offset)?);
    let goals = state.goals.iter().map(|goal| {
        let range = convert::range(document, goal.range);
        json!({"range": range, "goal": goal.text, "proved": goal.is_proved})
    });
    let bindings = state.bindings.iter().map(|(name, ty)| json!({"name": name, "type": ty}));
    snapshot.reports.wait(&snapshot.analysis, path)?;
    let function = snapshot.reports.function(path, state.range);
    Ok(Some(json!({
        "function": state.function,
        "status": function.map_or(status::VERIFYING, |it| it.status.as_str()),
        "goals": goals.collect::<Value>(),
        "known": state.known,
        "bindings": bindings.collect::<Value>(),
    })))
}

pub(in crate::server) fn trusted_base(
    snapshot: &Snapshot,
    parameters: DocumentParams,
) -> Answer<Vec<Value>> {
    let (path, _) = or_none!(snapshot.buffer(&parameters.text_document));
    let entries = snapshot.analysis.audit(path)?.into_iter().filter_map(|(trusted, finding)| {
        Some(json!({
            "name": trusted.name,
            "kind": trusted.kind.as_str(),
            "location": snapshot.location(&trusted.span)?,
            "usedBy": trusted.used_by,
            "status": finding.status(),
            "detail": finding.detail(),
        }))
    });
    Ok(Some(entries.collect()))
}

/// The unit is solved afresh by a process of its own, since a cached verdict has no script.
pub(in crate::server) fn smt_query(
    snapshot: &Snapshot,
    at: TextDocumentPositionParams,
) -> Answer<ScriptWriter> {
    let (path, _, offset) = or_none!(snapshot.place(&at));
    let (function, system) = or_none!(snapshot.analysis.system_at(path, offset)?);
    Ok(Some(Box::new(move |solver| {
        let folder = tempfile::tempdir()?;
        let options = Options {
            jobs: 1,
            timeout: Some(LONGEST_SCRIPT_TIME),
            cache_folder: None,
            dump_folder: Some(folder.path().to_owned()),
        };
        let verifier = Verifier::new(Solver::discover(solver)?, options);
        // The script is wanted whatever the verdict.
        verifier.start(Arc::clone(&system)).wait().ok();
        let scripts = fs::read_dir(folder.path())?.flatten();
        let scripts = scripts.filter_map(|entry| fs::read_to_string(entry.path()).ok());
        let script = match verifier.statistics().solver_queries {
            0 => format!("; `{function}` needs no query.\n"),
            _ => scripts.max_by_key(String::len).unwrap_or_default(),
        };
        Ok(json!({"function": function, "script": script}))
    })))
}
