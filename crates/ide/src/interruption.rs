//! The ways in which a query ends without an answer.

use std::any::Any;
use std::fmt;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use hir::Db;
use salsa::Cancelled;

/// How often a thread that waits for an answer checks whether an edit has cancelled it.
pub(crate) const POLL_INTERVAL: Duration = Duration::from_millis(4);

/// The stack that a thread needs to run queries, which recurse over syntax. Only the part in use
/// takes memory.
pub const STACK_SIZE: usize = 512 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Interruption {
    /// The workspace changed.
    Cancelled,
    /// A bug in the checker, with the message of its panic.
    Panicked(String),
}

pub(crate) fn catch<T>(mut query: impl FnMut() -> T) -> Result<T, Interruption> {
    loop {
        let payload = match panic::catch_unwind(AssertUnwindSafe(&mut query)) {
            Ok(answer) => return Ok(answer),
            Err(payload) => payload,
        };
        match payload.downcast_ref() {
            // Another thread panicked in a query that this one awaited. Running it here tells why.
            Some(Cancelled::PropagatedPanic) => {}
            Some(_) => return Err(Interruption::Cancelled),
            None => return Err(Interruption::Panicked(message(&*payload))),
        }
    }
}

/// Gives the message of a panic, and lets cancellation unwind further.
pub(crate) fn isolate<T>(query: impl Fn() -> T) -> Result<T, String> {
    catch(query).map_err(|interruption| match interruption {
        Interruption::Cancelled => panic::resume_unwind(Box::new(Cancelled::PendingWrite)),
        Interruption::Panicked(message) => message,
    })
}

/// Waits for another thread's answer, but never holds up an edit.
pub(crate) fn wait_for<T>(db: &dyn Db, answer: &Receiver<T>, patience: Duration) -> Option<T> {
    let start = Instant::now();
    loop {
        db.unwind_if_revision_cancelled();
        match answer.recv_timeout(POLL_INTERVAL) {
            Err(RecvTimeoutError::Timeout) if start.elapsed() < patience => {}
            result => return result.ok(),
        }
    }
}

fn message(payload: &(dyn Any + Send)) -> String {
    let text = payload.downcast_ref::<String>().map(String::as_str);
    text.or(payload.downcast_ref().copied()).unwrap_or("no message").to_owned()
}

impl fmt::Display for Interruption {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Interruption::Cancelled => f.write_str("the files changed meanwhile"),
            Interruption::Panicked(message) => write!(f, "a bug in liquid-analyzer: {message}"),
        }
    }
}

impl std::error::Error for Interruption {}
