//! Finds the package around a file, and from it the folders, extensions and options that apply.
//!
//! Start at [`Projects::settings`]. `cabal` and `hpack` read a package's description into the types
//! of `component`, and `configuration` and `stack` read the project around it. `build` picks a
//! `toolchain` and decides the conditions, and `settings` turns the result into one file's settings.

mod build;
mod cabal;
mod component;
mod condition;
mod configuration;
mod dependency;
mod files;
mod formula;
pub(crate) mod generated;
mod hpack;
mod imports;
mod outline;
mod range;
mod settings;
pub(crate) mod settings_file;
mod setup;
mod stack;
mod toolchain;
mod yaml;

use std::collections::HashMap;
use std::env;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::ensure;
use ide::FileSettings;
use packages::Installed;

use self::build::Build;
use self::configuration::split_options;
pub(crate) use self::files::{SIDE_INPUTS, is_description};
use self::files::{is_package, is_project};
use self::settings::{Contents, Project};
use self::settings_file::SettingsFile;
use crate::arguments::ProjectArguments;
use crate::paths::absolute;

/// Remembers the package descriptions that it has read.
pub(crate) struct Projects {
    installed: Arc<Installed>,
    overrides: Overrides,
    environment_options: Vec<String>,
    /// For each folder, the settings file in it if there is one, or what is wrong with that.
    settings_files: HashMap<PathBuf, Option<Result<Arc<SettingsFile>, String>>>,
    projects: Vec<Project>,
    /// For a folder that holds a package, the positions of its project and of the package in that.
    packages: HashMap<PathBuf, Option<(usize, usize)>>,
    /// The position of the project whose own file is in each folder.
    roots: HashMap<PathBuf, usize>,
}

/// What flags or an editor's settings say of every file. It outranks a settings file.
#[derive(Default)]
pub(crate) struct Overrides {
    /// Searched before those of a settings file or a package.
    pub(crate) import_folders: Vec<PathBuf>,
    pub(crate) options: Vec<String>,
    pub(crate) has_timeout: bool,
}

impl Overrides {
    pub(crate) fn of(arguments: &ProjectArguments) -> anyhow::Result<Overrides> {
        let ProjectArguments { import_folders, options, machine_numbers } = arguments;
        for folder in import_folders {
            ensure!(folder.is_dir(), "the import folder {} does not exist", folder.display());
        }
        let (import_folders, mut options) = (import_folders.clone(), options.clone());
        options.extend(machine_numbers.then(|| "--machine-numbers".to_owned()));
        Ok(Overrides { import_folders, options, has_timeout: false })
    }
}

impl Projects {
    pub(crate) fn new(overrides: Overrides, installed: Arc<Installed>) -> Projects {
        let options = env::var("LIQUIDHASKELL_OPTS").unwrap_or_default();
        let import_folders = overrides.import_folders.iter().map(|path| absolute(path)).collect();
        Projects {
            overrides: Overrides { import_folders, ..overrides },
            settings_files: HashMap::new(),
            environment_options: split_options(&options),
            installed,
            projects: Vec::new(),
            packages: HashMap::new(),
            roots: HashMap::new(),
        }
    }

    /// Empties the caches, so that the descriptions are read again.
    pub(crate) fn forget(&mut self) {
        self.settings_files.clear();
        self.projects.clear();
        self.packages.clear();
        self.roots.clear();
    }

    /// What a build would tell the compiler about `file`, which is absolute.
    pub(crate) fn settings(&mut self, file: &Path) -> FileSettings {
        if generated::is_generated(file) {
            return FileSettings::default();
        }
        let mut settings = match self.owner(file) {
            Some((project, package)) => self.projects[project].settings(package, file),
            None => settings::outside_projects(file),
        };
        match self.settings_file(file.parent().unwrap_or(file)) {
            Ok(Some(written)) => {
                settings.import_directories.splice(0..0, written.import_folders.iter().cloned());
                settings.options.extend_from_slice(&written.options);
                settings.timeout = written.timeout.filter(|_| !self.overrides.has_timeout);
            }
            Ok(None) => {}
            Err(mistake) => settings.doubts.push(format!("its settings are not known ({mistake})")),
        }
        settings.import_directories.splice(0..0, self.overrides.import_folders.iter().cloned());
        settings.options.splice(0..0, self.environment_options.iter().cloned());
        settings.options.extend_from_slice(&self.overrides.options);
        settings
    }

    /// The nearest one at or above `folder`, which is absolute.
    pub(crate) fn settings_file(
        &mut self,
        folder: &Path,
    ) -> Result<Option<Arc<SettingsFile>>, String> {
        let read = |folder: &Path| {
            let is_there = folder.join(settings_file::NAME).symlink_metadata().is_ok();
            is_there.then(|| SettingsFile::read(folder).map(Arc::new))
        };
        let nearest = folder.ancestors().find_map(|folder| {
            self.settings_files.entry(folder.to_owned()).or_insert_with(|| read(folder)).clone()
        });
        nearest.transpose()
    }

    /// The contents of the nearest project or package at or above `folder`.
    pub(crate) fn contents(&mut self, folder: &Path) -> Option<Contents> {
        folder.ancestors().find_map(|root| {
            let project = is_project(root).then(|| self.project(root));
            match project.filter(|&project| !self.projects[project].is_empty()) {
                Some(project) => Some(self.projects[project].contents(root, None)),
                None => {
                    let (project, package) = self.package(root)?;
                    Some(self.projects[project].contents(root, Some(package)))
                }
            }
        })
    }

    /// The nearest package above the file, unless only another one of the project lists it, as
    /// with `hs-source-dirs: ../src`.
    fn owner(&mut self, file: &Path) -> Option<(usize, usize)> {
        let nearest = file.ancestors().skip(1).find_map(|folder| self.package(folder));
        if nearest.is_some_and(|(project, package)| self.projects[project].compiles(package, file))
        {
            return nearest;
        }
        let root = file.ancestors().skip(1).find(|folder| is_project(folder));
        let project = root.map(|root| self.project(root));
        let other = project
            .and_then(|project| Some((project, self.projects[project].package_compiling(file)?)));
        other.or(nearest)
    }

    fn package(&mut self, folder: &Path) -> Option<(usize, usize)> {
        if let Some(known) = self.packages.get(folder) {
            return *known;
        }
        let place = is_package(folder).then(|| {
            let root = folder.ancestors().find(|root| is_project(root));
            let listing = root.map(|root| self.project(root));
            let listed = listing
                .and_then(|project| Some((project, self.projects[project].position(folder)?)));
            listed.or_else(|| {
                let project =
                    Project::new(Build::new(root.unwrap_or(folder), Some(folder), &self.installed));
                let package = project.position(folder)?;
                self.projects.push(project);
                Some((self.projects.len() - 1, package))
            })
        });
        *self.packages.entry(folder.to_owned()).or_insert(place.flatten())
    }

    fn project(&mut self, root: &Path) -> usize {
        *self.roots.entry(root.to_owned()).or_insert_with(|| {
            self.projects.push(Project::new(Build::new(root, None, &self.installed)));
            self.projects.len() - 1
        })
    }
}
