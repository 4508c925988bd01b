//! Work that is done once, on a thread of its own, and that a cancelled question leaves running.

use std::collections::HashMap;
use std::hash::Hash;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use crate::lock::lock;

/// How long a cancelled question may go on waiting.
const POLL_INTERVAL: Duration = Duration::from_millis(2);

pub(crate) struct Jobs<K, T> {
    started: Mutex<HashMap<K, Arc<Job<T>>>>,
}

pub(crate) struct Job<T> {
    /// The inner `None` is for work that could not start, or that panicked.
    outcome: Mutex<Option<Option<T>>>,
    finished: Condvar,
}

impl<K, T> Default for Jobs<K, T> {
    fn default() -> Self {
        Jobs { started: Mutex::default() }
    }
}

impl<K: Eq + Hash, T: Send + 'static> Jobs<K, T> {
    /// The job for this key. `work` is dropped if there is one already.
    pub(crate) fn start(&self, key: K, work: impl FnOnce() -> T + Send + 'static) -> Arc<Job<T>> {
        let spawn = || {
            let job = Arc::new(Job { outcome: Mutex::new(None), finished: Condvar::new() });
            let running = job.clone();
            let run = move || running.finish(catch_unwind(AssertUnwindSafe(work)).ok());
            if thread::Builder::new().spawn(run).is_err() {
                job.finish(None);
            }
            job
        };
        lock(&self.started).entry(key).or_insert_with(spawn).clone()
    }

    pub(crate) fn clear(&self) {
        lock(&self.started).clear();
    }
}

impl<T> Job<T> {
    fn finish(&self, outcome: Option<T>) {
        *lock(&self.outcome) = Some(outcome);
        self.finished.notify_all();
    }
}

impl<T: Clone> Job<T> {
    pub(crate) fn wait(&self, poll: &dyn Fn()) -> Option<T> {
        loop {
            let is_running = |outcome: &mut Option<Option<T>>| outcome.is_none();
            let waited =
                self.finished.wait_timeout_while(lock(&self.outcome), POLL_INTERVAL, is_running);
            let outcome = waited.unwrap_or_else(PoisonError::into_inner).0.clone();
            match outcome {
                Some(outcome) => return outcome,
                None => poll(),
            }
        }
    }
}
