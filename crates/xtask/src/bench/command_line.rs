//! Times `check`, cold and with a warm cache.

use std::ffi::OsStr;
use std::io::Read;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{env, fs, io, thread};

use anyhow::{Context, Result};
use serde::Deserialize;

use super::timing::{milliseconds, percentile};

/// z3 alone gets twice the time of the whole check, and this much more.
const REPLAY_MARGIN: Duration = Duration::from_secs(2);

pub(super) struct Checker<'a> {
    pub(super) executable: &'a Path,
    pub(super) runs: usize,
}

struct Run {
    time: Duration,
    report: Report,
    /// Of the largest process, be it the checker or a solver. Zero where the system does not tell.
    peak_mebibytes: f64,
}

/// The parts of the JSON report that are shown.
#[derive(Deserialize)]
struct Report {
    files: Vec<File>,
    stats: Stats,
}

#[derive(Deserialize)]
struct File {
    verdict: String,
}

#[derive(Deserialize)]
struct Stats {
    solver_seconds: f64,
    solver_queries: u64,
}

pub(super) fn print_heading() {
    println!(
        "{:30} {:>9} {:>9} {:>8} {:>8} {:>9} {:>8}  verdict",
        "program", "cold ms", "z3 ms", "queries", "peak MiB", "again ms", "queries"
    );
}

impl Checker<'_> {
    pub(super) fn report(&self, name: &str, path: &Path) -> Result<()> {
        let cold = self.median(path, &["--no-cache".as_ref()])?;
        let cache = tempfile::tempdir()?;
        let cached = ["--cache-dir".as_ref(), cache.path().as_os_str()];
        self.check(path, &cached)?;
        let again = self.median(path, &cached)?;
        let mut verdicts = cold.report.files.iter().map(|file| file.verdict.as_str());
        println!(
            "{name:30} {:9.0} {:9.0} {:8} {:8.0} {:9.0} {:8}  {}",
            milliseconds(cold.time),
            cold.report.stats.solver_seconds * 1000.0,
            cold.report.stats.solver_queries,
            cold.peak_mebibytes,
            milliseconds(again.time),
            again.report.stats.solver_queries,
            verdicts.find(|verdict| *verdict != "safe").unwrap_or("safe"),
        );
        Ok(())
    }

    /// How much a check on one core adds to what z3 takes for the same queries.
    pub(super) fn compare_with_solver(&self, name: &str, path: &Path) -> Result<()> {
        let scripts = tempfile::tempdir()?;
        self.check(
            path,
            &["--jobs=1".as_ref(), "--dump-smt".as_ref(), scripts.path().as_os_str()],
        )?;
        let whole = self.median(path, &["--jobs=1".as_ref(), "--no-cache".as_ref()])?.time;
        let solver = env::var_os("LIQUID_ANALYZER_SOLVER").unwrap_or_else(|| "z3".into());
        // The checker kills a solver that times out, so a script may end in a query with no limit.
        let limit = 2 * whole + REPLAY_MARGIN;
        let mut times = Vec::new();
        for _ in 0..self.runs {
            let Some(time) = replay(&solver, scripts.path(), limit)? else {
                println!(
                    "{name}: {:.0} ms with one job; z3 alone was stopped after {:.0} ms, so there is no ratio",
                    milliseconds(whole),
                    milliseconds(limit)
                );
                return Ok(());
            };
            times.push(time);
        }
        let alone = percentile(&times, 50);
        let whole = milliseconds(whole);
        println!(
            "{name}: {whole:.0} ms with one job, {alone:.0} ms in z3 alone, ratio {:.2}",
            whole / alone
        );
        Ok(())
    }

    fn median(&self, path: &Path, flags: &[&OsStr]) -> Result<Run> {
        let mut runs =
            (0..self.runs).map(|_| self.check(path, flags)).collect::<Result<Vec<_>>>()?;
        runs.sort_by_key(|run| run.time);
        Ok(runs.swap_remove(self.runs / 2))
    }

    fn check(&self, path: &Path, flags: &[&OsStr]) -> Result<Run> {
        let mut command = Command::new(self.executable);
        command.args(["check", "--format=json"]).args(flags).arg(path).stdout(Stdio::piped());
        let start = Instant::now();
        let mut child = command
            .spawn()
            .with_context(|| format!("could not run {}", self.executable.display()))?;
        let mut output = Vec::new();
        child.stdout.take().context("no output")?.read_to_end(&mut output)?;
        let peak_mebibytes = wait(child)?;
        let time = start.elapsed();
        let report = serde_json::from_slice(&output)
            .with_context(|| format!("no report on {}", path.display()))?;
        Ok(Run { time, report, peak_mebibytes })
    }
}

/// The time that the solver takes for all the scripts in a folder. `None` if it was stopped at `limit`.
fn replay(solver: &OsStr, scripts: &Path, limit: Duration) -> Result<Option<Duration>> {
    let start = Instant::now();
    for script in fs::read_dir(scripts)? {
        let child = Command::new(solver).arg(script?.path()).stdout(Stdio::piped()).spawn();
        let mut child =
            child.context("could not run z3; put it on PATH, or set LIQUID_ANALYZER_SOLVER")?;
        // The end of its output marks its exit. Polling for the exit would blur the time.
        let (mut output, (sender, ended)) =
            (child.stdout.take().context("no output")?, mpsc::channel());
        thread::spawn(move || sender.send(io::copy(&mut output, &mut io::sink())));
        let is_late = ended.recv_timeout(limit.saturating_sub(start.elapsed())).is_err();
        if is_late {
            child.kill()?;
        }
        child.wait()?;
        if is_late {
            return Ok(None);
        }
    }
    Ok(Some(start.elapsed()))
}

#[cfg(unix)]
fn wait(child: Child) -> Result<f64> {
    // SAFETY: all zeros is a valid `rusage`.
    let mut usage: libc::rusage = unsafe { std::mem::zeroed() };
    // SAFETY: both pointers are to live values, and nothing else waits for this child.
    let outcome = unsafe { libc::wait4(child.id().try_into()?, &mut 0, 0, &mut usage) };
    anyhow::ensure!(outcome >= 0, io::Error::last_os_error());
    let units_per_mebibyte = if cfg!(target_os = "macos") { 1 << 20 } else { 1 << 10 };
    Ok(usage.ru_maxrss as f64 / f64::from(units_per_mebibyte))
}

#[cfg(not(unix))]
fn wait(mut child: Child) -> Result<f64> {
    child.wait()?;
    Ok(0.0)
}
