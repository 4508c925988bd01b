//! Gives the analysis its files and their settings.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use ide::{FileSettings, Loader};
use ignore::{Walk, WalkBuilder};

use crate::project::{self, Projects};
use crate::source_text;

const BUILD_FOLDERS: [&str; 2] = ["dist-newstyle", "node_modules"];

pub(crate) struct Disk {
    projects: Mutex<Projects>,
    /// For each folder, whether a project description in it speaks of Liquid Haskell.
    liquid_folders: Mutex<HashMap<PathBuf, bool>>,
}

impl Disk {
    pub(crate) fn new(import_folders: &[PathBuf]) -> Disk {
        Disk {
            projects: Mutex::new(Projects::new(import_folders)),
            liquid_folders: Mutex::default(),
        }
    }

    pub(crate) fn projects(&self) -> MutexGuard<'_, Projects> {
        self.projects.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Makes the next question read the project descriptions again.
    pub(crate) fn forget_projects(&self) {
        self.projects().forget();
        self.liquid_folders.lock().unwrap_or_else(PoisonError::into_inner).clear();
    }

    /// Whether a package or project around the file depends on Liquid Haskell or its prelude.
    pub(crate) fn uses_liquid_haskell(&self, file: &Path) -> bool {
        let mut known = self.liquid_folders.lock().unwrap_or_else(PoisonError::into_inner);
        file.ancestors().skip(1).any(|folder| {
            *known.entry(folder.to_owned()).or_insert_with(|| describes_liquid_project(folder))
        })
    }
}

/// Leaves out hidden files, build products and what git ignores.
pub(crate) fn walk(folder: &Path) -> Walk {
    WalkBuilder::new(folder)
        .parents(false)
        .git_global(false)
        .sort_by_file_name(Ord::cmp)
        .filter_entry(|entry| !BUILD_FOLDERS.iter().any(|name| entry.file_name() == *name))
        .build()
}

pub(crate) fn is_haskell(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "hs" || extension == "lhs")
}

fn describes_liquid_project(folder: &Path) -> bool {
    let files = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let descriptions = files.filter(|path| project::is_description(path));
    descriptions.filter_map(|path| source_text::read(&path).ok()).any(|text| {
        let text = text.to_lowercase();
        ["liquidhaskell", "liquid-prelude", "liquid-base"].iter().any(|name| text.contains(name))
    })
}

impl Loader for Disk {
    fn read(&self, path: &Path) -> Option<String> {
        source_text::read(path).ok()
    }

    fn settings(&self, path: &Path) -> FileSettings {
        self.projects().settings(path)
    }
}
