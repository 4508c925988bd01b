//! Finds the package around a file, and from it the folders, extensions and options that apply.

mod cabal;
mod component;
mod condition;
mod hpack;
mod outline;

use std::collections::HashMap;
use std::path::{self, Path, PathBuf};
use std::sync::Arc;
use std::{env, fs};

use ide::FileSettings;

use self::component::Component;
use crate::source_text;

const PROJECT_FILE: &str = "cabal.project";
const HPACK_FILE: &str = "package.yaml";

/// Remembers the package descriptions that it has read.
#[derive(Default)]
pub(crate) struct Projects {
    import_folders: Vec<PathBuf>,
    environment_options: Vec<String>,
    packages: HashMap<PathBuf, Option<Arc<[Component]>>>,
    project_folders: HashMap<PathBuf, Arc<[PathBuf]>>,
}

impl Projects {
    /// `import_folders` are searched before those of any package.
    pub(crate) fn new(import_folders: &[PathBuf]) -> Projects {
        let options = env::var("LIQUIDHASKELL_OPTS").unwrap_or_default();
        Projects {
            import_folders: import_folders.iter().map(|folder| absolute(folder)).collect(),
            environment_options: component::split_options(&options),
            ..Projects::default()
        }
    }

    /// Makes the next question read the descriptions again.
    pub(crate) fn forget(&mut self) {
        self.packages.clear();
        self.project_folders.clear();
    }

    /// What a build would tell the compiler about `file`, which is absolute.
    pub(crate) fn settings(&mut self, file: &Path) -> FileSettings {
        let mut settings = FileSettings {
            import_directories: self.import_folders.clone(),
            extensions: Vec::new(),
            options: self.environment_options.clone(),
        };
        let mut folders = file.ancestors().skip(1);
        let Some((root, package)) = folders.find_map(|root| Some((root, self.package(root)?)))
        else {
            return settings;
        };
        if let Some(component) = component::owner(&package, file) {
            settings.import_directories.extend(component.source_folders.iter().cloned());
            settings.extensions.extend(component.language.iter().cloned());
            settings.extensions.extend(component.extensions.iter().cloned());
            settings.options.extend(component.options.iter().cloned());
        }
        let neighbours = self.library_folders_of_project(root);
        for folder in library_folders(&package).chain(neighbours.iter()) {
            if !settings.import_directories.contains(folder) {
                settings.import_directories.push(folder.clone());
            }
        }
        settings
    }

    /// The source folders of the nearest project or package at or above `folder`.
    pub(crate) fn source_folders(&mut self, folder: &Path) -> Option<Vec<PathBuf>> {
        folder.ancestors().find_map(|root| {
            let roots = listed_packages(root).unwrap_or_else(|| vec![root.to_owned()]);
            let packages: Vec<_> = roots.iter().filter_map(|root| self.package(root)).collect();
            let components = packages.iter().flat_map(|package| package.iter());
            let folders = components.flat_map(|component| &component.source_folders);
            (!packages.is_empty())
                .then(|| folders.filter(|folder| folder.is_dir()).cloned().collect())
        })
    }

    fn package(&mut self, root: &Path) -> Option<Arc<[Component]>> {
        self.packages.entry(root.to_owned()).or_insert_with(|| read_package(root)).clone()
    }

    fn library_folders_of_project(&mut self, package_root: &Path) -> Arc<[PathBuf]> {
        if let Some(folders) = self.project_folders.get(package_root) {
            return folders.clone();
        }
        let roots = package_root.ancestors().find_map(listed_packages).unwrap_or_default();
        let packages: Vec<_> = roots.iter().filter_map(|root| self.package(root)).collect();
        let folders: Arc<[PathBuf]> =
            packages.iter().flat_map(|package| library_folders(package)).cloned().collect();
        self.project_folders.insert(package_root.to_owned(), folders.clone());
        folders
    }
}

/// Whether a change to this file can change some module's settings.
pub(crate) fn is_description(path: &Path) -> bool {
    is_cabal_file(path) || path.ends_with(PROJECT_FILE) || path.ends_with(HPACK_FILE)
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
    path.extension().is_some_and(|extension| extension == "cabal")
}

fn library_folders(package: &[Component]) -> impl Iterator<Item = &PathBuf> {
    package.iter().filter(|component| component.is_library).flat_map(|it| &it.source_folders)
}

/// package.yaml comes first, since the .cabal file beside it is generated and may be stale.
fn read_package(root: &Path) -> Option<Arc<[Component]>> {
    let hpack = source_text::read(&root.join(HPACK_FILE)).ok();
    let mut components = hpack.and_then(|text| hpack::components(&text)).or_else(|| {
        let description = entries(root).into_iter().find(|path| is_cabal_file(path))?;
        Some(cabal::components(&source_text::read(&description).ok()?))
    })?;
    components.iter_mut().for_each(|component| component.place_in(root));
    Some(components.into())
}

/// The package folders that the cabal.project in `root` lists.
fn listed_packages(root: &Path) -> Option<Vec<PathBuf>> {
    let text = source_text::read(&root.join(PROJECT_FILE)).ok()?;
    let patterns = cabal::project_packages(&text);
    let matches = patterns.iter().flat_map(|pattern| expand(root, pattern));
    let folder_of = |path: PathBuf| if is_cabal_file(&path) { path.join("..") } else { path };
    Some(matches.map(|path| absolute(&folder_of(path))).collect())
}

fn expand(root: &Path, pattern: &str) -> Vec<PathBuf> {
    let mut found = vec![root.to_owned()];
    for part in Path::new(pattern).components() {
        match part.as_os_str().to_str().and_then(|part| part.split_once('*')) {
            None => found.iter_mut().for_each(|path| path.push(part)),
            Some((prefix, suffix)) => {
                found = found.iter().flat_map(|folder| entries(folder)).collect();
                found.retain(|path| {
                    let name = path.file_name().and_then(|name| name.to_str());
                    name.is_some_and(|name| name.starts_with(prefix) && name.ends_with(suffix))
                });
            }
        }
    }
    found
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
    paths.sort_unstable_by(|left, right| left.as_os_str().cmp(right.as_os_str()));
    paths
}
