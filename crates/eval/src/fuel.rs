//! Bounds the steps and the depth of a run. A step allocates little, so this bounds memory too.

use hir::Db;

use crate::stop::{Result, Stop};

/// How many evaluations may wait on each other. Each takes a few kilobytes of stack at most.
const DEEPEST: u32 = 5_000;
/// How many steps pass between looks at whether the work is cancelled.
const POLL_INTERVAL: u64 = 1 << 10;

pub(crate) struct Fuel<'db> {
    db: &'db dyn Db,
    /// The steps taken in all runs.
    steps: u64,
    /// The value of `steps` at which this run stops.
    limit: u64,
    depth: u32,
}

impl<'db> Fuel<'db> {
    pub(crate) fn new(db: &'db dyn Db) -> Fuel<'db> {
        Fuel { db, steps: 0, limit: 0, depth: 0 }
    }

    pub(crate) fn steps(&self) -> u64 {
        self.steps
    }

    /// Begins a run that may take so many steps.
    pub(crate) fn restart(&mut self, steps: u64) {
        self.depth = 0;
        self.allow(steps);
    }

    /// Lets the current run take so many steps from now.
    pub(crate) fn allow(&mut self, steps: u64) {
        self.limit = self.steps + steps;
    }

    /// Counts work that is not evaluation. If it goes over the limit, the next step fails.
    pub(crate) fn charge(&mut self, steps: u64) {
        self.steps += steps;
    }

    pub(crate) fn step(&mut self) -> Result<()> {
        self.steps += 1;
        if self.steps.is_multiple_of(POLL_INTERVAL) {
            self.db.unwind_if_revision_cancelled();
        }
        if self.steps > self.limit { Err(Stop::Exhausted) } else { Ok(()) }
    }

    /// Takes a step into a nested evaluation. If it succeeds, [`Fuel::ascend`] must follow.
    pub(crate) fn descend(&mut self) -> Result<()> {
        self.step()?;
        if self.depth >= DEEPEST {
            return Err(Stop::Exhausted);
        }
        self.depth += 1;
        Ok(())
    }

    pub(crate) fn ascend(&mut self) {
        self.depth -= 1;
    }
}

#[cfg(test)]
mod tests {
    use super::{DEEPEST, Fuel};

    #[test]
    fn a_run_takes_exactly_the_steps_that_it_is_given() {
        let (db, mut random) = (hir::Database::default(), fastrand::Rng::with_seed(4));
        let mut fuel = Fuel::new(&db);
        for _ in 0..50 {
            let (given, charged) = (random.u64(..3_000), random.u64(..3_000));
            fuel.restart(given);
            fuel.charge(charged);
            let taken = std::iter::from_fn(|| fuel.step().ok()).count();
            assert_eq!(taken as u64, given.saturating_sub(charged));
        }
    }

    #[test]
    fn depth_is_bounded_whatever_the_steps() {
        let db = hir::Database::default();
        let mut fuel = Fuel::new(&db);
        fuel.restart(1 << 20);
        assert_eq!(std::iter::from_fn(|| fuel.descend().ok()).count(), DEEPEST as usize);
        fuel.ascend();
        assert!(fuel.descend().is_ok());
    }
}
