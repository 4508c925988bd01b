//! `check --watch`: checks again whenever a module, a package description or a setting is saved.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use anyhow::Context;
use ide::Loader;
use notify::{Event, RecursiveMode, Watcher};

use super::{Session, targets};
use crate::{paths, project};

/// Editors save in several steps, so a change is acted on after this much quiet.
const QUIET: Duration = Duration::from_millis(30);

pub(super) fn run(session: &mut Session<'_>) -> anyhow::Result<()> {
    let targets = targets::find(&session.roots, &session.disk)?;
    let (sender, changes) = mpsc::channel();
    // What the latest check read. The name of a baseline or a header need not show what it is.
    let inputs = Arc::<Mutex<HashSet<PathBuf>>>::default();
    let known_inputs = inputs.clone();
    let mut watcher = notify::recommended_watcher(move |event: notify::Result<Event>| {
        let inputs = known_inputs.lock().unwrap_or_else(PoisonError::into_inner);
        if event.as_ref().map_or(true, |event| is_relevant(event, &inputs)) {
            sender.send(()).ok();
        }
    })?;
    let mut watched = HashSet::new();
    for root in session.roots.iter().filter(|root| root.is_dir()) {
        let root = paths::absolute(root);
        watcher
            .watch(&root, RecursiveMode::Recursive)
            .with_context(|| format!("cannot watch {}", root.display()))?;
        watched.insert(root);
    }
    // Saving often replaces a file, so its folder is watched. Descriptions are in those above it.
    let mut watch_around = |files: &[PathBuf]| {
        for folder in files.iter().flat_map(|file| file.ancestors().skip(1)) {
            if folder.is_dir() && watched.insert(folder.to_owned()) {
                watcher.watch(folder, RecursiveMode::NonRecursive).ok();
            }
        }
    };
    watch_around(&targets.into_iter().map(|target| target.absolute).collect::<Vec<_>>());
    loop {
        if let Err(error) = session.check(Instant::now()) {
            crate::report(&error);
        }
        let paths = session.workspace.paths();
        let mut files = [&paths[..], &session.baselines[..]].concat();
        // A write through a link is reported in the folder of its target.
        let real: Vec<_> = files.iter().filter_map(|file| file.canonicalize().ok()).collect();
        files.extend(real);
        watch_around(&files);
        let earlier = std::mem::replace(
            &mut *inputs.lock().unwrap_or_else(PoisonError::into_inner),
            files.into_iter().collect(),
        );
        // Nothing watched a new input between its reading and now.
        let is_outdated = paths
            .iter()
            .filter(|path| !earlier.contains(*path))
            .any(|path| session.workspace.input(path).0 != session.disk.read(path).as_deref());
        if !is_outdated {
            anstream::eprintln!("Watching for changes; press Ctrl-C to stop.");
            wait(&changes)?;
        }
        session.disk.projects().forget();
        paths.iter().for_each(|path| session.workspace.reload(path));
        session.workspace.reload_settings();
        if session.disk.installed.refresh() {
            session.workspace.reload_packages();
        }
    }
}

fn is_relevant(event: &Event, inputs: &HashSet<PathBuf>) -> bool {
    let is_input = |path: &Path| {
        let has_extension =
            |extension: &&str| path.extension().is_some_and(|actual| actual == *extension);
        paths::is_haskell(path)
            || project::is_description(path)
            || project::SIDE_INPUTS.iter().any(has_extension)
            || path.ends_with("plan.json")
            || path.ends_with(project::settings_file::NAME)
            || inputs.contains(path)
    };
    event.need_rescan()
        || (!event.kind.is_access() && event.paths.iter().any(|path| is_input(path)))
}

fn wait(changes: &Receiver<()>) -> anyhow::Result<()> {
    changes.recv().context("the watcher stopped")?;
    while changes.recv_timeout(QUIET).is_ok() {}
    Ok(())
}
