//! The ways in which evaluation ends without a value.

use hir::{Location, ValueId};

use crate::breach::Breach;
use crate::heap::value::{Thunk, Value};

pub(crate) type Result<T> = std::result::Result<T, Stop>;

/// Why evaluation gave no value.
#[derive(Clone)]
pub(crate) enum Stop {
    /// Out of fuel or of stack.
    Exhausted,
    /// What GHC would do is not known, for this reason.
    Unrunnable(&'static str),
    /// By `undefined` or an exception, which no proof rules out. It holds the `SomeException`, if
    /// that is known.
    Raised(Option<Thunk>),
    Crashed(Crash),
    Breached(Box<Breach>),
}

#[derive(Clone, Copy)]
pub(crate) enum Crash {
    /// A call of `error`, with its message.
    Error(Thunk),
    /// No clause of the match, or not the lazy pattern, at this place applies.
    Unmatched(Location),
    MissingField(ValueId),
    /// Neither the instance nor its class defines the method.
    MissingMethod(ValueId),
    DivisionByZero,
    Overflow,
}

pub(crate) const OVERFLOW: Stop = Stop::Unrunnable("a number grows too large");

pub(crate) const UNCHECKABLE: Stop =
    Stop::Unrunnable("its specification has a type that cannot be checked by running");

impl Stop {
    pub(crate) const ILL_TYPED: Stop = Stop::Unrunnable("it uses code that has errors");

    pub(crate) fn reason(&self) -> &'static str {
        match self {
            Stop::Exhausted => "it runs for too long",
            Stop::Unrunnable(reason) => reason,
            Stop::Raised(_) => "it reaches `undefined`, or throws an exception",
            Stop::Crashed(_) | Stop::Breached(_) => "it stops with an error before it has a result",
        }
    }
}

pub(crate) const NOT_FINITE: Stop = Stop::Unrunnable("it computes an infinity or a NaN");

pub(crate) fn finite(number: f64) -> Result<Value> {
    if number.is_finite() { Ok(Value::Double(number)) } else { Err(NOT_FINITE) }
}

/// For a term whose value the logic leaves open.
pub(crate) const OPEN: Stop =
    Stop::Unrunnable("its specification has a part that cannot be computed");
