//! The type variables in scope, and the free ones that implicit quantification may bind.

use crate::{Location, Name};

#[derive(Default)]
pub(super) struct TypeVariables {
    /// Innermost last.
    bound: Vec<Name>,
    /// The uses of variables that were not in scope, until something binds or reports them.
    free: Vec<(Name, Location)>,
}

impl TypeVariables {
    pub(super) fn bind(&mut self, names: impl IntoIterator<Item = Name>) {
        self.bound.extend(names);
    }

    pub(super) fn is_bound(&self, name: &Name) -> bool {
        self.bound.contains(name)
    }

    pub(super) fn depth(&self) -> usize {
        self.bound.len()
    }

    pub(super) fn truncate(&mut self, depth: usize) {
        self.bound.truncate(depth);
    }

    /// Takes every variable out of scope, as a GADT constructor does with its type's parameters.
    pub(super) fn hide(&mut self) -> Vec<Name> {
        std::mem::take(&mut self.bound)
    }

    pub(super) fn restore(&mut self, hidden: Vec<Name>) {
        self.bound = hidden;
    }

    pub(super) fn note_free(&mut self, name: Name, location: Location) {
        self.free.push((name, location));
    }

    pub(super) fn free_count(&self) -> usize {
        self.free.len()
    }

    /// Removes and returns the free uses after the first `count`.
    pub(super) fn take_free(&mut self, count: usize) -> Vec<(Name, Location)> {
        self.free.split_off(count)
    }
}
