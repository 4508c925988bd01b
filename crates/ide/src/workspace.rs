//! The files being analysed, and snapshots of them.

use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use hir::{Database, Db, FileRange, Loader, Meter, SourceFile};
use refine::Unit;
use rustc_hash::{FxHashMap, FxHashSet};
use salsa::Database as _;

use crate::interruption::catch;
use crate::scratch::{Host, Scratch};
use crate::{Document, Interruption, Origin, Span};

/// A change cancels every [`Analysis`] and waits until all are dropped. Paths are absolute.
pub struct Workspace {
    db: Database,
    scratch: Arc<Scratch>,
}

#[derive(Clone)]
pub struct Analysis {
    pub(crate) db: Database,
    pub(crate) scratch: Arc<Scratch>,
    documents: Arc<Mutex<FxHashMap<SourceFile, Arc<Document>>>>,
    /// The units whose constraints were not made in time, so that nothing asks for them again.
    overdue: Arc<Mutex<FxHashSet<Unit>>>,
}

impl Workspace {
    pub fn new(loader: Arc<dyn Loader>) -> Workspace {
        Workspace::with(loader, Database::new)
    }

    /// A workspace that tells `observer` the name and key of each query that it runs.
    pub fn observed(
        loader: Arc<dyn Loader>,
        observer: impl Fn(String) + Send + Sync + 'static,
    ) -> Workspace {
        Workspace::with(loader, |loader| Database::observed(loader, observer))
    }

    /// A workspace that counts its work, except that of trying edits.
    pub fn metered(loader: Arc<dyn Loader>, meter: Arc<Meter>) -> Workspace {
        Workspace::with(loader, |loader| Database::metered(loader, meter))
    }

    fn with(loader: Arc<dyn Loader>, open: impl FnOnce(Arc<dyn Loader>) -> Database) -> Workspace {
        let loader = Host::new(loader);
        Workspace { scratch: Arc::new(Scratch::new(loader.clone())), db: open(loader) }
    }

    pub fn set_text(&mut self, path: &Path, text: &str) {
        self.db.set_text(path, text);
    }

    /// Takes the file's text from the loader again.
    pub fn reload(&mut self, path: &Path) {
        self.db.reload(path);
    }

    /// Takes every file's settings from the loader again.
    pub fn reload_settings(&mut self) {
        self.db.reload_settings();
    }

    /// Asks the loader about installed modules again.
    pub fn reload_packages(&mut self) {
        self.db.reload_packages();
        self.scratch = Arc::new(self.scratch.afresh());
    }

    /// Every path that was looked at, whether or not there is a file.
    pub fn paths(&self) -> Vec<std::path::PathBuf> {
        self.db.files().into_iter().map(|file| file.path(&self.db).to_owned()).collect()
    }

    /// The text and the settings that the analysis has for a path, which is read if it is new.
    pub fn input(&self, path: &Path) -> (Option<&str>, &hir::FileSettings) {
        let file = self.db.file(path);
        (file.contents(&self.db).as_deref(), file.settings(&self.db))
    }

    /// Ends every analysis, as a change does.
    pub fn cancel_analyses(&mut self) {
        self.db.trigger_cancellation();
    }

    pub fn analysis(&self) -> Analysis {
        Analysis {
            db: self.db.clone(),
            scratch: self.scratch.clone(),
            documents: Arc::default(),
            overdue: Arc::default(),
        }
    }
}

impl Analysis {
    /// For work that waits outside the queries, and must let go of its snapshot for an edit.
    pub fn poll(&self) -> Result<(), Interruption> {
        catch(|| self.db.unwind_if_revision_cancelled())
    }

    /// Calling the result, on any thread, cancels this analysis but no other.
    pub fn canceller(&self) -> impl Fn() + Send + use<> {
        let token = self.db.cancellation_token();
        move || token.cancel()
    }

    pub fn module_name(&self, path: &Path) -> Result<String, Interruption> {
        catch(|| hir::module_name(&self.db, self.module(path)).to_string())
    }

    /// A file of the bundled library, opened from disk, is the very module that others import.
    pub(crate) fn module(&self, path: &Path) -> SourceFile {
        hir::canonical_file(&self.db, self.db.file(path))
    }

    pub(crate) fn document(&self, file: SourceFile) -> Arc<Document> {
        let db = &self.db;
        let path = file.path(db).to_owned();
        let origin = if file.is_source(db) { Origin::File(path) } else { Origin::Library(path) };
        let text = file.contents(db).clone().unwrap_or_default();
        let mut documents = self.documents.lock().unwrap_or_else(PoisonError::into_inner);
        documents.entry(file).or_insert_with(|| Arc::new(Document::new(origin, text))).clone()
    }

    pub(crate) fn mark_overdue(&self, unit: Unit) {
        self.overdue.lock().unwrap_or_else(PoisonError::into_inner).insert(unit);
    }

    /// Whether a check gave up on the constraints of the value's unit.
    pub(crate) fn is_overdue(&self, value: hir::ValueId) -> bool {
        let overdue = self.overdue.lock().unwrap_or_else(PoisonError::into_inner);
        overdue.iter().any(|unit| unit.members(&self.db).contains(&value))
    }

    pub(crate) fn span(&self, FileRange { file, range }: FileRange) -> Span {
        Span { document: self.document(file), range }
    }
}
