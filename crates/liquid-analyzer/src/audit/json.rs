//! The audit as JSON.

use ide::audit::Finding;
use serde::Serialize;

use super::entry::Entry;
use crate::output::json::{Counterexample, Range};

#[derive(Serialize)]
pub(super) struct Report<'a> {
    version: u32,
    trusted: Vec<Trusted<'a>>,
}

impl Report<'_> {
    pub(super) fn of(entries: &[Entry]) -> Report<'_> {
        Report { version: 1, trusted: entries.iter().map(Trusted::of).collect() }
    }
}

#[derive(Serialize)]
struct Trusted<'a> {
    name: &'a str,
    path: &'a str,
    range: Range,
    kind: &'a str,
    used_by: &'a [String],
    status: &'a str,
    counterexample: Option<Counterexample<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    inputs_tried: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<&'a str>,
}

impl Trusted<'_> {
    fn of(Entry { path, trusted, finding }: &Entry) -> Trusted<'_> {
        let (counterexample, inputs_tried, reason) = match finding {
            Finding::Refuted(call) => (Some(Counterexample::confirmed(call)), None, None),
            Finding::Tested { inputs } => (None, Some(*inputs), None),
            Finding::Untestable { reason } => (None, None, Some(reason.as_str())),
        };
        Trusted {
            name: &trusted.name,
            path,
            range: Range::of(&trusted.span.document, trusted.span.range),
            kind: trusted.kind.as_str(),
            used_by: &trusted.used_by,
            status: finding.status(),
            counterexample,
            inputs_tried,
            reason,
        }
    }
}
