//! Gives the analysis its files and their settings.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{fs, io};

use ide::{FileSettings, Loader, Packages};
use ignore::{DirEntry, WalkBuilder};
use packages::Installed;
use parking_lot::{Mutex, MutexGuard};

use crate::paths::{entries, is_haskell};
use crate::project::settings_file::SettingsFile;
use crate::project::{self, Overrides, Projects, generated};
use crate::source_text;

const BUILD_FOLDERS: [&str; 2] = ["dist-newstyle", "node_modules"];

pub(crate) struct Disk {
    pub(crate) installed: Arc<Installed>,
    projects: Mutex<Projects>,
    /// For each folder, whether a project description in it speaks of Liquid Haskell.
    liquid_folders: Mutex<HashMap<PathBuf, bool>>,
    read_errors: Mutex<HashMap<PathBuf, String>>,
    has_lent_packages: AtomicBool,
}

impl Disk {
    pub(crate) fn new(overrides: Overrides, installed: Arc<Installed>) -> Disk {
        Disk {
            projects: Mutex::new(Projects::new(overrides, installed.clone())),
            installed,
            liquid_folders: Mutex::default(),
            read_errors: Mutex::default(),
            has_lent_packages: AtomicBool::new(false),
        }
    }

    /// Whether the analysis has asked about installed packages.
    pub(crate) fn has_lent_packages(&self) -> bool {
        self.has_lent_packages.load(Ordering::SeqCst)
    }

    pub(crate) fn projects(&self) -> MutexGuard<'_, Projects> {
        self.projects.lock()
    }

    /// Empties the caches, so that the project descriptions are read again.
    pub(crate) fn forget_projects(&self) {
        self.projects().forget();
        self.liquid_folders.lock().clear();
    }

    /// The settings file that applies to `file`, or what is wrong with it.
    pub(crate) fn settings_file(&self, file: &Path) -> Result<Option<Arc<SettingsFile>>, String> {
        self.projects().settings_file(file.parent().unwrap_or(file))
    }

    pub(crate) fn is_excluded(&self, file: &Path) -> bool {
        matches!(self.settings_file(file), Ok(Some(settings)) if settings.excludes(file))
    }

    /// The baseline that the file's settings name.
    pub(crate) fn baseline_of(&self, file: &Path) -> Option<PathBuf> {
        self.settings_file(file).ok()??.baseline.clone()
    }

    /// Whether the file has a settings file, or a package or project around it depends on Liquid
    /// Haskell or its prelude.
    pub(crate) fn uses_liquid_haskell(&self, file: &Path) -> bool {
        if !matches!(self.settings_file(file), Ok(None)) {
            return true;
        }
        let mut known = self.liquid_folders.lock();
        file.ancestors().skip(1).any(|folder| {
            *known.entry(folder.to_owned()).or_insert_with(|| describes_liquid_project(folder))
        })
    }
}

/// Follows symbolic links, and leaves out hidden files, build products and what git ignores. A file
/// may be met under several paths.
pub(crate) fn walk(folder: &Path) -> impl Iterator<Item = Result<PathBuf, ignore::Error>> + use<> {
    // Each link is followed once, or folders that link to each other twice would double the walk.
    let followed = Mutex::new(HashSet::new());
    let is_wanted = move |entry: &DirEntry| {
        let is_first_visit = || {
            let parent = entry.path().parent().and_then(|parent| parent.canonicalize().ok());
            followed.lock().insert((parent, entry.file_name().to_owned()))
        };
        !BUILD_FOLDERS.iter().any(|name| entry.file_name() == *name)
            && (!entry.path_is_symlink() || is_first_visit())
    };
    let walk = WalkBuilder::new(folder)
        .parents(false)
        .git_global(false)
        .follow_links(true)
        .sort_by_file_name(Ord::cmp)
        .filter_entry(is_wanted)
        .build();
    walk.filter_map(|entry| match entry {
        Ok(entry) => Some(Ok(entry.into_path())),
        Err(error) => match failed_path(&error) {
            // A link back to a folder above, whose files are met anyway.
            None if error.io_error().is_none() => None,
            // A dangling link is listed like a file. If it names a module, reading it gives the error.
            Some(path) if path.is_symlink() && path.try_exists().is_ok_and(|exists| !exists) => {
                let is_hidden = path.file_name()?.as_encoded_bytes().starts_with(b".");
                (!is_hidden).then(|| Ok(path.to_owned()))
            }
            _ => Some(Err(error)),
        },
    })
}

fn failed_path(error: &ignore::Error) -> Option<&Path> {
    match error {
        ignore::Error::WithPath { path, .. } => Some(path),
        ignore::Error::WithDepth { err, .. } => failed_path(err),
        _ => None,
    }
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
    /// A file that exists but cannot be read counts as empty, and its settings hold the error. If
    /// it counted as missing, an import could resolve to another module of the same name.
    fn read(&self, path: &Path) -> Option<String> {
        let result = generated::text(path).map_or_else(|| source_text::read(path), Ok);
        let is_missing = |error: &io::Error| {
            use io::ErrorKind::{InvalidFilename, NotADirectory, NotFound};
            let is_absent = matches!(error.kind(), NotFound | NotADirectory | InvalidFilename);
            (is_absent && !path.is_symlink()) || (!is_absent && path.is_dir())
        };
        let mut errors = self.read_errors.lock();
        errors.remove(path);
        match result {
            Ok(text) => Some(text),
            Err(error) if is_missing(&error) => None,
            Err(error) => {
                errors.insert(path.to_owned(), format!("the file cannot be read ({error})"));
                Some(String::new())
            }
        }
    }

    fn settings(&self, path: &Path) -> FileSettings {
        let read_error = self.read_errors.lock().get(path).cloned();
        FileSettings { read_error, ..self.projects().settings(path) }
    }

    /// The Haskell files of its project. A loose file may be anywhere, so only its own folder is listed.
    fn neighbours(&self, path: &Path) -> Vec<PathBuf> {
        let folder = path.parent().unwrap_or(path);
        let packaged = self.projects().contents(folder).map(|contents| contents.source_folders);
        let roots = packaged.or_else(|| Some(vec![self.settings_file(path).ok()??.folder.clone()]));
        let files: Vec<PathBuf> = match roots {
            Some(roots) => roots.iter().flat_map(|root| walk(root)).flatten().collect(),
            None => entries(folder),
        };
        files.into_iter().filter(|file| is_haskell(file)).collect()
    }

    fn packages(&self) -> Option<&dyn Packages> {
        self.has_lent_packages.store(true, Ordering::SeqCst);
        Some(&*self.installed)
    }
}
