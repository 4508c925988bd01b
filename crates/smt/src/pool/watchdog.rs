//! Kills the processes of sessions that are cancelled or out of time. z3 can overrun a time limit
//! of its own, and a thread that waits for it can do nothing else.

use std::sync::{Arc, Mutex, PoisonError, Weak};
use std::thread;
use std::time::Duration;

use crossbeam_channel::{Receiver, Sender, unbounded};

use super::process::Child;
use crate::limits::Deadline;

const TICK: Duration = Duration::from_millis(10);

pub(super) struct Watchdog {
    watches: Sender<Weak<Target>>,
}

/// The process is watched until this is dropped.
pub(super) struct Watch(Arc<Target>);

struct Target {
    deadline: Deadline,
    child: Mutex<Option<Child>>,
}

impl Watchdog {
    pub(super) fn start() -> Watchdog {
        let (watches, incoming) = unbounded();
        let thread = thread::Builder::new().name("solver watchdog".into());
        if let Err(error) = thread.spawn(move || patrol(&incoming)) {
            tracing::warn!("a query that hangs will not be stopped: {error}");
        }
        Watchdog { watches }
    }

    pub(super) fn watch(&self, child: Child, deadline: Deadline) -> Watch {
        let target = Arc::new(Target { deadline, child: Mutex::new(Some(child)) });
        let _ = self.watches.send(Arc::downgrade(&target));
        Watch(target)
    }
}

impl Target {
    /// Under the lock, so that a process is never killed after its watch has ended.
    fn end_watch(&self, last_act: impl FnOnce(Child)) {
        let mut child = self.child.lock().unwrap_or_else(PoisonError::into_inner);
        child.take().map(last_act);
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.0.end_watch(drop);
    }
}

/// Sleeps for good while there is nothing to watch.
fn patrol(incoming: &Receiver<Weak<Target>>) {
    while let Ok(first) = incoming.recv() {
        let mut watched = vec![first];
        while !watched.is_empty() {
            // A tick of grace lets a session that is between queries hand its process back alive.
            let is_due = |target: &Arc<Target>| target.deadline.poll().is_err();
            let due: Vec<_> = watched.iter().filter_map(Weak::upgrade).filter(is_due).collect();
            thread::sleep(TICK);
            due.iter().for_each(|target| target.end_watch(|child| child.kill()));
            drop(due);
            watched.extend(incoming.try_iter());
            watched.retain(|target| target.strong_count() > 0);
        }
    }
}
