//! Checks files: generates their units' constraints in parallel, while the solver works on those
//! that are ready.
//!
//! `plan.rs` lists the tasks, the threads of `crew.rs` perform them, and `gather.rs` turns what they
//! and the solver find into reports.

mod counterexample;
mod crew;
pub(crate) mod demand;
mod expectation;
mod findings;
mod gather;
mod plan;
mod solver_choice;
mod throttle;
mod unit;
pub(crate) mod vacuity;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc;

use hir::{Db, Options, TextSize};

use self::crew::Crew;
use self::findings::Findings;
use self::gather::gather;
use self::plan::{Plan, Task};
use crate::budget::Watchdog;
use crate::interruption::catch;
use crate::{Analysis, Checker, FileReport, FunctionReport, Interruption, Status, parallel};

#[derive(Clone, Debug, Default)]
pub struct Request {
    /// The most urgent first.
    pub paths: Vec<PathBuf>,
    /// A place in the first file, whose unit goes before all others.
    pub focus: Option<TextSize>,
    pub wants_partial_reports: bool,
    /// No later check will come that could reuse the work of this one.
    pub is_last: bool,
}

/// Files are given by their position in the [`Request`].
pub enum Progress<'a> {
    Advanced {
        done: usize,
        total: usize,
    },
    /// Everything but the units that the solver is still working on.
    Partial {
        file: usize,
        report: &'a FileReport,
    },
    Complete {
        file: usize,
        report: &'a FileReport,
    },
}

impl Checker {
    /// One report for each path. Blocks until the solver is done or the workspace changes.
    pub fn check(
        &self,
        analysis: &Analysis,
        request: &Request,
        listener: &dyn Fn(Progress<'_>),
    ) -> Result<Vec<FileReport>, Interruption> {
        let run = |watchdog: &Watchdog| {
            let Plan { files, tasks } = Plan::of(self, analysis, watchdog, request);
            self.keep_jobs_of(&tasks.iter().filter_map(|task| task.unit).collect());
            let (sender, events) = mpsc::channel();
            let crew = Crew::new(self, watchdog, sender);
            let perform = |analysis: &Analysis, task: &Task| crew.perform(analysis, *task);
            parallel::alongside(analysis, self.threads(), &tasks, perform, || {
                gather(self, analysis, watchdog, request, files, &events, listener)
            })
        };
        catch(|| analysis.watched(run))
    }
}

impl Analysis {
    /// The error for a `--check-var` of a package or of the environment that none of the files has.
    pub fn unknown_checked_function(
        &self,
        paths: &[PathBuf],
    ) -> Result<Option<String>, Interruption> {
        catch(|| {
            let given = paths.iter().map(|path| self.db.file(path).settings(&self.db));
            let names: BTreeSet<_> =
                given.flat_map(|settings| Options::of(settings).checked_functions).collect();
            names.iter().find_map(|name| {
                let modules: Vec<_> = paths.iter().map(|path| self.module(path)).collect();
                hir::unknown_function(&self.db, &modules, name)
            })
        })
    }

    /// The functions that a check of the file reports on, all as yet unchecked.
    pub fn functions(&self, path: &Path) -> Result<Vec<FunctionReport>, Interruption> {
        catch(|| {
            let (db, module) = (&self.db, self.module(path));
            let findings = Findings::record(self, module, &[], |recorder| {
                let members = refine::units(db, module).iter().flat_map(|unit| unit.members(db));
                members.for_each(|member| recorder.function(*member, Status::Unchecked));
            });
            findings.report(self.document(module)).functions
        })
    }
}
