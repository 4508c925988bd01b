//! What the check of one state of the workspace has found so far.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use ide::{Analysis, FileReport, FunctionReport, Interruption, TextRange};
use parking_lot::{Condvar, Mutex};

/// How often a request that waits for a report looks whether it was cancelled.
const POLL_INTERVAL: Duration = Duration::from_millis(4);

/// It is replaced at each change of the workspace, so no range in it is stale.
#[derive(Default)]
pub(super) struct Reports {
    state: Mutex<Found>,
    changed: Condvar,
}

#[derive(Default)]
struct Found {
    files: HashMap<PathBuf, Arc<FileReport>>,
    is_final: bool,
}

impl Reports {
    /// The report may be partial.
    pub(super) fn store(&self, path: &Path, report: &FileReport) {
        self.state.lock().files.insert(path.to_owned(), Arc::new(report.clone()));
        self.changed.notify_all();
    }

    /// Tells those who wait that no further file will get a report.
    pub(super) fn close(&self) {
        self.state.lock().is_final = true;
        self.changed.notify_all();
    }

    pub(super) fn get(&self, path: &Path) -> Option<Arc<FileReport>> {
        self.state.lock().files.get(path).cloned()
    }

    /// The function whose name is at `range`, once it has a status.
    pub(super) fn function(&self, path: &Path, range: TextRange) -> Option<FunctionReport> {
        self.get(path)?.functions.iter().find(|function| function.range == range).cloned()
    }

    /// Waits for the file's first report, which comes soon even if the solver is slow.
    pub(super) fn wait(
        &self,
        analysis: &Analysis,
        path: &Path,
    ) -> Result<Option<Arc<FileReport>>, Interruption> {
        loop {
            analysis.poll()?;
            let mut found = self.state.lock();
            if found.is_final || found.files.contains_key(path) {
                return Ok(found.files.get(path).cloned());
            }
            self.changed.wait_for(&mut found, POLL_INTERVAL);
        }
    }
}
