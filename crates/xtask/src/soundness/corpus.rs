//! Haskell files, with what the checker under test says of them.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use super::checker::{Checker, FileReport};
use crate::project_root;

const DEFAULT_FOLDERS: [&str; 2] = ["tests/programs", "docs/examples"];

/// Its paths are absolute.
pub(super) struct Corpus<'a> {
    pub(super) checker: &'a Checker,
    pub(super) import_folders: Vec<PathBuf>,
    pub(super) reports: Vec<FileReport>,
}

#[derive(Deserialize)]
struct Audit {
    trusted: Vec<Trusted>,
}

/// An entry of the audit.
#[derive(Deserialize)]
pub(super) struct Trusted {
    pub(super) name: String,
    pub(super) kind: String,
    pub(super) status: String,
    pub(super) used_by: Vec<String>,
}

impl<'a> Corpus<'a> {
    /// Without paths, the project's own programs.
    pub(super) fn check(
        checker: &'a Checker,
        paths: &[PathBuf],
        import_folders: &[PathBuf],
    ) -> Result<Corpus<'a>> {
        let defaults = DEFAULT_FOLDERS.map(|folder| project_root().join(folder));
        let paths = canonical(if paths.is_empty() { &defaults } else { paths })?;
        let import_folders = canonical(import_folders)?;
        let mut corpus = Corpus { checker, import_folders, reports: Vec::new() };
        corpus.reports = checker.check_with(&corpus.arguments(&paths))?;
        Ok(corpus)
    }

    /// The report on any file, such as one that a file of the corpus imports.
    pub(super) fn with_report<T>(&self, path: &Path, read: impl Fn(&FileReport) -> T) -> Result<T> {
        if let Some(known) = self.reports.iter().find(|report| report.path == path) {
            return Ok(read(known));
        }
        let reports = self.checker.check_with(&self.arguments(&[path]))?;
        reports.first().map(read).with_context(|| format!("no report on {}", path.display()))
    }

    /// What a file's proofs rest on without proof, according to `audit`.
    pub(super) fn audit(&self, path: &Path) -> Result<Vec<Trusted>> {
        let mut command = Command::new(&self.checker.executable);
        let output =
            command.args(["audit", "--format", "json"]).args(self.arguments(&[path])).output()?;
        let stderr = String::from_utf8_lossy(&output.stderr);
        ensure!(!output.stdout.is_empty(), "the audit of {} failed:\n{stderr}", path.display());
        Ok(serde_json::from_slice::<Audit>(&output.stdout)?.trusted)
    }

    fn arguments(&self, paths: &[impl AsRef<Path>]) -> Vec<OsString> {
        let flags = self.import_folders.iter().flat_map(|folder| ["-i".into(), folder.into()]);
        flags.chain(paths.iter().map(|path| path.as_ref().into())).collect()
    }
}

fn canonical(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let resolve = |path: &PathBuf| {
        path.canonicalize().with_context(|| format!("cannot read {}", path.display()))
    };
    paths.iter().map(resolve).collect()
}

/// Instances can define one name several times, and the report does not tell them apart.
pub(super) fn is_verified(report: &FileReport, name: &str) -> bool {
    let mut namesakes = report.functions.iter().filter(|function| function.name == name);
    report.has_verified(name) && namesakes.all(|function| function.status == "verified")
}
