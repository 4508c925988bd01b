//! Forces what a run left suspended, to see whether all of it has a value.
//!
//! A proof may take facts from an expression that is never evaluated, as in `x ? lemma x`. If the
//! expression would never return, the facts may be false although the run never went near it.

use crate::heap::Cell;
use crate::machine::{Crash, Machine, Stop};

/// The steps for the whole sweep.
const FUEL: u64 = 200_000;

/// The ways in which the expressions of a run fail to have a value.
#[derive(Clone, Copy, Debug, Default)]
pub struct Unfinished {
    pub may_loop: bool,
    /// No clause matches, or there is no such field or method.
    pub may_lack_case: bool,
    /// By `undefined` or an exception.
    pub may_raise: bool,
}

impl Unfinished {
    /// For an expression that cannot be run.
    pub const UNKNOWN: Unfinished =
        Unfinished { may_loop: true, may_lack_case: true, may_raise: true };
}

impl Machine<'_> {
    /// Of the latest run. After a search that failed, that is the run of its counterexample.
    pub fn sweep(&mut self) -> Unfinished {
        let mut unfinished = Unfinished::default();
        self.watch.run.is_muted = true;
        self.limit = self.steps + FUEL;
        let mut position = 0;
        while let Some(thunk) = self.heap.thunk(position) {
            position += 1;
            // It stands for the unknown argument of an input function, and is no code.
            if matches!(self.heap.cell(thunk), Cell::Running) {
                continue;
            }
            match self.force(thunk) {
                Err(Stop::Exhausted) => return Unfinished { may_loop: true, ..unfinished },
                Err(Stop::Unrunnable(_)) => return Unfinished::UNKNOWN,
                Err(Stop::Raised(_)) => unfinished.may_raise = true,
                Err(Stop::Crashed(
                    Crash::Unmatched(_) | Crash::MissingField(_) | Crash::MissingMethod(_),
                )) => unfinished.may_lack_case = true,
                Ok(_) | Err(Stop::Crashed(_) | Stop::Breached(_)) => {}
            }
        }
        unfinished
    }
}
