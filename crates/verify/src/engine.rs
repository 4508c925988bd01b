//! Finds one system's verdict: on disk if it is there, and otherwise by solving it.

use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use horn::{Attempt, Outcome};
use logic::SolverKind;
use smt::{Limits, Pool, PoolOptions, Solver};

use crate::cache::{DiskCache, Key};
use crate::queue::Task;
use crate::{Options, Unchecked, Verdict};

/// A unit with nothing to solve counts as neither solved nor cached.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Statistics {
    pub solver_queries: u64,
    /// Units that went to the solver, whatever came of it.
    pub units_solved: u64,
    /// Units whose verdict came from a cache or from an identical unit.
    pub units_cached: u64,
    /// Summed over all processes.
    pub solver_time: Duration,
    /// Queries that decide no verdict, such as the trial of a suggestion. No other field counts them.
    pub side_queries: u64,
}

impl std::ops::AddAssign for Statistics {
    fn add_assign(&mut self, other: Statistics) {
        self.solver_queries += other.solver_queries;
        self.units_solved += other.units_solved;
        self.units_cached += other.units_cached;
        self.solver_time += other.solver_time;
        self.side_queries += other.side_queries;
    }
}

pub(crate) struct Engine {
    pool: Pool,
    /// Of the other solver, once a system has asked for it. `None` if that is not installed.
    other: OnceLock<Option<Pool>>,
    pool_options: PoolOptions,
    disk: Option<DiskCache>,
    pub(crate) timeout: Option<Duration>,
}

impl Engine {
    pub(crate) fn new(solver: Solver, options: &Options) -> Engine {
        let dump_folder = options.dump_folder.clone();
        let pool_options =
            PoolOptions { processes: options.jobs, dump_folder, ..PoolOptions::default() };
        let disk = options.cache_folder.as_deref().map(DiskCache::new);
        let pool = Pool::new(solver, pool_options.clone());
        Engine { pool, other: OnceLock::new(), pool_options, disk, timeout: options.timeout }
    }

    /// That of the wanted solver if it is installed, and otherwise that of the default one.
    pub(crate) fn pool(&self, wanted: Option<SolverKind>) -> &Pool {
        let Some(wanted) = wanted.filter(|kind| *kind != self.pool.kind()) else {
            return &self.pool;
        };
        let start = || Some(Pool::new(Solver::of_kind(wanted)?, self.pool_options.clone()));
        self.other.get_or_init(start).as_ref().unwrap_or(&self.pool)
    }

    pub(crate) fn run(&self, task: &Task) -> (Verdict, Statistics) {
        let _span = tracing::debug_span!("solve").entered();
        let mut statistics = Statistics::default();
        let verdict =
            contain_panic(|| self.load_or_solve(task, &mut statistics)).and_then(unless_abandoned);
        if task.is_aside {
            let side_queries = statistics.solver_queries;
            statistics = Statistics { side_queries, ..Statistics::default() };
        }
        (verdict, statistics)
    }

    fn load_or_solve(&self, task: &Task, statistics: &mut Statistics) -> Verdict {
        let timeout = task.timeout.or(self.timeout);
        let limits = Limits { timeout, cancellation: task.cancellation.clone() };
        let Some(disk) = &self.disk else { return self.solve(task, &limits, statistics) };
        let pool = self.pool(task.system.options.solver);
        let solver = format!("{} {}", pool.kind().name(), pool.version(&limits)?);
        let key = Key::new(task.digest, &solver);
        let stored =
            disk.get(&key).and_then(|bytes| serde_json::from_slice::<Outcome>(&bytes).ok());
        if let Some(outcome) = stored {
            statistics.units_cached += 1;
            return Ok(Arc::new(outcome));
        }
        let outcome = self.solve(task, &limits, statistics)?;
        if outcome.is_provisional {
            return Ok(outcome);
        }
        let bytes = serde_json::to_vec(&outcome).map_err(Into::into);
        if let Err(error) = bytes.and_then(|bytes| disk.insert(&key, &bytes)) {
            tracing::warn!("a verdict could not be cached: {error}");
        }
        Ok(outcome)
    }

    fn solve(&self, task: &Task, limits: &Limits, statistics: &mut Statistics) -> Verdict {
        statistics.units_solved += 1;
        let solve = |session: &mut smt::Session<'_>| horn::solve(&task.system, session);
        let pool = self.pool(task.system.options.solver);
        let (attempt, spent) = pool.with_session(&task.system, limits, solve);
        statistics.solver_queries += spent.queries;
        statistics.solver_time += spent.time;
        match attempt? {
            // Its time tells whether a later limit is longer. The solving starts after the clock of
            // the limit, so it may have taken a little less.
            Attempt::Finished(outcome) if outcome.is_provisional => {
                let time = outcome.time.max(limits.timeout.unwrap_or_default());
                Ok(Arc::new(Outcome { time, ..outcome }))
            }
            Attempt::Finished(outcome) => Ok(Arc::new(outcome)),
            Attempt::TimedOut(open) => Err(Unchecked::Timeout(Some(open))),
        }
    }
}

/// Comes after the cache: the limit is one of work, so a second run would reach it too.
fn unless_abandoned(outcome: Arc<Outcome>) -> Verdict {
    if !outcome.is_abandoned {
        return Ok(outcome);
    }
    Err(Unchecked::Abandoned(outcome.failures.iter().map(|failure| failure.obligation).collect()))
}

/// A panic costs one unit its verdict, and nothing else.
fn contain_panic(work: impl FnOnce() -> Verdict) -> Verdict {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let message = formatted.or(payload.downcast_ref::<&str>().copied());
        Err(Unchecked::Internal(message.unwrap_or("no reason was given").to_owned()))
    })
}

#[cfg(test)]
mod tests {
    use logic::{System, Term};

    use super::*;

    #[test]
    fn a_panic_in_a_session_is_internal_and_leaves_the_pool_sound() {
        let pool = Pool::new(Solver::discover(None).unwrap(), PoolOptions::default());
        let (system, limits) = (System::default(), Limits::default());
        let verdict = contain_panic(|| {
            let (result, _) = pool.with_session(&system, &limits, |session| {
                session.assume(&Term::bool(false));
                panic!("{:?}", session.check()?)
            });
            Ok(result?)
        });
        assert_eq!(verdict, Err(Unchecked::Internal("Unsat".into())));
        let (answer, _) = pool.with_session(&system, &limits, |session| session.check());
        assert_eq!(answer, Ok(smt::Answer::Sat));
    }
}
