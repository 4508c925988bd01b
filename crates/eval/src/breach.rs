//! A refinement that a run found false, and the call at which it did.

use hir::{Db, Definition, Name};
use spec::Conjunct;

use crate::contract::id::Contract;
use crate::heap::value::{Link, Thunk};

/// A conjunct that is false of a value.
#[derive(Clone)]
pub(crate) struct Breach {
    pub(crate) conjunct: Conjunct,
    pub(crate) variables: Link,
    pub(crate) value: (Thunk, Contract),
    /// The call whose argument or result is at fault, unless it is the outermost one.
    pub(crate) call: Option<Call>,
}

#[derive(Clone)]
pub(crate) enum Callee {
    Global(Definition),
    Local(Name),
}

#[derive(Clone)]
pub(crate) struct Call {
    pub(crate) callee: Option<Callee>,
    pub(crate) arguments: Vec<(Thunk, Contract)>,
    /// Present if it is the result that is at fault.
    pub(crate) result: Option<(Thunk, Contract)>,
}

impl Callee {
    pub(crate) fn name(&self, db: &dyn Db) -> Name {
        match self {
            Callee::Global(definition) => definition.name(db),
            Callee::Local(name) => name.clone(),
        }
    }
}
