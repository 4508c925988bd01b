//! The binders of one annotation, and which of them are in scope.

use std::ops::Index;

use la_arena::Arena;
use syntax::{TextRange, TextSize};

use crate::{Binder, BinderId, Name};

#[derive(Default)]
pub(super) struct Binders {
    all: Arena<Binder>,
    /// Innermost last, each with the offset from which it is in scope.
    in_scope: Vec<(BinderId, TextSize)>,
    /// Further names for the values being refined, such as the `x` of `x:{v:Int | x > 0}`. They
    /// apply where no binder or local variable does.
    value_names: Vec<(Name, BinderId)>,
}

/// The state of the scope at some point, to return to later.
#[derive(Clone, Copy, Default)]
pub(super) struct Mark {
    in_scope: usize,
    value_names: usize,
}

impl Binders {
    /// Makes a binder that is not in scope yet.
    pub(super) fn alloc(&mut self, binder: Binder) -> BinderId {
        self.all.alloc(binder)
    }

    pub(super) fn enter(&mut self, binder: BinderId, start: TextSize) {
        self.in_scope.push((binder, start));
    }

    pub(super) fn named(&self, name: &str) -> Option<BinderId> {
        self.in_scope.iter().map(|(binder, _)| *binder).rfind(|&binder| self[binder].name == name)
    }

    pub(super) fn name_value(&mut self, name: Name, binder: BinderId) {
        self.value_names.push((name, binder));
    }

    pub(super) fn value_named(&self, name: &str) -> Option<BinderId> {
        self.value_names.iter().rfind(|(other, _)| other == name).map(|(_, binder)| *binder)
    }

    pub(super) fn mark(&self) -> Mark {
        Mark { in_scope: self.in_scope.len(), value_names: self.value_names.len() }
    }

    /// Unbinds all that came after the mark. Returns each binder with its scope, innermost first.
    pub(super) fn leave(&mut self, mark: Mark, end: TextSize) -> Vec<(BinderId, TextRange)> {
        self.value_names.truncate(mark.value_names);
        let left = self.in_scope.drain(mark.in_scope..).rev();
        left.map(|(binder, start)| (binder, TextRange::new(start.min(end), end))).collect()
    }

    pub(super) fn finish(self) -> Arena<Binder> {
        self.all
    }
}

impl Index<BinderId> for Binders {
    type Output = Binder;

    fn index(&self, id: BinderId) -> &Binder {
        &self.all[id]
    }
}
