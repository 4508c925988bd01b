//! Times `check`, cold and with a warm cache.

use std::ffi::OsStr;
use std::io::Read;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs};

use anyhow::{Context, Result};
use serde_json::Value;

use super::percentile;

pub(super) struct Checker<'a> {
    pub(super) executable: &'a Path,
    pub(super) runs: usize,
}

struct Run {
    time: Duration,
    report: Value,
    /// Of the largest process, be it the checker or a solver. Zero where the system does not tell.
    peak_mebibytes: f64,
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
        let files = cold.report["files"].as_array().into_iter().flatten();
        let mut verdicts = files.filter_map(|file| file["verdict"].as_str());
        let statistic =
            |run: &Run, name: &str| run.report["stats"][name].as_f64().unwrap_or_default();
        println!(
            "{name:30} {:9.0} {:9.0} {:8} {:8.0} {:9.0} {:8}  {}",
            milliseconds(cold.time),
            statistic(&cold, "solver_seconds") * 1000.0,
            statistic(&cold, "solver_queries"),
            cold.peak_mebibytes,
            milliseconds(again.time),
            statistic(&again, "solver_queries"),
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
        let replay = |_| {
            let start = Instant::now();
            for script in fs::read_dir(scripts.path())? {
                let status =
                    Command::new(&solver).arg(script?.path()).stdout(Stdio::null()).status();
                status
                    .context("could not run z3; put it on PATH, or set LIQUID_ANALYZER_SOLVER")?;
            }
            Ok(start.elapsed())
        };
        let alone = percentile(&(0..self.runs).map(replay).collect::<Result<Vec<_>>>()?, 50);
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

fn milliseconds(time: Duration) -> f64 {
    time.as_secs_f64() * 1000.0
}

#[cfg(unix)]
fn wait(child: Child) -> Result<f64> {
    // SAFETY: all zeros is a valid `rusage`.
    let mut usage: libc::rusage = unsafe { std::mem::zeroed() };
    // SAFETY: both pointers are to live values, and nothing else waits for this child.
    let outcome = unsafe { libc::wait4(child.id().try_into()?, &mut 0, 0, &mut usage) };
    anyhow::ensure!(outcome >= 0, std::io::Error::last_os_error());
    let units_per_mebibyte = if cfg!(target_os = "macos") { 1 << 20 } else { 1 << 10 };
    Ok(usage.ru_maxrss as f64 / f64::from(units_per_mebibyte))
}

#[cfg(not(unix))]
fn wait(mut child: Child) -> Result<f64> {
    child.wait()?;
    Ok(0.0)
}
