//! Reads files and folders. What cannot be read counts as absent.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// `None` for a pipe or a device, which could keep a reader waiting.
pub(crate) fn read_text(file: &Path) -> Option<String> {
    let bytes = file.is_file().then(|| fs::read(file))?.ok()?;
    Some(String::from_utf8_lossy(&bytes).into_owned())
}

pub(crate) fn modified(path: &Path) -> Option<SystemTime> {
    fs::metadata(path).ok()?.modified().ok()
}

pub(crate) fn file_name(path: &Path) -> &str {
    path.file_name().and_then(|name| name.to_str()).unwrap_or_default()
}

pub(crate) fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
    paths.sort_unstable_by(|left, right| left.as_os_str().cmp(right.as_os_str()));
    paths
}

/// Tells one build of an interface file from the next.
pub(crate) type FileState = Option<(u64, Option<SystemTime>)>;

pub(crate) fn file_state(file: &Path) -> FileState {
    file.metadata().ok().map(|metadata| (metadata.len(), metadata.modified().ok()))
}
