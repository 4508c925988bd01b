//! Turns the paths on the command line into the files to check.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, anyhow, bail};
use ide::FileSettings;

use crate::disk::{self, Disk};
use crate::paths::{self, is_haskell, shortened};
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
    let contents = disk.projects().contents(&current);
    let Some(contents) = contents else {
        let settings = disk.projects().settings_file(&current).map_err(|text| anyhow!(text))?;
        let home = settings.as_ref().map_or(&current, |settings| &settings.folder);
        return Ok(vec![Path::new(".").join(shortened(home))]);
    };
    contents.absent.iter().for_each(|(_, what)| crate::warn(what));
    let folders = &contents.source_folders;
    let outside =
        contents.files.iter().filter(|file| !folders.iter().any(|folder| file.starts_with(folder)));
    let roots = folders.iter().chain(outside.filter(|file| is_haskell(file)));
    Ok(roots.map(|root| Path::new(".").join(shortened(root))).collect())
}

pub(crate) fn find(roots: &[PathBuf], disk: &Disk) -> anyhow::Result<Vec<Target>> {
    let mut files = Vec::new();
    for root in roots {
        let metadata =
            fs::metadata(root).with_context(|| format!("cannot read {}", root.display()))?;
        if metadata.is_dir() {
            files.extend(files_in(root, disk)?);
        } else if is_haskell(root) {
            files.push((root.clone(), true));
        } else {
            bail!("{} is not a .hs or .lhs file", root.display());
        }
    }
    if files.is_empty() {
        bail!("found no .hs or .lhs file to check");
    }
    let mut kept = Vec::new();
    for (shown, is_named) in files {
        let absolute = paths::absolute(&shown);
        disk.settings_file(&absolute).map_err(|mistake| anyhow!(mistake))?;
        if is_named || !disk.is_excluded(&absolute) {
            kept.push((shown, is_named));
        }
    }
    if kept.is_empty() {
        bail!("{} excludes every file that was found", project::settings_file::NAME);
    }
    Ok(without_repeats(kept, disk))
}

/// What the walk finds, and what it leaves out but a package lists. None counts as named.
fn files_in(folder: &Path, disk: &Disk) -> anyhow::Result<Vec<(PathBuf, bool)>> {
    let home = paths::absolute(folder);
    let (mut files, mut described) = (Vec::new(), BTreeSet::from([home.clone()]));
    for path in disk::walk(folder) {
        let path = path.with_context(|| format!("cannot list {}", folder.display()))?;
        // The other inputs of generators have extensions that all kinds of file have.
        let is_foreign = path.extension().is_some_and(|extension| extension == "chs");
        if (is_haskell(&path) || is_foreign) && !path.is_dir() {
            files.push(path);
        } else if project::is_description(&path) {
            described.extend(paths::absolute(&path).parent().map(Path::to_owned));
        } else if path.is_symlink() && !path.exists() {
            crate::warn(&format!("the link {} leads nowhere", path.display()));
        }
    }
    let mut absent = BTreeSet::new();
    for contents in described.iter().filter_map(|folder| disk.projects().contents(folder)) {
        let inside = contents.files.iter().filter_map(|file| file.strip_prefix(&home).ok());
        files.extend(inside.map(|relative| folder.join(relative)));
        absent.extend(contents.absent.into_iter().filter(|(place, _)| place.starts_with(&home)));
    }
    absent.iter().for_each(|(_, what)| crate::warn(what));
    let shown = |path: PathBuf| (path.strip_prefix(".").unwrap_or(&path).to_owned(), false);
    Ok(files.into_iter().map(shown).collect())
}

/// A file that links make reachable under several paths is checked once for each way in which it
/// is built, under its real path if that is among them. One that the user named always stays.
fn without_repeats(files: Vec<(PathBuf, bool)>, disk: &Disk) -> Vec<Target> {
    let mut seen = BTreeSet::new();
    let mut targets = Vec::new();
    for (shown, is_named) in files {
        let absolute = paths::absolute(&shown);
        if seen.insert(absolute.clone()) {
            let real = absolute.canonicalize().unwrap_or_else(|_| absolute.clone());
            targets.push((Target { shown, absolute }, real, is_named));
        }
    }
    let mut order: Vec<_> = targets.iter().enumerate().collect();
    order.sort_by_cached_key(|(_, (target, _, is_named))| {
        (!is_named, target.absolute.ancestors().filter(|part| part.is_symlink()).count())
    });
    let mut builds = HashMap::<&Path, Vec<FileSettings>>::new();
    let mut is_kept = vec![true; targets.len()];
    for (index, (target, real, is_named)) in order {
        let (known, settings) =
            (builds.entry(real).or_default(), disk.projects().settings(&target.absolute));
        is_kept[index] = *is_named || !known.contains(&settings);
        known.push(settings);
    }
    let kept = targets.into_iter().zip(is_kept).filter(|(_, is_kept)| *is_kept);
    kept.map(|((target, ..), _)| target).collect()
}
