//! The files that describe a package or a project, and how to recognise them.

use std::path::Path;

use crate::paths::{entries, shortened};

/// Later ones override earlier ones.
pub(super) const CABAL_FILES: [&str; 3] =
    ["cabal.project", "cabal.project.freeze", "cabal.project.local"];

pub(super) const HPACK_FILE: &str = "package.yaml";
pub(super) const STACK_FILE: &str = "stack.yaml";

/// Whether the file describes a package or a project.
pub(crate) fn is_description(path: &Path) -> bool {
    let mut names = CABAL_FILES.iter().chain(&[HPACK_FILE, STACK_FILE]);
    is_cabal_file(path) || names.any(|name| path.ends_with(name))
}

/// The extensions of the other files that a description or a module usually reads.
pub(crate) const SIDE_INPUTS: &[&str] =
    &["project", "config", "yaml", "yml", "h", "inc", "incl", "hsc", "hs-boot", "lhs-boot"];

pub(super) fn is_project(folder: &Path) -> bool {
    [CABAL_FILES[0], STACK_FILE].iter().any(|name| folder.join(name).exists())
}

pub(super) fn is_package(folder: &Path) -> bool {
    entries(folder).iter().any(|path| is_cabal_file(path) || path.ends_with(HPACK_FILE))
}

pub(super) fn unreadable(path: &Path, reason: &str) -> String {
    format!("{} cannot be read ({reason})", shortened(path).display())
}

pub(super) fn is_cabal_file(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "cabal") && !path.is_dir()
}
