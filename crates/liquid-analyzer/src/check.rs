//! The `check` command.

mod baselines;
mod cutoff;
mod replay;
mod selection;
pub(crate) mod targets;
mod watch;

use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, bail};
use ide::{Analysis, Checker, FileReport, Progress, Request, Stage, Verdict, Workspace};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use self::baselines::Baselines;
use self::replay::Slot;
use crate::arguments::{CheckArguments, Format};
use crate::disk::Disk;
use crate::output::{CheckedFile, Cost, Rendered, Run};
use crate::project::Overrides;
use crate::{baseline, solver, source_text};

/// Runs shorter than this show no progress bar.
const PROGRESS_DELAY: Duration = Duration::from_millis(500);

struct Session<'a> {
    arguments: &'a CheckArguments,
    roots: Vec<PathBuf>,
    disk: Arc<Disk>,
    workspace: Workspace,
    checker: Checker,
    solver: PathBuf,
    /// Those of the latest check.
    baselines: Vec<PathBuf>,
}

pub(crate) fn run(arguments: &CheckArguments) -> anyhow::Result<ExitCode> {
    let start = Instant::now();
    let found = solver::find(&arguments.solver)?;
    let solver = found.path().to_owned();
    let checker = solver::start_on(found, &arguments.solver)?;
    let has_timeout = arguments.solver.timeout.is_some();
    let overrides = Overrides { has_timeout, ..Overrides::of(&arguments.project)? };
    let installed = crate::installed::start(&arguments.compiler, Some(&arguments.solver))?;
    let disk = Arc::new(Disk::new(overrides, installed));
    let roots = targets::roots(&arguments.paths, &disk)?;
    let workspace = Workspace::new(disk.clone());
    let mut session =
        Session { arguments, roots, disk, workspace, checker, solver, baselines: Vec::new() };
    if arguments.watch {
        return watch::run(&mut session).map(|()| ExitCode::SUCCESS);
    }
    let verdict = session.check(start)?;
    // Freeing every query's result would only delay the exit.
    std::mem::forget(session.workspace);
    Ok(ExitCode::from(match verdict {
        Verdict::Safe => 0,
        Verdict::Unsafe | Verdict::Invalid => 1,
        Verdict::Incomplete => 3,
    }))
}

impl Session<'_> {
    /// Checks the files that are now under the roots, and prints the result. Gives the verdict on
    /// what is reported.
    fn check(&mut self, start: Instant) -> anyhow::Result<Verdict> {
        let targets = targets::find(&self.roots, &self.disk)?;
        let baselines = Baselines::find(&self.arguments.selection, &targets, &self.disk)?;
        self.baselines = baselines.paths();
        baselines.validate()?;
        let slot = Slot::find(self.arguments, &targets, &self.solver)
            .filter(|_| self.baselines.is_empty());
        if let Some(recording) = slot.as_ref().and_then(|slot| slot.read(&self.disk)) {
            let mut cost = Cost { elapsed: start.elapsed(), ..Cost::default() };
            cost.statistics.units_cached = recording.units;
            recording.report.print(&cost).context("cannot write the report")?;
            return Ok(Verdict::Safe);
        }
        for target in &targets {
            let text = source_text::read(&target.absolute)
                .with_context(|| format!("cannot read {}", target.shown.display()))?;
            self.workspace.set_text(&target.absolute, &text);
        }
        let paths = targets.iter().map(|target| target.absolute.clone()).collect();
        let request = Request { paths, is_last: !self.arguments.watch, ..Request::default() };
        let analysis = self.workspace.analysis();
        if let Some(message) = analysis.unknown_checked_function(&request.paths)? {
            bail!(message);
        }
        if self.arguments.dump_constraints {
            for path in &request.paths {
                let constraints = analysis.print(path, Stage::Constraints, None)?;
                anstream::eprint!("{}", constraints.unwrap_or_default());
            }
        }
        let bar = progress_bar()?;
        let reports = self.checker.check(&analysis, &request, &|progress| {
            if let Progress::Advanced { done, total } = progress
                && start.elapsed() > PROGRESS_DELAY
            {
                show(&bar, done, total);
            }
        });
        bar.finish_and_clear();
        let mut reports = reports?;
        self.checker.add_assumptions(&analysis, &mut reports)?;
        if self.arguments.selection.deny_assumptions {
            reports.iter_mut().for_each(FileReport::deny_assumptions);
        }
        let checked = Instant::now();
        let stale_entries = self.select_and_explain(&analysis, &baselines, &mut reports)?;
        let mut files = Vec::new();
        for (target, report) in targets.into_iter().zip(reports) {
            let module = analysis.module_name(&target.absolute).unwrap_or_default();
            let identities = match self.arguments.format {
                Format::Sarif => baseline::identities(&analysis, &target.absolute, &report)?,
                Format::Human | Format::Json => Vec::new(),
            };
            files.push(CheckedFile { path: target.shown, module, report, identities });
        }
        let run = Run {
            files,
            stale_entries,
            puts_exported_first: self.arguments.selection.confirmed_only,
            cost: Cost {
                statistics: self.checker.statistics(),
                elapsed: start.elapsed(),
                explaining: checked.elapsed(),
            },
        };
        let report = Rendered::of(&run, self.arguments.format)?;
        slot.iter().for_each(|slot| slot.record(&run, &report, &self.workspace, &self.disk));
        report.print(&run.cost).context("cannot write the report")?;
        Ok(run.reported_verdict())
    }

    /// Suggests nothing for what is left out. Gives the number of the baselines' entries
    /// that no longer occur.
    fn select_and_explain(
        &self,
        analysis: &Analysis,
        baselines: &Baselines<'_>,
        reports: &mut [FileReport],
    ) -> anyhow::Result<usize> {
        // Recorded errors are run too, since a recorded doubt may have become a crash.
        self.checker.add_trials(analysis, reports)?;
        if self.arguments.selection.confirmed_only {
            selection::leave_out_unconfirmed(reports);
            selection::warn_of_invalid_files(reports);
        }
        let stale_entries = baselines.apply(analysis, &self.roots, reports)?;
        if !self.arguments.selection.no_suggestions {
            let start = Instant::now();
            let failing = reports.iter_mut().filter(|report| report.reported().next().is_some());
            let suggest = |report| self.checker.add_suggestions(analysis, report);
            if let Some(warning) = cutoff::suggest_in_time(failing, || start.elapsed(), suggest)? {
                crate::warn(&warning);
            }
        }
        selection::leave_out_repeats(reports);
        Ok(stale_entries)
    }
}

fn progress_bar() -> anyhow::Result<ProgressBar> {
    let style = ProgressStyle::with_template("checking [{bar:30}] {pos}/{len} {elapsed}")?;
    Ok(ProgressBar::hidden().with_style(style.progress_chars("=> ")))
}

/// indicatif draws nothing unless standard error is a terminal.
fn show(bar: &ProgressBar, done: usize, total: usize) {
    if bar.length().is_none() {
        bar.set_draw_target(ProgressDrawTarget::stderr());
        bar.set_length(total as u64);
        bar.enable_steady_tick(PROGRESS_DELAY);
    }
    bar.set_position(done as u64);
}
