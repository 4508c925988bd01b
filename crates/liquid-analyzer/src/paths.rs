//! How paths are normalised, shown and listed.

use std::path::{self, Path, PathBuf};
use std::{env, fs};

/// One spelling for each file, so that a module reached by two routes is loaded once. Symbolic
/// links stay, since editors know a file by the path it was opened under.
pub(crate) fn absolute(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for part in path::absolute(path).unwrap_or_else(|_| path.to_owned()).components() {
        match part {
            path::Component::ParentDir if normal.is_symlink() => {
                normal = fs::canonicalize(&normal).unwrap_or(normal);
                normal.pop();
            }
            path::Component::ParentDir => _ = normal.pop(),
            part => normal.push(part),
        }
    }
    normal
}

/// The path from the current folder, if the file is inside it.
pub(crate) fn shortened(path: &Path) -> &Path {
    env::current_dir().ok().and_then(|folder| path.strip_prefix(folder).ok()).unwrap_or(path)
}

pub(crate) fn is_haskell(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| ["hs", "lhs", "hsc"].iter().any(|end| extension == *end))
}

/// Sorted. A folder that cannot be read has none.
pub(crate) fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
    paths.sort_unstable_by(|left, right| left.as_os_str().cmp(right.as_os_str()));
    paths
}
