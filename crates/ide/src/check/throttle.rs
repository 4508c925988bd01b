//! Bounds the memory that constraints take in a check that is not repeated. In a large project they
//! would be half of all memory.

use std::sync::Arc;

use hir::Db;

use crate::interruption::POLL_INTERVAL;

/// How many units keep their constraints, so that explaining an error need not make them again.
pub(super) const KEPT_UNITS: usize = 512;

/// How many of the others may wait for the solver at once.
const WAITING_UNITS: usize = 256;

/// Keeps the making of constraints from running far ahead of the solver.
#[derive(Default)]
pub(super) struct Throttle(Arc<()>);

/// A unit holds one until it has its verdict.
pub(super) struct Ticket {
    _counted: Arc<()>,
}

impl Throttle {
    /// Blocks while too many tickets are out, but never holds up an edit.
    pub(super) fn admit(&self, db: &dyn Db) -> Ticket {
        while Arc::strong_count(&self.0) > WAITING_UNITS {
            db.unwind_if_revision_cancelled();
            std::thread::sleep(POLL_INTERVAL);
        }
        Ticket { _counted: self.0.clone() }
    }
}
