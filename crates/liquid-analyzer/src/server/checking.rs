//! Checks the open buffers, and tells the client of each stage.

use std::cell::{Cell, OnceCell};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};

use ide::{FileReport, Interruption, Progress, Request, TextSize};
use tower_lsp::lsp_types::request::CodeLensRefresh;

use super::editor::ProgressBar;
use super::snapshot::Snapshot;
use super::{diagnostics, status};

/// All buffers are checked, since those that an edit does not affect cost next to nothing.
pub(super) fn run(snapshot: &Snapshot, last_edit: Option<(PathBuf, TextSize)>) {
    let open = snapshot.buffers.keys().cloned();
    let (quiet, mut paths): (Vec<_>, Vec<_>) = open.partition(|path| snapshot.is_quiet(path));
    for buffer in quiet.iter().map(|path| &snapshot.buffers[path]) {
        diagnostics::publish(snapshot, buffer, &[]);
        status::quiet(snapshot, buffer);
    }
    let (edited, offset) = last_edit.filter(|(path, _)| paths.contains(path)).unzip();
    paths.sort_by_key(|path| Some(path) != edited.as_ref());
    let request = Request { paths, focus: offset, wants_partial_reports: true, is_last: false };

    let (finished, to_explain) = mpsc::channel();
    snapshot.clone().spawn(move |snapshot| explain(snapshot, &to_explain));
    let outcome = check(snapshot, &request, &finished);
    snapshot.reports.close();
    if let Err(panic @ Interruption::Panicked(_)) = outcome {
        snapshot.editor.show_error(format!("Checking stopped because of {panic}"));
    }
}

fn check(
    snapshot: &Snapshot,
    request: &Request,
    finished: &Sender<(PathBuf, FileReport)>,
) -> Result<Vec<FileReport>, Interruption> {
    let (bar, is_slow) = (OnceCell::<ProgressBar>::new(), Cell::new(false));
    let refresh_lenses = || {
        if snapshot.abilities.refreshes_lenses && snapshot.settings.code_lens {
            snapshot.editor.request::<CodeLensRefresh>();
        }
    };
    let outcome = snapshot.checker.check(&snapshot.analysis, request, &|progress| match progress {
        Progress::Advanced { done, total } => {
            bar.get().inspect(|bar| bar.advance(done, total));
        }
        Progress::Partial { file, report } => {
            let path = &request.paths[file];
            is_slow.set(true);
            if snapshot.abilities.shows_progress {
                bar.get_or_init(|| snapshot.editor.progress("Verifying"));
            }
            let Ok(report) = with_baseline(snapshot, path, report) else { return };
            publish(snapshot, path, &report);
            status::checking(snapshot, path, &report);
        }
        Progress::Complete { file, report } => {
            let path = &request.paths[file];
            let Ok(report) = complete(snapshot, path, report) else { return };
            finished.send((path.clone(), report)).ok();
            if is_slow.get() {
                refresh_lenses();
            }
        }
    });
    // The client asks again by itself only about the buffer that was edited.
    if outcome.is_ok() && !is_slow.get() && request.paths.len() > 1 {
        refresh_lenses();
    }
    outcome
}

/// Errors go out before assumptions are looked for, which may take the constraints of imports.
fn complete(
    snapshot: &Snapshot,
    path: &Path,
    report: &FileReport,
) -> Result<FileReport, Interruption> {
    let (mut report, buffer) = (with_baseline(snapshot, path, report)?, &snapshot.buffers[path]);
    diagnostics::publish(snapshot, buffer, &report.diagnostics);
    let (published, alone) = (report.diagnostics.len(), std::slice::from_mut(&mut report));
    unless_cancelled(snapshot.checker.add_assumptions(&snapshot.analysis, alone))?;
    if report.diagnostics.len() != published {
        diagnostics::publish(snapshot, buffer, &report.diagnostics);
    }
    snapshot.reports.store(path, &report);
    status::checked(snapshot, buffer, &report);
    Ok(report)
}

fn with_baseline(
    snapshot: &Snapshot,
    path: &Path,
    report: &FileReport,
) -> Result<FileReport, Interruption> {
    let mut report = report.clone();
    if let Some(baseline) = snapshot.baselines.of(path, &snapshot.disk) {
        unless_cancelled(baseline.apply(&snapshot.analysis, path, &mut report, false))?;
    }
    Ok(report)
}

/// A panic has been logged, and the report stands without what was to be added to it.
fn unless_cancelled<T>(outcome: Result<T, Interruption>) -> Result<(), Interruption> {
    match outcome {
        Err(Interruption::Cancelled) => Err(Interruption::Cancelled),
        _ => Ok(()),
    }
}

/// Has a thread of its own, so that no file's errors wait for another's explanations.
fn explain(snapshot: &Snapshot, reports: &Receiver<(PathBuf, FileReport)>) {
    for (path, mut report) in reports.iter().filter(|(_, report)| !report.diagnostics.is_empty()) {
        let republish = |report: &FileReport| publish(snapshot, &path, report);
        // A panic has been logged, and the errors stand without their explanations.
        let outcome = match report.reported().count() == report.diagnostics.len() {
            true => snapshot.checker.explain(&snapshot.analysis, &mut report, &republish),
            false => explain_with_baseline(snapshot, &path, report),
        };
        if outcome == Err(Interruption::Cancelled) {
            return;
        }
    }
}

/// A recorded doubt may have become a crash. So every error is run, as by `check`, and the baseline
/// is then applied again.
fn explain_with_baseline(
    snapshot: &Snapshot,
    path: &Path,
    mut report: FileReport,
) -> Result<(), Interruption> {
    let shown = report.reported().count();
    report.diagnostics.iter_mut().for_each(|diagnostic| diagnostic.omission = None);
    snapshot.checker.add_trials(&snapshot.analysis, std::slice::from_mut(&mut report))?;
    let mut report = with_baseline(snapshot, path, &report)?;
    publish(snapshot, path, &report);
    if report.reported().count() != shown {
        status::checked(snapshot, &snapshot.buffers[path], &report);
    }
    snapshot.checker.add_suggestions(&snapshot.analysis, &mut report)?;
    if report.reported().any(|diagnostic| !diagnostic.suggestions.is_empty()) {
        publish(snapshot, path, &report);
    }
    Ok(())
}

fn publish(snapshot: &Snapshot, path: &Path, report: &FileReport) {
    snapshot.reports.store(path, report);
    diagnostics::publish(snapshot, &snapshot.buffers[path], &report.diagnostics);
}
