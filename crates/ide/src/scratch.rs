//! A second database, in which edits are tried without touching the user's files.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc};
use std::time::Duration;

use hir::{
    Absence, Database, Db, FileSettings, Importer, InstalledModule, Loader, Packages, SourceFile,
};
use rustc_hash::FxHashMap;

use crate::interruption::{catch, wait_for};
use crate::parallel::spawn_detached;

/// It lasts as long as its workspace, so that the library and other imports are analysed once.
pub(crate) struct Scratch {
    mirror: Arc<Mirror>,
    /// With whether it was allowed to read installed packages when it was made.
    db: Mutex<Option<(Database, bool)>>,
}

/// The workspace's files, with their unsaved changes.
struct Mirror {
    files: Mutex<FxHashMap<PathBuf, Contents>>,
    host: Arc<Host>,
}

/// The workspace's loader. It notes whether the user's code has needed an installed package.
pub(crate) struct Host {
    loader: Arc<dyn Loader>,
    has_read_packages: AtomicBool,
    /// Grows all the time that a query waits for the compiler.
    waits: AtomicU64,
}

impl Host {
    pub(crate) fn new(loader: Arc<dyn Loader>) -> Arc<Host> {
        Arc::new(Host {
            loader,
            has_read_packages: AtomicBool::new(false),
            waits: AtomicU64::new(0),
        })
    }

    fn has_read_packages(&self) -> bool {
        self.has_read_packages.load(Ordering::SeqCst)
    }

    fn wait(&self, poll: &dyn Fn()) {
        self.waits.fetch_add(1, Ordering::Relaxed);
        poll();
    }
}

impl Packages for Host {
    fn locate(
        &self,
        importer: Importer<'_>,
        name: &str,
        poll: &dyn Fn(),
    ) -> Result<InstalledModule, Absence> {
        let packages = self.loader.packages().ok_or(Absence::NotFound)?;
        packages.locate(importer, name, &|| self.wait(poll))
    }

    fn interface(
        &self,
        module: &InstalledModule,
        is_declared: &dyn Fn(&str) -> bool,
        poll: &dyn Fn(),
    ) -> Result<String, Absence> {
        let packages = self.loader.packages().ok_or(Absence::NotFound)?;
        packages.interface(module, is_declared, &|| self.wait(poll))
    }
}

impl Loader for Host {
    fn read(&self, path: &Path) -> Option<String> {
        self.loader.read(path)
    }

    fn settings(&self, path: &Path) -> FileSettings {
        self.loader.settings(path)
    }

    fn packages(&self) -> Option<&dyn hir::Packages> {
        self.has_read_packages.store(true, Ordering::SeqCst);
        self.loader.packages().and(Some(self))
    }

    fn neighbours(&self, path: &Path) -> Vec<PathBuf> {
        self.loader.neighbours(path)
    }
}

/// No text means that there is no such file.
type Contents = (Option<Arc<str>>, FileSettings);

impl Loader for Mirror {
    fn read(&self, path: &Path) -> Option<String> {
        let known = lock(&self.files).get(path).map(|(text, _)| text.as_deref().map(str::to_owned));
        known.unwrap_or_else(|| self.host.read(path))
    }

    fn settings(&self, path: &Path) -> FileSettings {
        let known = lock(&self.files).get(path).map(|(_, settings)| settings.clone());
        known.unwrap_or_else(|| self.host.settings(path))
    }

    /// An ill-typed try, such as `xs + 1` for a list, would start GHC in search of an instance.
    fn packages(&self) -> Option<&dyn hir::Packages> {
        self.host.has_read_packages().then(|| self.host.packages())?
    }
}

impl Scratch {
    pub(crate) fn new(host: Arc<Host>) -> Scratch {
        Scratch { mirror: Arc::new(Mirror { files: Mutex::default(), host }), db: Mutex::default() }
    }

    /// One that has analysed nothing yet.
    pub(crate) fn afresh(&self) -> Scratch {
        Scratch::new(self.mirror.host.clone())
    }

    /// The files that may import the one at `path`, whether or not they have been read.
    pub(crate) fn neighbours(&self, path: &Path) -> Vec<PathBuf> {
        self.mirror.host.neighbours(path)
    }

    /// A number that grows all the time that a query waits for the compiler.
    pub(crate) fn package_waits(&self) -> u64 {
        self.mirror.host.waits.load(Ordering::Relaxed)
    }

    /// Makes later questions see the files of `real`.
    pub(crate) fn follow(&self, real: &Database) {
        let entry = |file: SourceFile| {
            (file.path(real).to_owned(), (file.contents(real).clone(), file.settings(real).clone()))
        };
        *lock(&self.mirror.files) = real.files().into_iter().map(entry).collect();
    }

    /// The answer to a question about `module` if it had this text. It is found on another thread,
    /// which an edit of `real` need not wait for.
    pub(crate) fn ask<T: Send + 'static>(
        self: &Arc<Self>,
        real: &dyn Db,
        module: SourceFile,
        text: Arc<str>,
        question: impl Fn(&dyn Db, SourceFile) -> T + Send + 'static,
    ) -> Option<T> {
        let (scratch, path) = (self.clone(), module.path(real).to_owned());
        let (sender, answer) = mpsc::channel();
        let work = move || {
            let mut db = lock(&scratch.db);
            let has_packages = scratch.mirror.host.has_read_packages();
            db.take_if(|(_, had_packages)| *had_packages != has_packages);
            let (db, _) =
                db.get_or_insert_with(|| (Database::new(scratch.mirror.clone()), has_packages));
            scratch.catch_up(db, &path);
            let module = db.set_text(&path, &text);
            sender.send(catch(|| question(db, module))).ok();
        };
        spawn_detached(work).ok()?;
        wait_for(real, &answer, Duration::MAX)?.ok()
    }

    fn catch_up(&self, db: &mut Database, edited: &Path) {
        for file in db.files() {
            let path = file.path(db).to_owned();
            let Some((text, settings)) = lock(&self.mirror.files).get(&path).cloned() else {
                continue;
            };
            if path != edited && *file.contents(db) != text {
                db.reload(&path);
            }
            db.configure(file, settings);
        }
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
