//! Lists the tasks of a check, in the order in which they are started.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use hir::{Db, SourceFile, TextSize};
use refine::Unit;

use super::Request;
use super::findings::Findings;
use super::throttle::KEPT_UNITS;
use crate::budget::Watchdog;
use crate::interruption::isolate;
use crate::{Analysis, Checker, parallel};

/// They are started after every edit, however small the module.
const MOST_HELPERS: usize = 7;

pub(super) struct Plan {
    /// In the order of the request.
    pub(super) files: Vec<PlannedFile>,
    pub(super) tasks: Vec<Task>,
}

pub(super) struct PlannedFile {
    pub(super) module: SourceFile,
    /// Why its units could not be listed, if they could not.
    pub(super) findings: Findings,
    pub(super) task_count: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Task {
    pub(super) file: usize,
    pub(super) module: SourceFile,
    /// Without one, the task is to gather the module's other problems.
    pub(super) unit: Option<Unit>,
    pub(super) priority: u64,
    /// Whether the database is to keep the unit's constraints.
    pub(super) is_kept: bool,
}

impl Plan {
    pub(super) fn of(
        checker: &Checker,
        analysis: &Analysis,
        watchdog: &Watchdog,
        request: &Request,
    ) -> Plan {
        let list = |analysis: &Analysis, path: &PathBuf| {
            let module =
                isolate(|| analysis.module(path)).unwrap_or_else(|_| analysis.db.file(path));
            let is_awaited = request.paths.len() == 1
                || (request.focus.is_some() && request.paths.first() == Some(path));
            let helpers = if is_awaited { checker.threads().saturating_sub(1) } else { 0 };
            let limit = checker.time_limit(&analysis.db, module);
            (module, list_units(analysis, watchdog, module, limit, helpers.min(MOST_HELPERS)))
        };
        let (mut files, mut tasks) = (Vec::new(), Vec::new());
        let listed = parallel::map(analysis, checker.threads(), &request.paths, list);
        for (file, (module, units)) in listed.into_iter().enumerate() {
            let (units, findings) = match units {
                Ok(units) => (units, Findings::default()),
                Err(findings) => (Vec::new(), findings),
            };
            files.push(PlannedFile { module, findings, task_count: units.len() + 1 });
            let priority = (request.paths.len() - file) as u64;
            let parts = units.into_iter().map(Some).chain([None]);
            tasks.extend(parts.map(|unit| Task { file, module, unit, priority, is_kept: true }));
        }
        if request.is_last {
            tasks.iter_mut().skip(KEPT_UNITS).for_each(|task| task.is_kept = false);
        }
        if let Some(offset) = request.focus {
            bring_forward(&analysis.db, &mut tasks, offset);
        }
        Plan { files, tasks }
    }
}

/// No task can start before this ends, and it needs the types of every body, or after an edit that
/// they still stand. So `helpers` further threads work on the bodies, from the other end.
fn list_units(
    analysis: &Analysis,
    watchdog: &Watchdog,
    module: SourceFile,
    limit: Option<Duration>,
    helpers: usize,
) -> Result<Vec<Unit>, Findings> {
    let is_listed = AtomicBool::new(false);
    let help = |Analysis { db, .. }: &Analysis, first: &usize| {
        let prepare = || {
            let values =
                if hir::doubts(db, module).is_empty() { hir::values(db, module) } else { &[] };
            let share = values.iter().rev().skip(*first).step_by(helpers);
            for &value in share.take_while(|_| !is_listed.load(Ordering::Relaxed)) {
                value.has_body(db).then(|| refine::references(db, value));
            }
        };
        // The listing meets the same fault, and reports it.
        watchdog.within(db, limit, || isolate(prepare)).ok();
    };
    let units = || match hir::doubts(&analysis.db, module) {
        [] => refine::units(&analysis.db, module).to_vec(),
        _ => Vec::new(),
    };
    let listed = parallel::alongside(analysis, helpers, &Vec::from_iter(0..helpers), help, || {
        let listed = watchdog.within(&analysis.db, limit, || isolate(units));
        is_listed.store(true, Ordering::Relaxed);
        listed
    });
    match listed {
        Ok((units, _)) => units.map_err(|panic| Findings::of_crash(&panic)),
        Err(reached) => Err(Findings::record(analysis, module, &[], |recorder| {
            recorder.out_of_time(None, reached);
        })),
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
