//! The systems that are waiting or being solved, and who wants each verdict.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use logic::{Digest, System};
use rustc_hash::FxHashMap;
use smt::Cancellation;

/// A greater priority goes first. Among equals, the first to come is the first served.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Priority(pub u64);

/// One request for a verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Ticket {
    digest: Digest,
    number: u64,
}

type Place = (Reverse<Priority>, u64);

/// What a worker needs.
#[derive(Clone)]
pub(crate) struct Task {
    pub(crate) system: Arc<System>,
    pub(crate) digest: Digest,
    pub(crate) cancellation: Cancellation,
    /// Whether it was asked for by `submit_aside`.
    pub(crate) is_aside: bool,
    /// In place of the verifier's own.
    pub(crate) timeout: Option<Duration>,
}

struct Entry<Listener> {
    task: Task,
    /// `None` once a worker has the task.
    place: Option<Place>,
    listeners: Vec<(Ticket, Listener)>,
}

/// Identical systems share one task, which lasts as long as anybody listens for it.
pub(crate) struct Queue<Listener> {
    entries: FxHashMap<Digest, Entry<Listener>>,
    waiting: BTreeMap<Place, Digest>,
    tickets: u64,
}

impl<Listener> Default for Queue<Listener> {
    fn default() -> Queue<Listener> {
        Queue { entries: FxHashMap::default(), waiting: BTreeMap::new(), tickets: 0 }
    }
}

impl<Listener> Queue<Listener> {
    pub(crate) fn add(
        &mut self,
        system: Arc<System>,
        digest: Digest,
        priority: Priority,
        listener: Listener,
    ) -> Ticket {
        self.tickets += 1;
        let ticket = Ticket { digest, number: self.tickets };
        let place = (Reverse(priority), ticket.number);
        let entry = self.entries.entry(digest).or_insert_with(|| {
            let cancellation = Cancellation::default();
            let task = Task { system, digest, cancellation, is_aside: false, timeout: None };
            Entry { task, place: Some(place), listeners: Vec::new() }
        });
        entry.listeners.push((ticket, listener));
        if let Some(current) = &mut entry.place {
            self.waiting.remove(current);
            *current = place.min(*current);
            self.waiting.insert(*current, digest);
        }
        ticket
    }

    /// Marks the ticket's task, unless somebody else wants it too.
    pub(crate) fn set_aside(&mut self, ticket: Ticket) {
        if let Some(entry) = self.entries.get_mut(&ticket.digest) {
            entry.task.is_aside |= entry.listeners.len() == 1;
        }
    }

    /// A task that several want gets the longest time that any of them allows.
    pub(crate) fn allow(&mut self, ticket: Ticket, timeout: Option<Duration>) {
        if let Some(entry) = self.entries.get_mut(&ticket.digest) {
            entry.task.timeout = entry.task.timeout.max(timeout);
        }
    }

    /// Returns the ticket's listener, unless it has been served.
    pub(crate) fn withdraw(&mut self, ticket: Ticket) -> Option<Listener> {
        let entry = self.entries.get_mut(&ticket.digest)?;
        let position = entry.listeners.iter().position(|(held, _)| *held == ticket)?;
        let (_, listener) = entry.listeners.remove(position);
        if entry.listeners.is_empty() {
            entry.task.cancellation.cancel();
            if let Some(place) = &entry.place {
                self.waiting.remove(place);
            }
            self.entries.remove(&ticket.digest);
        }
        Some(listener)
    }

    pub(crate) fn take_next(&mut self) -> Option<Task> {
        let (_, digest) = self.waiting.pop_first()?;
        let entry = self.entries.get_mut(&digest)?;
        entry.place = None;
        Some(entry.task.clone())
    }

    /// Returns those who listen for the task.
    pub(crate) fn finish(&mut self, task: &Task) -> Vec<Listener> {
        // The same system may have been added again since, as a task of its own.
        if task.cancellation.is_cancelled() {
            return Vec::new();
        }
        let listeners = self.entries.remove(&task.digest).map(|entry| entry.listeners);
        listeners.into_iter().flatten().map(|(_, listener)| listener).collect()
    }

    /// How many tasks are waiting or being solved.
    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn cancel_all(self) {
        self.entries.values().for_each(|entry| entry.task.cancellation.cancel());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn add(queue: &mut Queue<char>, system: u128, priority: u64, listener: char) -> Ticket {
        queue.add(Arc::default(), Digest(system), Priority(priority), listener)
    }

    fn drain(queue: &mut Queue<char>) -> Vec<String> {
        std::iter::from_fn(|| {
            queue.take_next().map(|task| queue.finish(&task).into_iter().collect())
        })
        .collect()
    }

    #[test]
    fn a_shared_task_has_the_greatest_priority_of_its_listeners() {
        let mut queue = Queue::default();
        for (system, priority, listener) in
            [(1, 0, 'a'), (2, 0, 'b'), (3, 0, 'c'), (4, 1, 'd'), (3, 2, 'e'), (4, 0, 'f')]
        {
            add(&mut queue, system, priority, listener);
        }
        assert_eq!(drain(&mut queue), ["ce", "df", "a", "b"]);
    }

    #[test]
    fn a_task_runs_until_its_last_listener_leaves() {
        let mut queue = Queue::default();
        let first = add(&mut queue, 1, 0, 'a');
        let task = queue.take_next().unwrap();
        let second = add(&mut queue, 1, 0, 'b');
        assert_eq!(queue.withdraw(first), Some('a'));
        assert!(!task.cancellation.is_cancelled() && queue.take_next().is_none());
        assert_eq!(queue.withdraw(second), Some('b'));
        assert!(task.cancellation.is_cancelled());
    }

    #[test]
    fn a_cancelled_task_does_not_answer_a_later_request() {
        let mut queue = Queue::default();
        let ticket = add(&mut queue, 1, 0, 'a');
        let cancelled = queue.take_next().unwrap();
        queue.withdraw(ticket);
        add(&mut queue, 1, 0, 'b');
        assert_eq!(queue.finish(&cancelled), []);
        assert_eq!(drain(&mut queue), ["b"]);
    }
}
