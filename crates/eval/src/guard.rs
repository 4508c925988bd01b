//! A function wrapped in a contract, which is checked at each call.

use crate::breach::Callee;
use crate::contract::id::Contract;
use crate::heap::value::{Link, Thunk, Value};
use crate::typing::ids::Types;

#[derive(Clone)]
pub(crate) struct Guard {
    pub(crate) function: Value,
    /// The type that remains after the arguments so far.
    pub(crate) contract: Contract,
    pub(crate) variables: Link,
    pub(crate) duty: Duty,
    /// What it has been given so far, each with the variables before it.
    pub(crate) arguments: Vec<(Thunk, Contract, Link)>,
    pub(crate) callee: Option<Callee>,
}

/// Which side of a function's type the watched code answers for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Duty {
    Arguments,
    /// Only the one at this position.
    Argument(usize),
    Result,
    /// Neither: the call is only logged, at these types.
    Log(Types),
}
