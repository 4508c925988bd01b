//! What ends a session early: its time limit, or a request from another thread.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::{Error, Result};

#[derive(Clone, Debug, Default)]
pub struct Limits {
    /// For the whole unit, a second attempt included.
    pub timeout: Option<Duration>,
    pub cancellation: Cancellation,
}

/// A flag that all of its clones share.
#[derive(Clone, Debug, Default)]
pub struct Cancellation(Arc<AtomicBool>);

impl Cancellation {
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// [`Limits`] whose clock is running.
#[derive(Clone)]
pub(crate) struct Deadline {
    end: Option<Instant>,
    cancellation: Cancellation,
}

impl Deadline {
    pub(crate) fn start(limits: &Limits) -> Deadline {
        let end = limits.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        Deadline { end, cancellation: limits.cancellation.clone() }
    }

    pub(crate) fn poll(&self) -> Result<()> {
        if self.cancellation.is_cancelled() {
            Err(Error::Cancelled)
        } else if self.end.is_some_and(|end| end <= Instant::now()) {
            Err(Error::Timeout)
        } else {
            Ok(())
        }
    }
}
