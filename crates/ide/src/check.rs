//! Checks files: generates their units' constraints in parallel, while the solver works on those
//! that are ready.

mod counterexample;
pub(crate) mod demand;
mod expectation;
mod findings;
mod solver_choice;
mod unit;
pub(crate) mod vacuity;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use hir::{Code, Db, Options, SourceFile, TextSize};
use refine::Unit;
use salsa::Database as _;
use verify::{Priority, Unchecked};

use self::findings::Findings;
use crate::goal::describe_hole;
use crate::interruption::{POLL_INTERVAL, catch, isolate};
use crate::{Analysis, Checker, FileReport, FunctionReport, Interruption, Status, parallel};

/// How long findings are held back in the hope that the whole file is soon done.
const PARTIAL_REPORT_INTERVAL: Duration = Duration::from_millis(250);

#[derive(Clone, Debug, Default)]
pub struct Request {
    /// The most urgent first.
    pub paths: Vec<PathBuf>,
    /// A place in the first file, whose unit goes before all others.
    pub focus: Option<TextSize>,
    pub wants_partial_reports: bool,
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

#[derive(Clone, Copy)]
struct Task {
    file: usize,
    module: SourceFile,
    /// Without one, the task is to gather the module's other problems.
    unit: Option<Unit>,
    priority: u64,
}

enum Event {
    Submitted(Task),
    Solved(Task, Unit, verify::Verdict),
    Found(Task, Findings),
}

struct FileCheck {
    module: SourceFile,
    findings: Findings,
    /// Tasks that are neither done nor with the solver.
    waiting: usize,
    unfinished: usize,
    has_news: bool,
}

impl Checker {
    /// One report for each path. Blocks until the solver is done or the workspace changes.
    pub fn check(
        &self,
        analysis: &Analysis,
        request: &Request,
        listener: &dyn Fn(Progress<'_>),
    ) -> Result<Vec<FileReport>, Interruption> {
        catch(|| {
            let (files, tasks) = self.plan(analysis, request);
            let (sender, events) = mpsc::channel();
            let perform = |analysis: &Analysis, task: &Task| self.perform(analysis, *task, &sender);
            parallel::alongside(analysis, self.threads(), &tasks, perform, || {
                gather(self, analysis, request, files, &events, listener)
            })
        })
    }

    fn plan(&self, analysis: &Analysis, request: &Request) -> (Vec<FileCheck>, Vec<Task>) {
        let list = |analysis: &Analysis, path: &PathBuf| {
            let module =
                isolate(|| analysis.module(path)).unwrap_or_else(|_| analysis.db.file(path));
            let units = || match hir::doubts(&analysis.db, module) {
                [] => refine::units(&analysis.db, module).to_vec(),
                _ => Vec::new(),
            };
            (module, isolate(units))
        };
        let (mut files, mut tasks) = (Vec::new(), Vec::new());
        let listed = parallel::map(analysis, self.threads(), &request.paths, list);
        for (file, (module, units)) in listed.into_iter().enumerate() {
            let findings = units.as_ref().err().map(|panic| Findings::of_crash(panic));
            let units = units.unwrap_or_default();
            let count = units.len() + 1;
            let priority = (request.paths.len() - file) as u64;
            let parts = units.into_iter().map(Some).chain([None]);
            tasks.extend(parts.map(|unit| Task { file, module, unit, priority }));
            let findings = findings.unwrap_or_default();
            files.push(FileCheck {
                module,
                findings,
                waiting: count,
                unfinished: count,
                has_news: true,
            });
        }
        if let Some(offset) = request.focus {
            bring_forward(&analysis.db, &mut tasks, offset);
        }
        self.keep_jobs_of(&tasks.iter().filter_map(|task| task.unit).collect());
        (files, tasks)
    }

    /// Sending fails only once the check is cancelled.
    fn perform(&self, analysis: &Analysis, task: Task, events: &Sender<Event>) {
        let send = |event| events.send(event).unwrap_or_default();
        match task.unit {
            None => send(Event::Found(task, Findings::of_module(analysis, task.module))),
            Some(unit) => {
                let system =
                    isolate(|| refine::unit_constraints(&analysis.db, unit).system.clone());
                let events = events.clone();
                let listener = move |verdict| _ = events.send(Event::Solved(task, unit, verdict));
                match system {
                    Err(panic) => listener(Err(Unchecked::Internal(panic))),
                    Ok(system) => {
                        let timeout = task.module.settings(&analysis.db).timeout;
                        self.submit(unit, system, Priority(task.priority), timeout, listener);
                    }
                }
            }
        }
        send(Event::Submitted(task));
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

/// Puts first the unit at `offset` in the first file.
fn bring_forward(db: &dyn Db, tasks: &mut [Task], offset: TextSize) {
    let position = isolate(|| {
        let value = hir::enclosing_value(db, tasks.first()?.module, offset)?;
        tasks
            .iter()
            .position(|task| task.unit.is_some_and(|unit| unit.members(db).contains(&value)))
    });
    if let Ok(Some(position)) = position {
        tasks[position].priority = u64::MAX;
        tasks[..=position].rotate_right(1);
    }
}

fn gather(
    checker: &Checker,
    analysis: &Analysis,
    request: &Request,
    mut files: Vec<FileCheck>,
    events: &Receiver<Event>,
    listener: &dyn Fn(Progress<'_>),
) -> Vec<FileReport> {
    let total = files.iter().map(|file| file.unfinished).sum();
    let mut reports = vec![None; files.len()];
    let (mut done, mut last_partial) = (0, Instant::now());
    while done < total {
        analysis.db.unwind_if_revision_cancelled();
        if request.wants_partial_reports && last_partial.elapsed() > PARTIAL_REPORT_INTERVAL {
            last_partial = Instant::now();
            for (file, check) in files.iter_mut().enumerate() {
                if check.waiting == 0 && check.unfinished > 0 && std::mem::take(&mut check.has_news)
                {
                    listener(Progress::Partial {
                        file,
                        report: &check.report(analysis, &request.paths[file]),
                    });
                }
            }
        }
        let (task, findings) = match events.recv_timeout(POLL_INTERVAL) {
            Ok(Event::Found(task, findings)) => (task, findings),
            Ok(Event::Solved(task, unit, verdict)) => {
                let mut findings = unit::findings(analysis, task.module, unit, &verdict);
                verdict.iter().for_each(|outcome| findings.took(outcome.time));
                (task, findings)
            }
            Ok(Event::Submitted(task)) => {
                files[task.file].waiting -= 1;
                continue;
            }
            Err(_) => continue,
        };
        let check = &mut files[task.file];
        check.has_news = true;
        check.findings.extend(findings);
        check.unfinished -= 1;
        done += 1;
        listener(Progress::Advanced { done, total });
        if check.unfinished == 0 {
            check.findings.extend(checker.missing_solver(analysis, check.module));
            check.findings.extend(checker.vacuous_functions(analysis, check.module));
            let report =
                reports[task.file].insert(check.report(analysis, &request.paths[task.file]));
            listener(Progress::Complete { file: task.file, report });
        }
    }
    reports.into_iter().flatten().collect()
}

impl FileCheck {
    fn report(&self, analysis: &Analysis, path: &Path) -> FileReport {
        let mut report = self.findings.report(analysis.document(analysis.db.file(path)));
        for hole in report.diagnostics.iter_mut().filter(|diagnostic| diagnostic.code == Code::Hole)
        {
            let described = isolate(|| describe_hole(&analysis.db, self.module, hole));
            described.ok().flatten().into_iter().for_each(|described| *hole = described);
        }
        if let Ok(options) = isolate(|| hir::options(&analysis.db, self.module)) {
            expectation::apply(options, &mut report, self.unfinished == 0);
        }
        report
    }
}
