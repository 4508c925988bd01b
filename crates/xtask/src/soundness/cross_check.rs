//! Looks for an input on which a verified function fails, with the checker's own evaluator.
//!
//! The verdicts come from the executable under test, and the evaluator from this build. A failure
//! that nothing trusted explains is a bug in one of the two.

mod excuse;

use std::collections::BTreeMap;
use std::fmt;
use std::fs;
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Result, anyhow};
use eval::{Aim, Budget, Experiment, Machine, Model, Unfinished, Verdict};
use hir::{Database, Db, FileSettings, Loader, ValueId, ValueKind};
use spec::{Role, Status};

use super::checker::FileReport;
use super::corpus::{Corpus, is_verified};
use super::workers;

const BUDGET: Budget = Budget { inputs: 300, steps: 400_000 };

/// Runs the functions of one corpus.
pub(super) struct Examiner<'a> {
    corpus: &'a Corpus<'a>,
    db: Database,
}

/// A verified function that went wrong.
pub(super) struct Failure {
    pub(super) function: String,
    pub(super) account: String,
    /// The unproved thing that may be to blame.
    pub(super) excuse: Option<String>,
}

/// What became of the verified functions.
#[derive(Default)]
pub(super) struct Counts {
    held: usize,
    inputs: usize,
    failed: usize,
    excused: usize,
    /// Those that have no contract of their own, and run only when others call them.
    inferred: usize,
    /// By reason.
    untestable: BTreeMap<&'static str, usize>,
}

pub(super) struct Disk {
    pub(super) import_folders: Vec<PathBuf>,
}

impl Loader for Disk {
    fn read(&self, path: &Path) -> Option<String> {
        let bytes = fs::read(path).ok()?;
        Some(String::from_utf8_lossy(&bytes).trim_start_matches('\u{FEFF}').to_owned())
    }

    fn settings(&self, _: &Path) -> FileSettings {
        FileSettings { import_directories: self.import_folders.clone(), ..FileSettings::default() }
    }
}

pub(super) fn run(corpus: &Corpus<'_>) -> Result<Vec<String>> {
    let shares = workers::share(corpus.reports.iter(), |reports| {
        let (examiner, mut counts, mut failures) =
            (Examiner::new(corpus), Counts::default(), Vec::new());
        for report in reports {
            let found = examiner.examine(report, &mut counts)?;
            failures.extend(found.into_iter().map(|failure| (&report.path, failure)));
        }
        Ok((counts, failures))
    })?;
    let (mut counts, mut failures) = (Counts::default(), Vec::new());
    for (counted, found) in shares {
        counts.add(counted);
        failures.extend(found);
    }

    println!("cross-check: {} files\n  {counts}", corpus.reports.len());
    for (reason, count) in &counts.untestable {
        println!("    {count:4} {reason}");
    }
    failures.sort_by_key(|(path, _)| *path);
    let mut problems = Vec::new();
    for (path, Failure { function, account, excuse }) in failures {
        let place = format!("{}: `{function}` is verified", path.display());
        match excuse {
            None => problems.push(format!("UNSOUND: {place}, but {account}")),
            Some(excuse) => println!("  excused: {place} from {excuse}, and {account}"),
        }
    }
    Ok(problems)
}

impl<'a> Examiner<'a> {
    /// It needs the deep stack of one of the [`workers`].
    pub(super) fn new(corpus: &'a Corpus<'a>) -> Examiner<'a> {
        let disk = Disk { import_folders: corpus.import_folders.clone() };
        Examiner { corpus, db: Database::new(Arc::new(disk)) }
    }

    pub(super) fn examine(&self, report: &FileReport, counts: &mut Counts) -> Result<Vec<Failure>> {
        let mut failures = Vec::new();
        for value in self.verified(report) {
            if is_inferred(&self.db, value) {
                counts.inferred += 1;
                continue;
            }
            let function = value.name(&self.db).to_string();
            let searched = panic::catch_unwind(AssertUnwindSafe(|| self.search(value)));
            let (verdict, unfinished) = searched.map_err(|_| {
                anyhow!("the evaluator panicked on `{function}` of {}", report.path.display())
            })?;
            match verdict {
                Verdict::Passed(inputs) => {
                    counts.held += 1;
                    counts.inputs += inputs;
                }
                Verdict::Untestable(reason) => *counts.untestable.entry(reason).or_default() += 1,
                Verdict::Failed(found) | Verdict::Latent(found) => {
                    let excuse = excuse::find(&self.db, self.corpus, value, unfinished)?;
                    *(if excuse.is_some() { &mut counts.excused } else { &mut counts.failed }) += 1;
                    failures.push(Failure { function, account: found.account, excuse });
                }
            }
        }
        Ok(failures)
    }

    /// For a failure that was seen elsewhere, in a run of which nothing more is known.
    pub(super) fn excuse(&self, report: &FileReport, function: &str) -> Result<Option<String>> {
        let mut namesakes = self.verified(report);
        namesakes.retain(|value| value.name(&self.db) == function);
        let excuses = namesakes.into_iter().filter_map(|value| {
            excuse::find(&self.db, self.corpus, value, Unfinished::UNKNOWN).transpose()
        });
        excuses.take(1).last().transpose()
    }

    /// The name of each verified function that has a contract of its own.
    pub(super) fn contracted(&self, report: &FileReport) -> Vec<String> {
        let values = self.verified(report).into_iter();
        let values = values.filter(|value| !is_inferred(&self.db, *value));
        values.map(|value| value.name(&self.db).to_string()).collect()
    }

    fn verified(&self, report: &FileReport) -> Vec<ValueId> {
        let db = &self.db;
        let values = hir::values(db, db.file(&report.path)).iter().copied();
        values.filter(|value| value.has_body(db) && is_verified(report, value.name(db))).collect()
    }

    fn search(&self, function: ValueId) -> (Verdict, Unfinished) {
        let db = &self.db;
        let Some(mut machine) = Machine::new(db, function.file(db)) else {
            return (Verdict::Untestable("the library is broken"), Unfinished::UNKNOWN);
        };
        let (ty, aim) = (&refine::checked_type(db, function), &Aim::Anything(function));
        let experiment = Experiment { function, ty, aim, model: Model::default() };
        match machine.refute(&experiment, BUDGET) {
            failed @ (Verdict::Failed(_) | Verdict::Latent(_)) => (failed, machine.sweep()),
            other => (other, Unfinished::default()),
        }
    }
}

/// Whether the function's precondition is inferred from its callers.
fn is_inferred(db: &dyn Db, value: ValueId) -> bool {
    let module = value.file(db);
    let signature = spec::signature(db, module, value);
    value.kind(db) == ValueKind::Function
        && !hir::is_exported(db, value)
        && (signature.status == Status::Absent || signature.ty.has_holes())
        && matches!(spec::role(db, module, value), None | Some(Role::Opaque))
}

impl Counts {
    pub(super) fn add(&mut self, other: Counts) {
        self.held += other.held;
        self.inputs += other.inputs;
        self.failed += other.failed;
        self.excused += other.excused;
        self.inferred += other.inferred;
        for (reason, count) in other.untestable {
            *self.untestable.entry(reason).or_default() += count;
        }
    }
}

impl fmt::Display for Counts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Counts { held, inputs, failed, excused, inferred, untestable } = self;
        let untestable: usize = untestable.values().sum();
        write!(
            f,
            "{held} verified functions hold on {inputs} inputs, {failed} fail, {excused} fail with \
             an excuse, {inferred} have no contract of their own, and {untestable} cannot be run"
        )
    }
}
