//! Shares work among one thread for each core.

use std::sync::Mutex;
use std::thread;

use anyhow::{Result, anyhow};

/// Queries and the evaluator recurse over syntax. Only the part in use takes memory.
pub(super) const STACK_SIZE: usize = 512 << 20;

/// Runs `work` on each core, and gives the results. Each job goes to whichever asks for one first.
pub(super) fn share<Job, Outcome: Send>(
    jobs: impl Iterator<Item = Job> + Send,
    work: impl Fn(&mut dyn Iterator<Item = Job>) -> Result<Outcome> + Sync,
) -> Result<Vec<Outcome>> {
    let jobs = Mutex::new(jobs);
    let work = || work(&mut std::iter::from_fn(|| jobs.lock().ok()?.next()));
    thread::scope(|scope| {
        let spawn = |_| thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, work);
        let workers: Vec<_> = (0..thread::available_parallelism()?.get()).map(spawn).collect();
        let mut outcomes = Vec::new();
        for worker in workers {
            outcomes.push(worker?.join().map_err(|_| anyhow!("a worker panicked"))??);
        }
        Ok(outcomes)
    })
}
