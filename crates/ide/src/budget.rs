//! Applies the time limit to the work before the solver.
//!
//! A watchdog cancels the snapshot of a thread whose time is up. Salsa looks for that in every query,
//! as do the loops that call none, so all stages poll one budget. An unwound query stores no result.

use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};
use std::time::Duration;

use hir::Db;
use rustc_hash::FxHashMap;
use salsa::{CancellationToken, Cancelled};

use crate::Analysis;

const TICK: Duration = Duration::from_millis(50);

/// Not counted, as the first function to need the library or an import has them analysed for all.
const GRACE: Duration = Duration::from_secs(3);

/// The limit that was reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct OutOfTime(pub(crate) Duration);

pub(crate) struct Watchdog {
    grace: Duration,
    timers: Mutex<FxHashMap<ThreadId, Timer>>,
}

struct Timer {
    token: CancellationToken,
    allowed: Duration,
    spent: Duration,
}

impl Analysis {
    pub(crate) fn watched<R>(&self, work: impl FnOnce(&Watchdog) -> R) -> R {
        let scratch = &*self.scratch;
        Watchdog::during(GRACE, || scratch.package_waits(), work)
    }
}

impl Watchdog {
    /// Keeps watch while `work` runs. The clocks stand still whenever `waits` grows, which counts the
    /// waiting for GHC. That has a limit of its own.
    pub(crate) fn during<R>(
        grace: Duration,
        waits: impl Fn() -> u64 + Send,
        work: impl FnOnce(&Watchdog) -> R,
    ) -> R {
        let watchdog = &Watchdog { grace, timers: Mutex::default() };
        thread::scope(|scope| {
            let (_running, ended) = mpsc::channel::<()>();
            let watch = move || {
                let mut earlier = waits();
                while ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                    if std::mem::replace(&mut earlier, waits()) == earlier {
                        watchdog.tick();
                    }
                }
            };
            if let Err(error) = thread::Builder::new().spawn_scoped(scope, watch) {
                tracing::warn!("the time limit applies only to the solver: {error}");
            }
            work(watchdog)
        })
    }

    /// The result of `work`, and how much of the limit is left.
    pub(crate) fn within<T>(
        &self,
        db: &dyn Db,
        limit: Option<Duration>,
        work: impl FnOnce() -> T,
    ) -> Result<(T, Option<Duration>), OutOfTime> {
        let Some(limit) = limit else { return Ok((work(), None)) };
        // Salsa withdraws the cancellation when this returns, so the snapshot can be used again.
        salsa::attach(db, || {
            let (thread, allowed) = (thread::current().id(), limit.saturating_add(self.grace));
            let timer = Timer { token: db.cancellation_token(), allowed, spent: Duration::ZERO };
            self.timers().insert(thread, timer);
            let outcome = panic::catch_unwind(AssertUnwindSafe(work));
            let spent = self.timers().remove(&thread).map_or(Duration::ZERO, |timer| timer.spent);
            match outcome {
                Ok(result) => Ok((result, Some(allowed.saturating_sub(spent).min(limit)))),
                Err(payload) if spent >= allowed && payload.is::<Cancelled>() => {
                    Err(OutOfTime(limit))
                }
                Err(payload) => panic::resume_unwind(payload),
            }
        })
    }

    fn tick(&self) {
        for timer in self.timers().values_mut() {
            timer.spent += TICK;
            if timer.spent >= timer.allowed {
                timer.token.cancel();
            }
        }
    }

    fn timers(&self) -> MutexGuard<'_, FxHashMap<ThreadId, Timer>> {
        self.timers.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    #[salsa::tracked]
    fn endless(db: &dyn Db, file: hir::SourceFile) {
        loop {
            hir::values(db, file);
        }
    }

    #[test]
    fn an_endless_query_is_stopped_and_its_snapshot_stays_usable() {
        let mut db = hir::Database::default();
        let file = db.set_text(Path::new("/A.hs"), "module A where\nf = ()\n");
        let (short, long) = (Duration::from_millis(1), Duration::from_secs(3600));
        let work = |watchdog: &Watchdog| {
            let stopped = watchdog.within(&db, Some(short), || _ = endless(&db, file));
            assert_eq!(stopped, Err(OutOfTime(short)));
            let units = watchdog.within(&db, Some(long), || refine::units(&db, file).len());
            assert!(matches!(units, Ok((1, Some(left))) if left <= long));
        };
        Watchdog::during(Duration::ZERO, || 0, work);
    }
}
