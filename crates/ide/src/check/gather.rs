//! Puts together each file's report as its findings come in, and tells the listener of them.

use std::path::Path;
use std::sync::mpsc::Receiver;
use std::time::{Duration, Instant};

use hir::{Code, Db, SourceFile};
use salsa::Database as _;

use super::crew::Event;
use super::findings::Findings;
use super::plan::PlannedFile;
use super::{Progress, Request, expectation, unit};
use crate::budget::Watchdog;
use crate::goal::describe_hole;
use crate::interruption::{POLL_INTERVAL, isolate};
use crate::{Analysis, Checker, FileReport};

/// How long findings are held back in the hope that the whole file is soon done.
const PARTIAL_REPORT_INTERVAL: Duration = Duration::from_millis(250);

struct FileCheck {
    module: SourceFile,
    findings: Findings,
    /// Tasks that are neither done nor with the solver.
    waiting: usize,
    unfinished: usize,
    has_news: bool,
}

/// Returns once every task has its findings.
pub(super) fn gather(
    checker: &Checker,
    analysis: &Analysis,
    watchdog: &Watchdog,
    request: &Request,
    files: Vec<PlannedFile>,
    events: &Receiver<Event>,
    listener: &dyn Fn(Progress<'_>),
) -> Vec<FileReport> {
    let mut files: Vec<_> = files.into_iter().map(FileCheck::new).collect();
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
    fn new(PlannedFile { module, findings, task_count }: PlannedFile) -> FileCheck {
        FileCheck { module, findings, waiting: task_count, unfinished: task_count, has_news: true }
    }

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
