//! Hands systems to worker threads, and their verdicts to whoever asked.

use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError, Weak, mpsc};
use std::time::Duration;
use std::{mem, thread};

use horn::Outcome;
use logic::{Digest, SolverKind, Statement, System};
use smt::Solver;

use crate::cache::{Digests, MemoryCache};
use crate::engine::Engine;
use crate::queue::{Queue, Task, Ticket};
use crate::{Options, Priority, Statistics, Unchecked, Verdict};

/// Solving recurses over terms and constraints. Only the pages that are touched cost memory.
const WORKER_STACK_BYTES: usize = 256 << 20;

/// Dropping it cancels all of its jobs.
pub struct Verifier {
    shared: Arc<Shared>,
    jobs: usize,
    digests: Digests,
}

struct Shared {
    engine: Engine,
    state: Mutex<State>,
    work_arrived: Condvar,
}

type Listener = Box<dyn FnOnce(Verdict) + Send>;

/// A listener may own a [`Job`], so none is called or dropped while this is locked.
#[derive(Default)]
struct State {
    queue: Queue<Listener>,
    outcomes: MemoryCache<Arc<Outcome>>,
    statistics: Statistics,
    workers: usize,
    is_closed: bool,
}

/// A request for a verdict. Dropping it withdraws the request, and stops the solver unless another
/// job wants the same system. So to keep an unchanged unit running, submit it again first.
#[must_use = "dropping a job cancels it"]
pub struct Job(Option<(Weak<Shared>, Ticket)>);

/// A verdict to wait for.
#[must_use = "dropping a pending verdict cancels its job"]
pub struct Pending {
    verdict: mpsc::Receiver<Verdict>,
    _job: Job,
}

impl Verifier {
    /// Returns at once, while the solver starts.
    pub fn new(solver: Solver, options: Options) -> Verifier {
        let engine = Engine::new(solver, &options);
        let shared = Shared { engine, state: Mutex::default(), work_arrived: Condvar::new() };
        Verifier {
            shared: Arc::new(shared),
            jobs: options.jobs.max(1),
            digests: Digests::default(),
        }
    }

    /// Calls `listener` with the verdict: before returning if that is already known, and otherwise
    /// later, on a worker thread.
    pub fn submit(
        &self,
        system: Arc<System>,
        priority: Priority,
        listener: impl FnOnce(Verdict) + Send + 'static,
    ) -> Job {
        self.submit_within(system, priority, None, listener)
    }

    /// As [`Verifier::submit`], with a time limit in place of the verifier's own, if one is given.
    pub fn submit_within(
        &self,
        system: Arc<System>,
        priority: Priority,
        timeout: Option<Duration>,
        listener: impl FnOnce(Verdict) + Send + 'static,
    ) -> Job {
        self.enqueue(system, priority, timeout, false, Box::new(listener))
    }

    /// As [`Verifier::submit_within`], for a system that is no unit. It counts only as
    /// `side_queries`.
    pub fn submit_aside(
        &self,
        system: Arc<System>,
        priority: Priority,
        timeout: Option<Duration>,
        listener: impl FnOnce(Verdict) + Send + 'static,
    ) -> Job {
        self.enqueue(system, priority, timeout, true, Box::new(listener))
    }

    fn enqueue(
        &self,
        system: Arc<System>,
        priority: Priority,
        timeout: Option<Duration>,
        is_aside: bool,
        listener: Listener,
    ) -> Job {
        if !has_work(&system.constraints) {
            listener(Ok(Arc::default()));
            return Job(None);
        }
        let digest = self.digests.of(&system);
        let mut state = self.shared.lock();
        let timeout = timeout.or(self.shared.engine.timeout);
        // More time may prove what a provisional outcome left open.
        let stands = |outcome: &Arc<Outcome>| {
            !outcome.is_provisional || timeout.is_some_and(|allowed| allowed <= outcome.time)
        };
        let known = match state.outcomes.get(digest).filter(stands) {
            Some(outcome) => {
                state.statistics.units_cached += u64::from(!is_aside);
                Some(Ok(outcome))
            }
            None => self.hire_worker(&mut state).err().map(Err),
        };
        if let Some(verdict) = known {
            drop(state);
            listener(verdict);
            return Job(None);
        }
        let ticket = state.queue.add(system, digest, priority, listener);
        state.queue.allow(ticket, timeout);
        if is_aside {
            state.queue.set_aside(ticket);
        }
        self.shared.work_arrived.notify_one();
        Job(Some((Arc::downgrade(&self.shared), ticket)))
    }

