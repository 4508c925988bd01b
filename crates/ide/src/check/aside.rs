//! Questions for the solver that decide no verdict.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use hir::{Db, SourceFile};
use horn::Outcome;
use logic::System;
use verify::Priority;

use super::POLL_INTERVAL;
use crate::Checker;

/// How long a hint waits for its turn. No answer is better than a late one.
const PATIENCE: Duration = Duration::from_secs(5);

#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    /// The report of this module waits for the answer.
    Warning(SourceFile),
    /// Every unit goes first, and the solver gets this long for each system.
    Hint(Duration),
}

impl Checker {
    /// The outcome of each system, or `None` if one has none.
    pub(crate) fn solve_aside(
        &self,
        db: &dyn Db,
        purpose: Purpose,
        systems: impl IntoIterator<Item = Arc<System>>,
    ) -> Option<Vec<Arc<Outcome>>> {
        let verifier = self.verifier.as_ref().ok()?;
        let (priority, patience, timeout) = match purpose {
            Purpose::Warning(module) => {
                (Priority(u64::MAX), Duration::MAX, module.settings(db).timeout)
            }
            Purpose::Hint(time) => (Priority::default(), time + PATIENCE, Some(time)),
        };
        let submit = |system| {
            let (sender, verdict) = mpsc::channel();
            let listener = move |verdict| _ = sender.send(verdict);
            (verifier.submit_aside(system, priority, timeout, listener), verdict)
        };
        let jobs: Vec<_> = systems.into_iter().map(submit).collect();
        jobs.iter().map(|(_, verdict)| wait_for(db, verdict, patience)?.ok()).collect()
    }
}

/// Waits for another thread's answer, but never holds up an edit.
pub(crate) fn wait_for<T>(db: &dyn Db, answer: &Receiver<T>, patience: Duration) -> Option<T> {
    let start = Instant::now();
    loop {
        db.unwind_if_revision_cancelled();
        match answer.recv_timeout(POLL_INTERVAL) {
            Err(RecvTimeoutError::Timeout) if start.elapsed() < patience => {}
            result => return result.ok(),
        }
    }
}
