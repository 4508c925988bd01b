//! Forces what a run left suspended, to see whether all of it has a value.
//!
//! A proof may take facts from an expression that is never evaluated, as in `x ? lemma x`. If the
//! expression would never return, the facts may be false although the run never went near it.

use crate::heap::Cell;
use crate::interpreter::Interpreter;
use crate::stop::{Crash, Stop};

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

pub(crate) fn sweep(interpreter: &mut Interpreter<'_>) -> Unfinished {
    let mut unfinished = Unfinished::default();
    interpreter.watch.set_muted(true);
    interpreter.fuel.allow(FUEL);
    let mut position = 0;
    while let Some(thunk) = interpreter.heap.thunk(position) {
        position += 1;
        // The placeholder for an input function's argument, which has no code to run.
        if matches!(interpreter.heap.cell(thunk), Cell::Running) {
            continue;
        }
        match interpreter.force(thunk) {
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
