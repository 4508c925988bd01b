//! Gives the analysis its files and their settings.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use ide::{FileSettings, Loader};

use crate::project::Projects;
use crate::source_text;

pub(crate) struct Disk {
    projects: Mutex<Projects>,
}

impl Disk {
    pub(crate) fn new(import_folders: &[PathBuf]) -> Disk {
        Disk { projects: Mutex::new(Projects::new(import_folders)) }
    }

    pub(crate) fn projects(&self) -> MutexGuard<'_, Projects> {
        self.projects.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Loader for Disk {
    fn read(&self, path: &Path) -> Option<String> {
        source_text::read(path).ok()
    }

    fn settings(&self, path: &Path) -> FileSettings {
        self.projects().settings(path)
    }
}
