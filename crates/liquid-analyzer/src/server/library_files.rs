//! Writes bundled modules out as read-only files, so that an editor can show them.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{env, fs};

use tempfile::NamedTempFile;

use crate::paths;

pub(super) struct LibraryFiles {
    folder: PathBuf,
}

impl LibraryFiles {
    pub(super) fn new(cache_folder: Option<PathBuf>) -> LibraryFiles {
        let cache = cache_folder.unwrap_or_else(|| env::temp_dir().join(env!("CARGO_PKG_NAME")));
        LibraryFiles { folder: paths::absolute(&cache.join("library")) }
    }

    pub(super) fn contains(&self, path: &Path) -> bool {
        path.starts_with(&self.folder)
    }

    /// The folder is named after the text, so that a file never has to change.
    pub(super) fn write(&self, relative: &Path, text: &str) -> io::Result<PathBuf> {
        let mut hasher = DefaultHasher::new();
        text.hash(&mut hasher);
        let path = self.folder.join(format!("{:016x}", hasher.finish())).join(relative);
        if let Some(folder) = path.parent().filter(|_| !path.exists()) {
            fs::create_dir_all(folder)?;
            let mut file = NamedTempFile::new_in(folder)?;
            file.write_all(text.as_bytes())?;
            let file = file.persist(&path)?;
            let mut permissions = file.metadata()?.permissions();
            permissions.set_readonly(true);
            file.set_permissions(permissions)?;
        }
        Ok(path)
    }
}
