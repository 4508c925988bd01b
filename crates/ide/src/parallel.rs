//! Runs queries on several threads, each with a snapshot and a large stack.

use std::io;
use std::panic;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

use crate::{Analysis, STACK_SIZE};

/// Runs `work` on a thread with a large stack, which nobody waits for.
pub fn spawn_detached(work: impl FnOnce() + Send + 'static) -> io::Result<()> {
    // glibc crashes if a thread ends, and its stack is unmapped, while it is being detached (its
    // bug 19951). So the work starts only once the handle has been dropped.
    let (_detaching, detached) = mpsc::channel::<()>();
    let handle = thread::Builder::new().stack_size(STACK_SIZE).spawn(move || {
        _ = detached.recv();
        work();
    })?;
    drop(handle);
    Ok(())
}

/// The results of `work`, in the order of `items`.
pub(crate) fn map<T: Sync, R: Send>(
    analysis: &Analysis,
    threads: usize,
    items: &[T],
    work: impl Fn(&Analysis, &T) -> R + Sync,
) -> Vec<R> {
    if let [only] = items {
        return vec![work(analysis, only)];
    }
    let (sender, results) = mpsc::channel();
    let numbered: Vec<_> = items.iter().enumerate().collect();
    let work = |analysis: &Analysis, (index, item): &(usize, &T)| {
        sender.send((*index, work(analysis, item))).ok();
    };
    alongside(analysis, threads, &numbered, work, || ());
    let mut results: Vec<_> = results.try_iter().collect();
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Starts `work` on each item, in order, while this thread runs `meanwhile`. Cancellation of any
/// thread unwinds this one.
pub(crate) fn alongside<T: Sync, R>(
    analysis: &Analysis,
    threads: usize,
    items: &[T],
    work: impl Fn(&Analysis, &T) + Sync,
    meanwhile: impl FnOnce() -> R,
) -> R {
    let next = AtomicUsize::new(0);
    let drain = |analysis: &Analysis| {
        while let Some(item) = items.get(next.fetch_add(1, Ordering::Relaxed)) {
            work(analysis, item);
        }
    };
    thread::scope(|scope| {
        let spawn = |_| {
            let (analysis, drain) = (analysis.clone(), &drain);
            let builder = thread::Builder::new().stack_size(STACK_SIZE);
            builder.spawn_scoped(scope, move || drain(&analysis)).ok()
        };
        let workers: Vec<_> = (0..threads.min(items.len())).filter_map(spawn).collect();
        if workers.is_empty() {
            drain(analysis);
        }
        let result = meanwhile();
        for worker in workers {
            worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload));
        }
        result
    })
}
