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
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use hir::{Code, Db, Options, SourceFile, TextSize};
use refine::{Unit, UnitConstraints};
use salsa::Database as _;
use verify::{Priority, Unchecked};

use self::findings::Findings;
use crate::audit::sees_assumption;
use crate::budget::{GRACE, Watchdog};
use crate::goal::describe_hole;
use crate::interruption::{POLL_INTERVAL, catch, isolate};
use crate::{Analysis, Checker, FileReport, FunctionReport, Interruption, Status, parallel};

/// How long findings are held back in the hope that the whole file is soon done.
const PARTIAL_REPORT_INTERVAL: Duration = Duration::from_millis(250);

/// How many units of a last check keep their constraints, so that explaining an error need not make
/// them again. In a large project they would be half of all memory.
const KEPT_UNITS: usize = 512;

/// How many of the others may wait for the solver at once.
const WAITING_UNITS: usize = 256;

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

#[derive(Clone, Copy)]
struct Task {
    file: usize,
    module: SourceFile,
    /// Without one, the task is to gather the module's other problems.
    unit: Option<Unit>,
    priority: u64,
    /// Whether the database is to keep the unit's constraints.
    is_kept: bool,
}

/// What all the threads of one check share.
struct Crew<'a> {
    watchdog: &'a Watchdog,
    events: Sender<Event>,
    /// Each unit that is not kept holds a clone while it waits for the solver.
    ticket: Arc<()>,
}

enum Event {
    Submitted(Task),
    /// With the constraints, if the database does not keep them.
    Solved(Task, Unit, Option<Box<UnitConstraints>>, verify::Verdict),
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
        let run = |watchdog: &Watchdog| {
            let (files, tasks) = self.plan(analysis, watchdog, request);
            let (sender, events) = mpsc::channel();
            let crew = Crew { watchdog, events: sender, ticket: Arc::default() };
            let perform = |analysis: &Analysis, task: &Task| self.perform(analysis, *task, &crew);
            parallel::alongside(analysis, self.threads(), &tasks, perform, || {
                gather(self, analysis, watchdog, request, files, &events, listener)
            })
        };
        let scratch = &*analysis.scratch;
        catch(|| Watchdog::during(GRACE, || scratch.package_waits(), run))
    }

    fn plan(
        &self,
        analysis: &Analysis,
        watchdog: &Watchdog,
        request: &Request,
    ) -> (Vec<FileCheck>, Vec<Task>) {
        let list = |analysis: &Analysis, path: &PathBuf| {
            let module =
                isolate(|| analysis.module(path)).unwrap_or_else(|_| analysis.db.file(path));
            let units = || match hir::doubts(&analysis.db, module) {
                [] => refine::units(&analysis.db, module).to_vec(),
                _ => Vec::new(),
            };
            let limit = self.time_limit(&analysis.db, module);
            let units = match watchdog.within(&analysis.db, limit, || isolate(units)) {
                Ok((units, _)) => units.map_err(|panic| Findings::of_crash(&panic)),
                Err(reached) => Err(Findings::record(analysis, module, &[], |recorder| {
                    recorder.out_of_time(None, reached);
                })),
            };
            (module, units)
        };
        let (mut files, mut tasks) = (Vec::new(), Vec::new());
        let listed = parallel::map(analysis, self.threads(), &request.paths, list);
        for (file, (module, units)) in listed.into_iter().enumerate() {
            let (units, findings) = match units {
                Ok(units) => (units, Findings::default()),
                Err(findings) => (Vec::new(), findings),
            };
            let count = units.len() + 1;
            let priority = (request.paths.len() - file) as u64;
            let parts = units.into_iter().map(Some).chain([None]);
            tasks.extend(parts.map(|unit| Task { file, module, unit, priority, is_kept: true }));
            files.push(FileCheck {
                module,
                findings,
                waiting: count,
                unfinished: count,
                has_news: true,
            });
        }
        if request.is_last {
            tasks.iter_mut().skip(KEPT_UNITS).for_each(|task| task.is_kept = false);
        }
        if let Some(offset) = request.focus {
            bring_forward(&analysis.db, &mut tasks, offset);
        }
        self.keep_jobs_of(&tasks.iter().filter_map(|task| task.unit).collect());
        (files, tasks)
    }

    fn perform(&self, analysis: &Analysis, task: Task, crew: &Crew<'_>) {
        let limit = self.time_limit(&analysis.db, task.module);
        match task.unit {
            Some(unit) => self.start_unit(analysis, task, unit, limit, crew),
            None => {
                let findings = Findings::of_module(analysis, task.module, crew.watchdog, limit);
                crew.send(Event::Found(task, findings));
            }
        }
        crew.send(Event::Submitted(task));
    }

    /// Makes the unit's constraints, and gives the solver the time that is left.
    fn start_unit(
        &self,
        analysis: &Analysis,
        task: Task,
        unit: Unit,
        limit: Option<Duration>,
        crew: &Crew<'_>,
    ) {
        let db = &analysis.db;
        while !task.is_kept && Arc::strong_count(&crew.ticket) > WAITING_UNITS {
            db.unwind_if_revision_cancelled();
            std::thread::sleep(POLL_INTERVAL);
        }
        let generate = || {
            // What a function takes on trust is read off its constraints after the check.
            if task.is_kept || sees_assumption(db, task.module) {
                return (refine::unit_constraints(db, unit).system.clone(), None);
            }
            let constraints = refine::fresh_constraints(db, unit);
            (constraints.system.clone(), Some(Box::new(constraints)))
        };
        match crew.watchdog.within(db, limit, || isolate(generate)) {
            Ok((Ok((system, constraints)), time_left)) => {
                let (events, ticket) =
                    (crew.events.clone(), (!task.is_kept).then(|| crew.ticket.clone()));
                let listener = move |verdict| {
                    drop(ticket);
                    events.send(Event::Solved(task, unit, constraints, verdict)).ok();
                };
                self.submit(unit, system, Priority(task.priority), time_left, listener);
            }
            Ok((Err(panic), _)) => {
                crew.send(Event::Solved(task, unit, None, Err(Unchecked::Internal(panic))));
            }
            Err(reached) => {
                analysis.mark_overdue(unit);
                let members = unit.members(db);
                let findings = Findings::record(analysis, task.module, members, |recorder| {
                    members.iter().for_each(|member| recorder.out_of_time(Some(*member), reached));
                });
                crew.send(Event::Found(task, findings));
            }
        }
    }
}

impl Crew<'_> {
    /// Sending fails only once the check is cancelled.
    fn send(&self, event: Event) {
        self.events.send(event).ok();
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
    watchdog: &Watchdog,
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
            Ok(Event::Solved(task, unit, constraints, verdict)) => {
                let constraints = constraints.as_deref();
                let mut findings =
                    unit::findings(analysis, task.module, unit, constraints, &verdict);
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
            check.findings.extend(checker.vacuous_functions(analysis, watchdog, check.module));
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
