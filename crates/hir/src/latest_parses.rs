//! What each file was last parsed as, so that the next parse can reuse most of it.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;
use syntax::Parse;

use crate::source_file::SourceFile;

/// A query may use this without depending on it, as it changes only how long a parse takes.
#[derive(Default)]
pub struct LatestParses(Mutex<FxHashMap<SourceFile, (Arc<str>, Parse)>>);

impl LatestParses {
    pub(crate) fn take(&self, file: SourceFile) -> Option<(Arc<str>, Parse)> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).remove(&file)
    }

    pub(crate) fn store(&self, file: SourceFile, text: Arc<str>, parse: Parse) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).insert(file, (text, parse));
    }
}
