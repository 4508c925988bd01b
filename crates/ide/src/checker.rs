//! The solver, and the jobs that it has been given.
//!
//! The work that needs it is in [`crate::check`], [`crate::explain`] and the editor's queries.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc};
use std::time::Duration;

use hir::{Db, SourceFile};
use horn::Outcome;
use logic::System;
use refine::Unit;
use rustc_hash::{FxHashMap, FxHashSet};
use verify::{Job, Priority, Statistics, Unchecked, Verifier};

use crate::interruption::wait_for;

/// How long a hover waits for inferred refinements.
pub(crate) const GLANCE: Duration = Duration::from_millis(200);

/// How long a request that the user is not waiting on may wait for the solver.
pub(crate) const LEISURE: Duration = Duration::from_secs(10);

/// How long a hint waits for its turn. No answer is better than a late one.
const PATIENCE: Duration = Duration::from_secs(5);

/// Why a system that decides no verdict is solved.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    /// The report of this module waits for the answer.
    Warning(SourceFile),
    /// Every unit goes first, and the solver gets this long for each system.
    Hint(Duration),
}

pub struct Checker {
    /// Or else why there is no solver.
    verifier: Result<Verifier, String>,
    threads: usize,
    /// They outlive a cancelled check, so that the next can take over those it still needs.
    jobs: Mutex<FxHashMap<Unit, Job>>,
    /// The latest job of [`Checker::ask`] that ran out of patience. Dropping a job stops it.
    question: Mutex<Option<Job>>,
}

impl Checker {
    pub fn new(verifier: Verifier, threads: usize) -> Checker {
        Checker::with(Ok(verifier), threads)
    }

    /// Finds all that needs no solver, and reports the rest as unchecked for this reason.
    pub fn without_solver(reason: String, threads: usize) -> Checker {
        Checker::with(Err(reason), threads)
    }

    fn with(verifier: Result<Verifier, String>, threads: usize) -> Checker {
        Checker { verifier, threads, jobs: Mutex::default(), question: Mutex::default() }
    }

    /// Why there is no solver, if there is none.
    pub fn solver_error(&self) -> Option<&str> {
        self.verifier.as_ref().err().map(String::as_str)
    }

    /// Totals over all checks so far.
    pub fn statistics(&self) -> Statistics {
        self.verifier().map(Verifier::statistics).unwrap_or_default()
    }

    pub(crate) fn verifier(&self) -> Option<&Verifier> {
        self.verifier.as_ref().ok()
    }

    /// For each unit of the module.
    pub(crate) fn time_limit(&self, db: &dyn Db, module: SourceFile) -> Option<Duration> {
        let general = || self.verifier()?.timeout();
        module.settings(db).timeout.or_else(general)
    }

    pub(crate) fn threads(&self) -> usize {
        self.threads
    }

    /// Starts solving a unit's system, in place of any earlier one of that unit.
    pub(crate) fn submit(
        &self,
        unit: Unit,
        system: Arc<System>,
        priority: Priority,
        timeout: Option<Duration>,
        listener: impl FnOnce(verify::Verdict) + Send + 'static,
    ) {
        match &self.verifier {
            Err(reason) => listener(Err(Unchecked::Solver(reason.clone()))),
            Ok(verifier) => {
                let job = verifier.submit_within(system, priority, timeout, listener);
                // Dropping the earlier job kills it, unless it is for the same system.
                let earlier = lock(&self.jobs).insert(unit, job);
                drop(earlier);
            }
        }
    }

    /// Stops all other work, which would keep a solver from the check that is about to start.
    pub(crate) fn keep_jobs_of(&self, units: &FxHashSet<Unit>) {
        lock(&self.jobs).retain(|unit, _| units.contains(unit));
        let question = lock(&self.question).take();
        drop(question);
    }

    /// Solves a system that is wanted for showing. `None` if that takes longer than `patience`; the
    /// solver then goes on, for the next time that it is asked.
    pub(crate) fn ask(
        &self,
        db: &dyn Db,
        system: Arc<System>,
        patience: Duration,
    ) -> Option<Arc<Outcome>> {
        let (sender, verdicts) = mpsc::channel();
        let priority = Priority(if patience <= GLANCE { u64::MAX } else { 0 });
        let listener = move |verdict| _ = sender.send(verdict);
        let job = self.verifier()?.submit_aside(system, priority, None, listener);
        let verdict = wait_for(db, &verdicts, patience);
        if verdict.is_none() {
            let earlier = lock(&self.question).replace(job);
            drop(earlier);
        }
        verdict?.ok()
    }

    /// The outcome of each system, or `None` if one has none.
    pub(crate) fn solve_aside(
        &self,
        db: &dyn Db,
        purpose: Purpose,
        systems: impl IntoIterator<Item = Arc<System>>,
    ) -> Option<Vec<Arc<Outcome>>> {
        let verifier = self.verifier()?;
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

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