    /// Starts solving, so that the caller can prepare further units in the meantime.
    pub fn start(&self, system: Arc<System>) -> Pending {
        let (sender, verdict) = mpsc::channel();
        let job = self.submit(system, Priority::default(), move |verdict| _ = sender.send(verdict));
        Pending { verdict, _job: job }
    }

    /// The outcome, if it can be had without the solver or the disk.
    pub fn cached(&self, system: &System) -> Option<Arc<Outcome>> {
        if !has_work(&system.constraints) {
            return Some(Arc::default());
        }
        let digest = Digest::of(system);
        self.shared.lock().outcomes.get(digest)
    }

    /// The solver that the systems get which ask for this one.
    pub fn solver_for(&self, wanted: SolverKind) -> SolverKind {
        self.shared.engine.pool(Some(wanted)).kind()
    }

    /// The time limit of a system that is given none of its own.
    pub fn timeout(&self) -> Option<Duration> {
        self.shared.engine.timeout
    }

    /// Totals since the verifier was made.
    pub fn statistics(&self) -> Statistics {
        self.shared.lock().statistics
    }

    /// Makes sure that there is a worker for one more task, as far as `jobs` allows.
    fn hire_worker(&self, state: &mut State) -> Result<(), Unchecked> {
        if state.workers >= self.jobs.min(state.queue.len() + 1) {
            return Ok(());
        }
        let shared = self.shared.clone();
        let builder = thread::Builder::new().name("verifier".into()).stack_size(WORKER_STACK_BYTES);
        match builder.spawn(move || shared.work()) {
            Ok(_) => state.workers += 1,
            Err(error) if state.workers == 0 => return Err(Unchecked::Internal(error.to_string())),
            Err(error) => tracing::warn!("going on with fewer workers: {error}"),
        }
        Ok(())
    }
}

impl Drop for Verifier {
    fn drop(&mut self) {
        let mut state = self.shared.lock();
        state.is_closed = true;
        let queue = mem::take(&mut state.queue);
        drop(state);
        queue.cancel_all();
        self.shared.work_arrived.notify_all();
    }
}

impl Shared {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn work(&self) {
        while let Some(task) = self.next_task() {
            let (verdict, statistics) = self.engine.run(&task);
            let mut state = self.lock();
            let listeners = state.queue.finish(&task);
            state.statistics += statistics;
            if let Ok(outcome) = &verdict {
                state.outcomes.insert(task.digest, outcome.clone());
                if !task.is_aside {
                    state.statistics.units_cached += listeners.len().saturating_sub(1) as u64;
                }
            }
            drop(state);
            for listener in listeners {
                // The panic has been reported, and the other listeners are still owed their verdicts.
                let _ = panic::catch_unwind(AssertUnwindSafe(|| listener(verdict.clone())));
            }
        }
    }

    /// `None` once the verifier is gone.
    fn next_task(&self) -> Option<Task> {
        let mut state = self.lock();
        while !state.is_closed {
            if let Some(task) = state.queue.take_next() {
                return Some(task);
            }
            state = self.work_arrived.wait(state).unwrap_or_else(PoisonError::into_inner);
        }
        None
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        if let Some((shared, ticket)) = &self.0
            && let Some(shared) = shared.upgrade()
        {
            let listener = shared.lock().queue.withdraw(*ticket);
            drop(listener);
        }
    }
}

impl Pending {
    pub fn wait(self) -> Verdict {
        self.verdict.recv().unwrap_or_else(|_| Err(smt::Error::Cancelled.into()))
    }
}

/// Whether there is anything to prove, or to infer for the editor to show.
fn has_work(block: &[Statement]) -> bool {
    block.iter().any(|statement| match statement {
        Statement::Require(..) | Statement::Infer(_) => true,
        Statement::Scope(inner) => has_work(inner),
        Statement::Declare(..) | Statement::Assume(_) | Statement::Flow(_) => false,
    })
}
