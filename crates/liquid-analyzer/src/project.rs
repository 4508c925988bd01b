//! Finds the package around a file, and from it the folders, extensions and options that apply.

mod build;
mod cabal;
mod component;
mod condition;
mod configuration;
mod dependency;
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
use std::path::{self, Path, PathBuf};
use std::sync::Arc;
use std::{env, fs};

use anyhow::ensure;
use ide::FileSettings;
use packages::Installed;

use self::build::Build;
use self::configuration::CABAL_FILES;
use self::settings::Project;
use self::settings_file::SettingsFile;
use self::stack::STACK_FILE;
use crate::arguments::ProjectArguments;
use crate::output::shortened;

const HPACK_FILE: &str = "package.yaml";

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

/// What the descriptions around a folder say is compiled.
#[derive(Default)]
pub(crate) struct Contents {
    pub(crate) source_folders: Vec<PathBuf>,
    pub(crate) files: Vec<PathBuf>,
    /// What is listed but not there, each with the folder of its description.
    pub(crate) absent: Vec<(PathBuf, String)>,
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

    /// Makes the next question read the descriptions again.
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

    /// Those of the nearest project or package at or above `folder`.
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

/// Whether the file describes a package or a project.
pub(crate) fn is_description(path: &Path) -> bool {
    let mut names = CABAL_FILES.iter().chain(&[HPACK_FILE, STACK_FILE]);
    is_cabal_file(path) || names.any(|name| path.ends_with(name))
}

/// The extensions of the other files that a description or a module usually reads.
pub(crate) const SIDE_INPUTS: &[&str] =
    &["project", "config", "yaml", "yml", "h", "inc", "incl", "hsc", "hs-boot", "lhs-boot"];

fn is_project(folder: &Path) -> bool {
    [CABAL_FILES[0], STACK_FILE].iter().any(|name| folder.join(name).exists())
}

fn is_package(folder: &Path) -> bool {
    entries(folder).iter().any(|path| is_cabal_file(path) || path.ends_with(HPACK_FILE))
}

fn split_options(text: &str) -> Vec<String> {
    shlex::split(text).unwrap_or_else(|| text.split_whitespace().map(str::to_owned).collect())
}

fn unreadable(path: &Path, reason: &str) -> String {
    format!("{} cannot be read ({reason})", shortened(path).display())
}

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

fn is_cabal_file(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "cabal") && !path.is_dir()
}

pub(crate) fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
    paths.sort_unstable_by(|left, right| left.as_os_str().cmp(right.as_os_str()));
    paths
}
