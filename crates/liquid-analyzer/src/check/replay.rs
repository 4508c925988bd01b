//! Prints the report of an earlier run again, if nothing that it rests on has changed.
//!
//! The cache of verdicts saves the solver's work, but a verdict is found by its constraints, and
//! making those takes seconds in a large project. The analysis gets all that it knows from the
//! executable, from the installed packages, and from the texts and settings of the paths that it
//! asks for. So a run is recorded only if it asked for no package, and with all of those paths,
//! whether or not there was a file.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{env, fs};

use ide::{Verdict, Workspace};
use serde::{Deserialize, Serialize};

use super::targets::Target;
use crate::arguments::CheckArguments;
use crate::disk::Disk;
use crate::output::{Rendered, Run};
use crate::solver;

/// A smaller run is fast enough with the cache of verdicts.
const FEWEST_FUNCTIONS: usize = 100;

/// The place in the cache for one command.
pub(super) struct Slot {
    path: PathBuf,
    key: blake3::Hash,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Recording {
    inputs: Vec<PathBuf>,
    /// Of their texts and settings.
    digest: String,
    pub(super) report: Rendered,
    pub(super) units: u64,
}

impl Slot {
    /// `None` if the cache is off, or if the command does more than print a report.
    pub(super) fn find(
        arguments: &CheckArguments,
        targets: &[Target],
        solver: &Path,
    ) -> Option<Slot> {
        let folder = solver::verdict_folder(&arguments.solver)
            .filter(|_| !arguments.watch && !arguments.dump_constraints)?;
        let command = (env::current_dir().ok()?, Vec::from_iter(env::args_os()));
        let targets =
            Vec::from_iter(targets.iter().map(|target| (&target.shown, &target.absolute)));
        let programs = [identity(&env::current_exe().ok()?)?, identity(solver)?];
        let version = env!("CARGO_PKG_VERSION");
        let key = blake3::hash(format!("{:?}", (&command, targets, programs, version)).as_bytes());
        // A command replaces its earlier recording, and there are never more than 256.
        let name = blake3::hash(format!("{command:?}").as_bytes()).to_hex();
        Some(Slot { path: folder.join("reports").join(&name[..2]), key })
    }

    /// The recording, if it is whole and its inputs are as they were.
    pub(super) fn read(&self, disk: &Arc<Disk>) -> Option<Recording> {
        let bytes = fs::read(&self.path).ok()?;
        let (checksum, content) = bytes.split_first_chunk()?;
        (self.checksum(content) == *checksum).then_some(())?;
        let recording: Recording = serde_json::from_slice(content).ok()?;
        // The run's own workspace must list only the paths that it needs itself.
        let workspace = Workspace::new(disk.clone());
        (digest(&workspace, &recording.inputs) == recording.digest).then_some(recording)
    }

    /// Records only a safe run, since a replay exits as one. It must have no diagnostic either, as
    /// even a warning may stem from a missing program.
    pub(super) fn record(&self, run: &Run, report: &Rendered, workspace: &Workspace, disk: &Disk) {
        let reports = || run.files.iter().map(|file| &file.report);
        if run.verdict() != Verdict::Safe
            || disk.has_lent_packages()
            || reports().any(|report| !report.diagnostics.is_empty())
            || reports().map(|report| report.functions.len()).sum::<usize>() < FEWEST_FUNCTIONS
        {
            return;
        }
        let inputs = workspace.paths();
        let units = run.cost.statistics.units_solved + run.cost.statistics.units_cached;
        let recording =
            Recording { digest: digest(workspace, &inputs), inputs, report: report.clone(), units };
        if let Err(error) = self.write(&recording) {
            tracing::debug!("the report was not cached: {error}");
        }
    }

    fn write(&self, recording: &Recording) -> io::Result<()> {
        let content = serde_json::to_vec(recording)?;
        let folder = self.path.parent().unwrap_or(&self.path);
        fs::create_dir_all(folder)?;
        let mut file = tempfile::NamedTempFile::new_in(folder)?;
        file.write_all(self.checksum(&content).as_bytes())?;
        file.write_all(&content)?;
        file.persist(&self.path)?;
        Ok(())
    }

    fn checksum(&self, content: &[u8]) -> blake3::Hash {
        blake3::keyed_hash(self.key.as_bytes(), content)
    }
}

/// Tells a program from another build of it, without the time that reading it would take.
fn identity(program: &Path) -> Option<String> {
    let metadata = fs::metadata(program).ok()?;
    Some(format!("{:?}", (program.canonicalize().ok()?, metadata.len(), metadata.modified().ok()?)))
}

/// Of what the workspace has read, so a file that changed during the run is a miss in the next.
fn digest(workspace: &Workspace, paths: &[PathBuf]) -> String {
    let mut hasher = blake3::Hasher::new();
    for path in paths {
        let (text, settings) = workspace.input(path);
        // `Debug` covers every setting, also those that are added later.
        hasher.update(format!("{:?}", (text.map(str::len), settings)).as_bytes());
        hasher.update(text.unwrap_or_default().as_bytes());
    }
    hasher.finalize().to_string()
}
