//! Lays the open buffers over the disk, under every path by which their files are reached.
//!
//! The analysis knows a file by its path as spelled, since a link can put one file into two
//! packages. The overlay keeps track of which paths lead to the same file.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ide::{FileSettings, Loader, Packages};
use parking_lot::Mutex;

use crate::disk::Disk;

pub(super) struct Overlay {
    disk: Arc<Disk>,
    files: Mutex<Files>,
}

#[derive(Default)]
struct Files {
    /// Where each path that was opened or looked at leads, whether or not there is a file.
    real_paths: HashMap<PathBuf, PathBuf>,
    /// By real path, the path and the text of the buffer that was last edited.
    buffers: HashMap<PathBuf, (PathBuf, Arc<str>)>,
}

impl Overlay {
    pub(super) fn new(disk: Arc<Disk>) -> Overlay {
        Overlay { disk, files: Mutex::default() }
    }

    pub(super) fn set(&self, path: &Path, text: Arc<str>) {
        let real = self.real_path(path);
        let mut files = self.files.lock();
        files.real_paths.insert(path.to_owned(), real.clone());
        files.buffers.insert(real, (path.to_owned(), text));
    }

    pub(super) fn remove(&self, path: &Path) {
        self.files.lock().buffers.retain(|_, (opened, _)| opened != path);
    }

    pub(super) fn real_path(&self, path: &Path) -> PathBuf {
        let known = self.files.lock().real_paths.get(path).cloned();
        known.unwrap_or_else(|| resolve(path))
    }

    /// The path of the buffer whose text is read at `path`.
    pub(super) fn buffer_at(&self, path: &Path) -> Option<PathBuf> {
        let real = self.real_path(path);
        self.files.lock().buffers.get(&real).map(|(opened, _)| opened.clone())
    }

    /// The other known paths of the same file, sorted.
    pub(super) fn aliases(&self, path: &Path) -> Vec<PathBuf> {
        let (real, files) = (self.real_path(path), self.files.lock());
        let same = files.real_paths.iter().filter(|(alias, to)| **to == real && *alias != path);
        let mut aliases: Vec<_> = same.map(|(alias, _)| alias.clone()).collect();
        aliases.sort();
        aliases
    }

    /// How many paths are known. It never falls.
    pub(super) fn known_count(&self) -> usize {
        self.files.lock().real_paths.len()
    }
}

/// Follows the links in as much of the path as exists, since a buffer may not yet be saved.
pub(super) fn resolve(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| match path.parent().zip(path.file_name()) {
        Some((folder, name)) => resolve(folder).join(name),
        None => path.to_owned(),
    })
}

impl Loader for Overlay {
    fn read(&self, path: &Path) -> Option<String> {
        // Resolved afresh, as a link may have been pointed elsewhere.
        let real = resolve(path);
        let mut files = self.files.lock();
        let unsaved = files.buffers.get(&real).map(|(_, text)| text.to_string());
        files.real_paths.insert(path.to_owned(), real);
        drop(files);
        unsaved.or_else(|| self.disk.read(path))
    }

    fn settings(&self, path: &Path) -> FileSettings {
        self.disk.settings(path)
    }

    fn neighbours(&self, path: &Path) -> Vec<PathBuf> {
        self.disk.neighbours(path)
    }

    fn packages(&self) -> Option<&dyn Packages> {
        self.disk.packages()
    }
}
