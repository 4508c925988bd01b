//! What the rules of `--machine-numbers` remember.

use hir::{Location, Name};
use logic::Term;
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) struct Machine {
    is_on: bool,
    /// The operations that may overflow, by their places in the code. An operation's precondition
    /// has that place as its origin, so that a failure is reported there wherever it is required.
    operations: FxHashMap<Location, Name>,
    /// The parameters of top-level functions, and their fields. Their sizes are trusted to fit.
    given: FxHashSet<Term>,
}

impl Machine {
    pub(crate) fn new(is_on: bool) -> Machine {
        Machine { is_on, operations: FxHashMap::default(), given: FxHashSet::default() }
    }

    pub(crate) fn is_on(&self) -> bool {
        self.is_on
    }

    pub(crate) fn add_operation(&mut self, location: Location, name: Name) {
        self.operations.insert(location, name);
    }

    /// The operation whose precondition has this origin.
    pub(crate) fn operation_at(&self, origin: Option<Location>) -> Option<(Location, Name)> {
        Some((origin?, self.operations.get(&origin?)?.clone()))
    }

    pub(crate) fn add_given(&mut self, value: &Term) {
        self.given.insert(value.clone());
    }

    pub(crate) fn is_given(&self, value: &Term) -> bool {
        self.given.contains(value)
    }
}
