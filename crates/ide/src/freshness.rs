//! Whether a file's text and settings have changed since they were read.

use std::path::Path;

use hir::{Db, Loader};

use crate::Analysis;

impl Analysis {
    pub fn has_text_of(&self, path: &Path, loader: &dyn Loader) -> bool {
        self.db.file(path).contents(&self.db).as_deref() == loader.read(path).as_deref()
    }

    /// A missing file has no settings to compare.
    pub fn has_settings_of(&self, path: &Path, loader: &dyn Loader) -> bool {
        let file = self.db.file(path);
        file.contents(&self.db).is_none() || *file.settings(&self.db) == loader.settings(path)
    }
}
