//! Turns the paths on the command line into the files to check.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, bail};

use crate::disk::{self, Disk, is_haskell};
use crate::output::shortened;
use crate::project;

pub(crate) struct Target {
    /// As the user spelled it.
    pub(crate) shown: PathBuf,
    pub(crate) absolute: PathBuf,
}

/// The paths given, or else the source folders of the current project.
pub(crate) fn roots(paths: &[PathBuf], disk: &Disk) -> anyhow::Result<Vec<PathBuf>> {
    if !paths.is_empty() {
        return Ok(paths.to_vec());
    }
    let current = env::current_dir().context("cannot find the current folder")?;
    let folders = disk.projects().source_folders(&current).unwrap_or_else(|| vec![current]);
    Ok(folders.iter().map(|folder| Path::new(".").join(shortened(folder))).collect())
}

pub(crate) fn find(roots: &[PathBuf]) -> anyhow::Result<Vec<Target>> {
    let mut files = Vec::new();
    for root in roots {
        let metadata =
            fs::metadata(root).with_context(|| format!("cannot read {}", root.display()))?;
        if metadata.is_dir() {
            collect(root, &mut files)?;
        } else if is_haskell(root) {
            files.push(root.clone());
        } else {
            bail!("{} is not a .hs or .lhs file", root.display());
        }
    }
    if files.is_empty() {
        bail!("found no .hs or .lhs file to check");
    }
    let mut seen = HashSet::new();
    let targets =
        files.into_iter().map(|shown| Target { absolute: project::absolute(&shown), shown });
    Ok(targets.filter(|target| seen.insert(target.absolute.clone())).collect())
}

fn collect(folder: &Path, files: &mut Vec<PathBuf>) -> anyhow::Result<()> {
    for entry in disk::walk(folder) {
        let entry = entry.with_context(|| format!("cannot list {}", folder.display()))?;
        let path = entry.path();
        if is_haskell(path) && path.is_file() {
            files.push(path.strip_prefix(".").unwrap_or(path).to_owned());
        }
    }
    Ok(())
}
