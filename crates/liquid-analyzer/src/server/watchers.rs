//! Which files the client is asked to watch.
//!
//! A plain pattern matches only inside the workspace folders, and clients do not follow links. So
//! each folder that is really elsewhere gets patterns of its own, once something is read from it.

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};

use serde_json::{Value, json};
use tower_lsp::lsp_types::Url;

use super::overlay::resolve;
use crate::project::{self, settings_file};

/// What the checks depend on.
pub(super) struct Inputs {
    /// The modules and headers that exist, under the paths by which they were read.
    pub(super) files: Vec<PathBuf>,
    pub(super) import_folders: Vec<PathBuf>,
    pub(super) baselines: Vec<PathBuf>,
}

/// Those that were asked for, each a folder and a pattern in it.
#[derive(Default)]
pub(super) struct Watchers(HashSet<(PathBuf, String)>);

impl Watchers {
    /// The `FileSystemWatcher`s that are still lacking, which count as asked for from now on.
    pub(super) fn add(
        &mut self,
        inputs: &Inputs,
        roots: &[PathBuf],
        takes_relative_patterns: bool,
    ) -> Vec<Value> {
        let wanted = outside(inputs, roots).into_iter();
        let new = wanted.filter(|watcher| self.0.insert(watcher.clone()));
        let describe = |(folder, pattern): (PathBuf, String)| {
            let base = Url::from_file_path(folder).ok()?;
            if takes_relative_patterns {
                return Some(json!({"globPattern": {"baseUri": base, "pattern": pattern}}));
            }
            // The way through the URI drops the prefix that Windows gives to a resolved path.
            let folder = base.to_file_path().ok()?.to_str()?.replace('\\', "/");
            let folder = literal(folder.trim_end_matches('/'));
            Some(json!({"globPattern": format!("{folder}/{pattern}")}))
        };
        new.filter_map(describe).collect()
    }
}

/// For the workspace folders.
pub(super) fn standard() -> Vec<Value> {
    let patterns = input_patterns().into_iter().chain(["dist-newstyle/cache/plan.json".into()]);
    patterns.map(|pattern| anywhere(&pattern)).collect()
}

/// For the files of this one's name in the workspace folders.
pub(super) fn named_like(file: &Path) -> Value {
    anywhere(&name_pattern(file))
}

fn anywhere(pattern: &str) -> Value {
    json!({"globPattern": format!("**/{pattern}")})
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
        !is_under(folder, &covered) && project::entries(folder).iter().any(|file| configures(file))
    });
    for folder in homes.filter(|folder| !is_under(folder, &covered)).chain(described) {
        wanted.extend(input_patterns().map(|name| (folder.clone(), name)));
    }
    wanted
}

fn configures(file: &Path) -> bool {
    project::is_description(file) || file.ends_with(settings_file::NAME)
}

fn input_patterns() -> [String; 3] {
    [
        format!("*.{{hs,lhs,cabal,{}}}", project::SIDE_INPUTS.join(",")),
        "cabal.project.{local,freeze}".to_owned(),
        settings_file::NAME.to_owned(),
    ]
}

fn name_pattern(file: &Path) -> String {
    literal(&file.file_name().unwrap_or_default().to_string_lossy())
}

/// Clients differ in how they escape a pattern's own characters.
fn literal(text: &str) -> String {
    text.replace(['[', ']', '{', '}', '*', '!'], "?")
}
