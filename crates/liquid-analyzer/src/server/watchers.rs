//! Which files the client is asked to watch.
//!
//! A plain pattern matches only inside the workspace folders, and clients do not follow links. So
//! each folder that is really elsewhere gets patterns of its own, once something is read from it.

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};

use tower_lsp::lsp_types::{FileSystemWatcher, GlobPattern, OneOf, RelativePattern, Url};

use super::overlay::resolve;
use crate::paths;
use crate::project::{self, settings_file};

/// What the checks depend on.
pub(super) struct Inputs {
    /// The modules and headers that exist, under the paths by which they were read.
    pub(super) files: Vec<PathBuf>,
    pub(super) import_folders: Vec<PathBuf>,
    pub(super) baselines: Vec<PathBuf>,
}

/// The watchers that are registered, each as a folder and a pattern in it.
#[derive(Default)]
pub(super) struct Watchers(HashSet<(PathBuf, String)>);

impl Watchers {
    /// Returns the watchers that `inputs` still need, and records them as registered.
    pub(super) fn add(
        &mut self,
        inputs: &Inputs,
        roots: &[PathBuf],
        takes_relative_patterns: bool,
    ) -> Vec<FileSystemWatcher> {
        let wanted = outside(inputs, roots).into_iter().chain(unusual(inputs));
        let new = wanted.filter(|watcher| self.0.insert(watcher.clone()));
        let describe = |(folder, pattern): (PathBuf, String)| {
            let base = Url::from_file_path(folder).ok()?;
            if takes_relative_patterns {
                return Some(watcher(RelativePattern { base_uri: OneOf::Right(base), pattern }));
            }
            // Converting to a URI and back drops the `\\?\` of a canonical Windows path.
            let folder = base.to_file_path().ok()?.to_str()?.replace('\\', "/");
            let folder = literal(folder.trim_end_matches('/'));
            Some(watcher(format!("{folder}/{pattern}")))
        };
        new.filter_map(describe).collect()
    }
}

/// For the workspace folders.
pub(super) fn standard() -> Vec<FileSystemWatcher> {
    let patterns = input_patterns().into_iter().chain(["dist-newstyle/cache/plan.json".into()]);
    patterns.map(|pattern| anywhere(&pattern)).collect()
}

/// For the files of this one's name in the workspace folders.
pub(super) fn named_like(file: &Path) -> FileSystemWatcher {
    anywhere(&name_pattern(file))
}

fn anywhere(pattern: &str) -> FileSystemWatcher {
    watcher(format!("**/{pattern}"))
}

fn watcher(pattern: impl Into<GlobPattern>) -> FileSystemWatcher {
    FileSystemWatcher { glob_pattern: pattern.into(), kind: None }
}

fn outside(inputs: &Inputs, roots: &[PathBuf]) -> BTreeSet<(PathBuf, String)> {
    let mut wanted = BTreeSet::new();
    let mut covered: Vec<_> = roots.iter().map(|root| resolve(root)).collect();
    let is_under = |folder: &Path, trees: &[PathBuf]| trees.iter().any(|up| folder.starts_with(up));
    for file in inputs.baselines.iter().map(|baseline| resolve(baseline)) {
        let folder = file.parent().filter(|folder| !is_under(folder, &covered));
        wanted.extend(folder.map(|folder| (folder.to_owned(), name_pattern(&file))));
    }
    // Sorted, so that a folder comes before those in it.
    for folder in BTreeSet::from_iter(inputs.import_folders.iter().map(|folder| resolve(folder))) {
        if !is_under(&folder, &covered) {
            wanted.extend(input_patterns().map(|name| (folder.clone(), format!("**/{name}"))));
            covered.push(folder);
        }
    }
    // These are watched without their subfolders, as one of them may be the home folder.
    let homes = inputs.files.iter().filter_map(|file| Some(resolve(file).parent()?.to_owned()));
    let above: BTreeSet<_> =
        inputs.files.iter().flat_map(|file| file.ancestors().skip(1)).collect();
    let described = above.into_iter().map(resolve).filter(|folder| {
        !is_under(folder, &covered) && paths::entries(folder).iter().any(|file| configures(file))
    });
    for folder in homes.filter(|folder| !is_under(folder, &covered)).chain(described) {
        wanted.extend(input_patterns().map(|name| (folder.clone(), name)));
    }
    wanted
}

/// The files that no pattern matches, each by its name. A header may have any extension, or none.
fn unusual(inputs: &Inputs) -> impl Iterator<Item = (PathBuf, String)> {
    let is_matched = |file: &PathBuf| {
        file.extension().is_some_and(|found| extensions().iter().any(|usual| found == *usual))
    };
    let files = inputs.files.iter().map(|file| resolve(file)).filter(move |file| !is_matched(file));
    files.filter_map(|file| Some((file.parent()?.to_owned(), name_pattern(&file))))
}

fn extensions() -> Vec<&'static str> {
    [&["hs", "lhs", "cabal"], project::SIDE_INPUTS].concat()
}

fn configures(file: &Path) -> bool {
    project::is_description(file) || file.ends_with(settings_file::NAME)
}

fn input_patterns() -> [String; 3] {
    [
        format!("*.{{{}}}", extensions().join(",")),
        "cabal.project.{local,freeze}".to_owned(),
        settings_file::NAME.to_owned(),
    ]
}

fn name_pattern(file: &Path) -> String {
    literal(&file.file_name().unwrap_or_default().to_string_lossy())
}

/// Clients disagree on how to escape a glob's special characters, so `?` matches them.
fn literal(text: &str) -> String {
    text.replace(['[', ']', '{', '}', '*', '!'], "?")
}
