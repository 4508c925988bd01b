//! Prints the result of a run, in each format.

pub(crate) mod human;
pub(crate) mod json;
mod sarif;
mod tally;

use std::borrow::Cow;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::time::Duration;

use ide::{Diagnostic, FileReport, Origin, Verdict};
use serde::{Deserialize, Serialize};
use serde_json::{Value, to_value};
use verify::Statistics;

use crate::arguments::Format;
use crate::paths::shortened;

pub(crate) struct Run {
    pub(crate) files: Vec<CheckedFile>,
    /// How many entries of the baselines no longer occur.
    pub(crate) stale_entries: usize,
    /// Lists the errors of exported functions first, since other modules can trigger those.
    pub(crate) puts_exported_first: bool,
    pub(crate) cost: Cost,
}

pub(crate) struct CheckedFile {
    /// As the user spelled it.
    pub(crate) path: PathBuf,
    pub(crate) module: String,
    pub(crate) report: FileReport,
    /// Only for SARIF: a fingerprint of each diagnostic, which survives unrelated edits.
    pub(crate) identities: Vec<String>,
}

impl Run {
    pub(crate) fn verdict(&self) -> Verdict {
        self.files.iter().map(|file| file.report.verdict()).max().unwrap_or(Verdict::Safe)
    }

    /// What the verdict would be if only the reported diagnostics counted.
    pub(crate) fn reported_verdict(&self) -> Verdict {
        let reported = self.files.iter().flat_map(|file| file.report.reported());
        reported.map(Diagnostic::verdict).max().unwrap_or(Verdict::Safe)
    }

    /// The reported diagnostics of some of its files, in the order in which they are printed.
    fn reported<'a>(&self, files: &'a [CheckedFile]) -> Vec<(&'a CheckedFile, &'a Diagnostic)> {
        let of_file =
            |file: &'a CheckedFile| file.report.reported().map(move |found| (file, found));
        let mut reported: Vec<_> = files.iter().flat_map(of_file).collect();
        if self.puts_exported_first {
            reported.sort_by_key(|(_, diagnostic)| {
                let is_hidden =
                    diagnostic.failing_call().is_some_and(|call| call.uses_hidden_constructor);
                (is_hidden, !diagnostic.is_in_exported_function)
            });
        }
        reported
    }
}

/// A report without the figures that differ from run to run, so that it can be stored and printed
/// again. Going through a `Value` also sorts the keys of each object.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Rendered {
    /// It stops inside the last line, just before the elapsed time.
    Human(String),
    Json(Value),
    Sarif(Value),
}

/// What a run took.
#[derive(Default)]
pub(crate) struct Cost {
    pub(crate) statistics: Statistics,
    pub(crate) elapsed: Duration,
    /// The part of it that went into counterexamples and suggestions.
    pub(crate) explaining: Duration,
}

impl Rendered {
    pub(crate) fn of(run: &Run, format: Format) -> io::Result<Rendered> {
        Ok(match format {
            Format::Human => {
                let mut text = Vec::new();
                human::write(run, &mut text)?;
                Rendered::Human(String::from_utf8(text).map_err(io::Error::other)?)
            }
            Format::Json => Rendered::Json(to_value(json::Report::of(run))?),
            Format::Sarif => Rendered::Sarif(to_value(sarif::log(run))?),
        })
    }

    pub(crate) fn print(self, cost: &Cost) -> io::Result<()> {
        let print_json = |value: Value| {
            let mut out = BufWriter::new(io::stdout().lock());
            writeln!(out, "{value:#}").and_then(|()| out.flush())
        };
        ignore_closed_pipe(match self {
            Rendered::Human(text) => {
                writeln!(anstream::stdout().lock(), "{text}{:.2} s)", cost.elapsed.as_secs_f64())
            }
            Rendered::Json(mut report) => {
                report["stats"] = to_value(json::Stats::of(cost))?;
                print_json(report)
            }
            Rendered::Sarif(log) => print_json(log),
        })
    }
}

/// A reader such as `head` may leave early, which must not change the exit status.
pub(crate) fn ignore_closed_pipe(result: io::Result<()>) -> io::Result<()> {
    result.or_else(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Ok(()),
        _ => Err(error),
    })
}

/// How to name a file that a diagnostic of `file` points into.
fn path_from<'a>(file: &'a CheckedFile, origin: &'a Origin) -> Cow<'a, str> {
    match origin {
        _ if *origin == file.report.document.origin => file.path.to_string_lossy(),
        Origin::File(path) => shortened(path).to_string_lossy(),
        Origin::Library(path) => format!("<library>/{}", path.display()).into(),
    }
}
