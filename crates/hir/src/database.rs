//! The salsa database. Files are read through the host's [`Loader`], on first use.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;
use salsa::{Durability, Setter};

use crate::host::{Loader, NoFiles};
use crate::latest_parses::LatestParses;
use crate::source_file::SourceFile;
use crate::{FileSettings, InstalledModule, Packages};

/// Changes whenever the installed packages may have.
#[salsa::input]
struct PackageRevision {
    #[returns(copy)]
    number: u64,
}

impl SourceFile {
    /// Whether it stands in for a real package, and so is tested and not proved: its `assume`s are
    /// taken as laws, its instances as lawful, and its functions as terminating unless marked
    /// `lazy`.
    pub fn is_trusted(self, db: &dyn Db) -> bool {
        self.is_bundled(db)
    }

    /// Whether the checker itself gives some of its items their meaning: the known names, the
    /// primitive operations, and the types without constructors.
    pub fn is_built_in(self, db: &dyn Db) -> bool {
        self.is_bundled(db)
    }

    /// Whether it has declarations and no code. Nothing is known of such a module but its types: it
    /// is neither trusted nor built in.
    pub fn is_installed(self, db: &dyn Db) -> bool {
        self.installed(db).is_some()
    }

    /// Whether it is a file of the user's, which has a place on disk.
    pub fn is_source(self, db: &dyn Db) -> bool {
        !self.is_bundled(db) && !self.is_installed(db)
    }

    pub fn text(self, db: &dyn Db) -> &str {
        self.contents(db).as_deref().unwrap_or_default()
    }
}

#[salsa::db]
pub trait Db: salsa::Database {
    /// The input for a path, whether or not the file exists. Paths are compared as they are
    /// spelled, so the host gives absolute, normalised ones.
    fn file(&self, path: &Path) -> SourceFile;
    /// A module of the bundled library, by its dotted name.
    fn library_file(&self, module_name: &str) -> Option<SourceFile>;
    /// The empty file that owns lists, tuples and the function arrow.
    fn builtin_file(&self) -> SourceFile;
    /// A query that calls this reruns after [`Database::reload_packages`].
    fn packages(&self) -> Option<&dyn Packages>;
    /// An installed module that has been read, by its [`InstalledModule::key`].
    fn installed_file(&self, key: &str) -> Option<SourceFile>;
    fn add_installed_file(&self, module: &InstalledModule, text: &str) -> SourceFile;
    fn latest_parses(&self) -> &LatestParses;
}

/// The one database. A clone is a snapshot: a write cancels and waits for all other clones.
#[salsa::db]
#[derive(Clone)]
pub struct Database {
    storage: salsa::Storage<Self>,
    loader: Arc<dyn Loader>,
    inputs: Arc<Mutex<Inputs>>,
    latest_parses: Arc<LatestParses>,
}

#[derive(Default)]
struct Inputs {
    files: FxHashMap<PathBuf, SourceFile>,
    library: FxHashMap<String, SourceFile>,
    builtin: Option<SourceFile>,
    installed: FxHashMap<String, SourceFile>,
    package_revision: Option<PackageRevision>,
}

/// Counts a database's work, in units that do not depend on the machine.
#[derive(Debug, Default)]
pub struct Meter {
    /// Calls of queries, whether or not the result was known.
    pub calls: AtomicU64,
    /// Results that were found to stand after a change.
    pub revalidations: AtomicU64,
}

impl Default for Database {
    fn default() -> Self {
        Self::new(Arc::new(NoFiles))
    }
}

impl Database {
    pub fn new(loader: Arc<dyn Loader>) -> Self {
        Self::with(salsa::Storage::new(None), loader)
    }

    /// A database that tells `observer` the name and key of each query it executes.
    pub fn observed(
        loader: Arc<dyn Loader>,
        observer: impl Fn(String) + Send + Sync + 'static,
    ) -> Self {
        let on_event = move |event: salsa::Event| {
            if let salsa::EventKind::WillExecute { database_key } = event.kind {
                observer(format!("{database_key:?}"));
            }
        };
        Self::with(salsa::Storage::new(Some(Box::new(on_event))), loader)
    }

    pub fn metered(loader: Arc<dyn Loader>, meter: Arc<Meter>) -> Self {
        let on_event = move |event: salsa::Event| {
            let counter = match event.kind {
                salsa::EventKind::WillCheckCancellation => &meter.calls,
                salsa::EventKind::DidValidateMemoizedValue { .. } => &meter.revalidations,
                _ => return,
            };
            counter.fetch_add(1, Ordering::Relaxed);
        };
        Self::with(salsa::Storage::new(Some(Box::new(on_event))), loader)
    }

    fn with(storage: salsa::Storage<Self>, loader: Arc<dyn Loader>) -> Self {
        Self { storage, loader, inputs: Arc::default(), latest_parses: Arc::default() }
    }

    /// Replaces the text of a file, as when it is edited or created.
    pub fn set_text(&mut self, path: &Path, text: &str) -> SourceFile {
        self.set_contents(path, Some(text.into()))
    }

