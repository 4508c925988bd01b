//! The server's own requests: goals, the trusted base and the solver's script.

use std::fs;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use tower_lsp::lsp_types::{Location, Range, TextDocumentIdentifier, TextDocumentPositionParams};
use verify::{Options, Solver, Verifier};

use super::{Answer, or_none};
use crate::server::snapshot::Snapshot;
use crate::server::{convert, status};

/// After this time the solver is stopped, and the script ends with the query that it was on.
const LONGEST_SCRIPT_TIME: Duration = Duration::from_secs(10);

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(in crate::server) struct DocumentParams {
    text_document: TextDocumentIdentifier,
}

/// The result of `liquid-analyzer/goal`.
#[derive(Serialize)]
pub(in crate::server) struct ProofState {
    function: String,
    status: &'static str,
    goals: Vec<Goal>,
    known: Vec<String>,
    bindings: Vec<Binding>,
}

#[derive(Serialize)]
struct Goal {
    range: Range,
    goal: String,
    proved: bool,
}

#[derive(Serialize)]
struct Binding {
    name: String,
    #[serde(rename = "type")]
    ty: String,
}

/// An element of the result of `liquid-analyzer/trustedBase`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(in crate::server) struct Trusted {
    name: String,
    kind: &'static str,
    location: Location,
    used_by: Vec<String>,
    status: &'static str,
    detail: String,
}

/// The result of `liquid-analyzer/smtQuery`.
#[derive(Serialize)]
pub(in crate::server) struct SmtQuery {
    function: String,
    script: String,
}

/// Runs the solver. It is called after the snapshot is dropped, since a snapshot blocks edits.
pub(in crate::server) type ScriptWriter =
    Box<dyn FnOnce(Option<&Path>) -> anyhow::Result<SmtQuery> + Send>;

pub(in crate::server) fn goal(
    snapshot: &Snapshot,
    at: TextDocumentPositionParams,
) -> Answer<ProofState> {
    let (path, document, offset) =
        or_none!(snapshot.place(&at).filter(|(path, ..)| !snapshot.is_quiet(path)));
    let state = or_none!(snapshot.analysis.proof_state(&snapshot.checker, path, offset)?);
    let goals = state.goals.into_iter().map(|goal| Goal {
        range: convert::range(document, goal.range),
        goal: goal.text,
        proved: goal.is_proved,
    });
    snapshot.reports.wait(&snapshot.analysis, path)?;
    let report = snapshot.reports.function(path, state.range);
    Ok(Some(ProofState {
        function: state.function,
        status: report.map_or(status::VERIFYING, |report| report.status.as_str()),
        goals: goals.collect(),
        known: state.known,
        bindings: state.bindings.into_iter().map(|(name, ty)| Binding { name, ty }).collect(),
    }))
}

pub(in crate::server) fn trusted_base(
    snapshot: &Snapshot,
    parameters: DocumentParams,
) -> Answer<Vec<Trusted>> {
    let (path, _) = or_none!(snapshot.buffer(&parameters.text_document));
    let entries = snapshot.analysis.audit(path)?.into_iter().filter_map(|(trusted, finding)| {
        Some(Trusted {
            name: trusted.name,
            kind: trusted.kind.as_str(),
            location: snapshot.location(&trusted.span)?,
            used_by: trusted.used_by,
            status: finding.status(),
            detail: finding.detail(),
        })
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
        Ok(SmtQuery { function, script })
    })))
}
