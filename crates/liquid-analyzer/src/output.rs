//! Prints the result of a run, in each format.

pub(crate) mod human;
pub(crate) mod json;
mod sarif;
mod tally;

use std::borrow::Cow;
use std::env;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use ide::{Diagnostic, FileReport, Origin, Verdict};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use verify::Statistics;

use crate::arguments::Format;

pub(crate) struct Run {
    pub(crate) files: Vec<CheckedFile>,
    /// How many entries of the baselines no longer occur.
    pub(crate) stale_entries: usize,
    /// A failing call of an exported function is one that other code can make.
    pub(crate) puts_exported_first: bool,
    pub(crate) cost: Cost,
}

pub(crate) struct CheckedFile {
    /// As the user spelled it.
    pub(crate) path: PathBuf,
    pub(crate) module: String,
    pub(crate) report: FileReport,
    /// For SARIF alone: a lasting name for each of the report's diagnostics.
    pub(crate) identities: Vec<String>,
}

impl Run {
    fn verdict(&self) -> Verdict {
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
            reported.sort_by_key(|(_, diagnostic)| !diagnostic.is_in_exported_function);
        }
        reported
    }
}

/// A report without the figures that differ from run to run.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum Rendered {
    /// It ends where the time belongs.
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
            Format::Json => Rendered::Json(json::report(run)),
            Format::Sarif => Rendered::Sarif(sarif::log(run)),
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
                report["stats"] = json::cost(cost);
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

/// The path from the current folder, if the file is inside it.
pub(crate) fn shortened(path: &Path) -> &Path {
    env::current_dir().ok().and_then(|folder| path.strip_prefix(folder).ok()).unwrap_or(path)
}

/// How to name a file that a diagnostic of `file` points into.
fn path_from<'a>(file: &'a CheckedFile, origin: &'a Origin) -> Cow<'a, str> {
    match origin {
        _ if *origin == file.report.document.origin => file.path.to_string_lossy(),
        Origin::File(path) => shortened(path).to_string_lossy(),
        Origin::Library(path) => format!("<library>/{}", path.display()).into(),
    }
}