    /// Reads a file through the loader again, as when it changes on disk or is deleted.
    pub fn reload(&mut self, path: &Path) -> SourceFile {
        let contents = self.loader.read(path).map(Arc::from);
        self.set_contents(path, contents)
    }

    /// Replaces a file's settings, if they differ.
    pub fn configure(&mut self, file: SourceFile, settings: FileSettings) {
        if *file.settings(self) != settings {
            file.set_settings(self).to(settings);
        }
    }

    /// Asks the loader for every file's settings again, as when a project file changes.
    pub fn reload_settings(&mut self) {
        for file in self.files() {
            if file.contents(self).is_some() {
                self.configure(file, self.loader.settings(file.path(self)));
            }
        }
    }

    /// Asks the loader about installed modules again, as when a package has been built.
    pub fn reload_packages(&mut self) {
        let revision = self.package_revision();
        let next = revision.number(self) + 1;
        revision.set_number(self).with_durability(Durability::HIGH).to(next);
        // A package that is rebuilt in place keeps its key, so the cached files must go. The write
        // above has cancelled every query, so none can insert an old file again.
        self.inputs().installed.clear();
    }

    fn package_revision(&self) -> PackageRevision {
        let first = || PackageRevision::builder(0).durability(Durability::HIGH).new(self);
        *self.inputs().package_revision.get_or_insert_with(first)
    }

    /// Every path asked for so far, those of missing files included, in a stable order.
    pub fn files(&self) -> Vec<SourceFile> {
        let mut files: Vec<_> = self.inputs().files.values().copied().collect();
        files.sort();
        files
    }

    fn set_contents(&mut self, path: &Path, contents: Option<Arc<str>>) -> SourceFile {
        let file = self.file_with(path, || contents.clone());
        if *file.contents(self) != contents {
            if file.contents(self).is_none() {
                self.configure(file, self.loader.settings(path));
            }
            file.set_contents(self).to(contents);
        }
        file
    }

    fn file_with(&self, path: &Path, read: impl FnOnce() -> Option<Arc<str>>) -> SourceFile {
        if let Some(file) = self.inputs().files.get(path) {
            return *file;
        }
        // The lock is not held while the host reads, so that files load in parallel.
        let contents = read();
        let settings = contents.as_ref().map(|_| self.loader.settings(path)).unwrap_or_default();
        *self.inputs().files.entry(path.to_owned()).or_insert_with(|| {
            SourceFile::builder(path.to_owned(), contents, settings, false, None)
                .path_durability(Durability::NEVER_CHANGE)
                .is_bundled_durability(Durability::NEVER_CHANGE)
                .installed_durability(Durability::NEVER_CHANGE)
                .new(self)
        })
    }

    /// Salsa records no dependency on what never changes, so an edit has fewer to revalidate.
    fn constant_file(&self, module_name: &str, text: &str) -> SourceFile {
        let path = format!("{}.hs", module_name.replace('.', "/"));
        SourceFile::builder(path.into(), Some(text.into()), FileSettings::default(), true, None)
            .durability(Durability::NEVER_CHANGE)
            .new(self)
    }

    fn inputs(&self) -> MutexGuard<'_, Inputs> {
        self.inputs.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[salsa::db]
impl salsa::Database for Database {}

#[salsa::db]
impl Db for Database {
    fn file(&self, path: &Path) -> SourceFile {
        self.file_with(path, || self.loader.read(path).map(Arc::from))
    }

    fn library_file(&self, module_name: &str) -> Option<SourceFile> {
        if let Some(file) = self.inputs().library.get(module_name) {
            return Some(*file);
        }
        let text = library::source(module_name)?;
        let mut inputs = self.inputs();
        let entry = inputs.library.entry(module_name.to_owned());
        Some(*entry.or_insert_with(|| self.constant_file(module_name, text)))
    }

    fn builtin_file(&self) -> SourceFile {
        *self.inputs().builtin.get_or_insert_with(|| {
            self.constant_file("GHC.Builtin", "module GHC.Builtin where\nimport Prelude ()\n")
        })
    }

    fn packages(&self) -> Option<&dyn Packages> {
        self.package_revision().number(self);
        self.loader.packages()
    }

    fn latest_parses(&self) -> &LatestParses {
        &self.latest_parses
    }

    fn installed_file(&self, key: &str) -> Option<SourceFile> {
        self.inputs().installed.get(key).copied()
    }

    fn add_installed_file(&self, module: &InstalledModule, text: &str) -> SourceFile {
        let InstalledModule { package, version, name, .. } = module;
        let path = format!("{package}-{version}/{}.hs", name.replace('.', "/")).into();
        *self.inputs().installed.entry(module.key()).or_insert_with(|| {
            let (settings, module) = (FileSettings::default(), Some(module.clone()));
            SourceFile::builder(path, Some(text.into()), settings, false, module)
                .durability(Durability::NEVER_CHANGE)
                .new(self)
        })
    }
}
