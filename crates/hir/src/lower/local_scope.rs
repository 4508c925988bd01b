//! The local variables in scope at a point of a body.

use rustc_hash::FxHashMap;
use syntax::{TextRange, TextSize};

use crate::{LocalId, Name};

#[derive(Default)]
pub(super) struct LocalScope {
    /// Innermost last.
    entries: Vec<Entry>,
    /// The positions in `entries` of the locals of each name.
    by_name: FxHashMap<Name, Vec<usize>>,
    /// The position from which names must differ: `f x x = ..` is an error, `\x -> \x -> ..` is not.
    group_start: usize,
}

pub(super) struct Entry {
    name: Name,
    local: LocalId,
    /// The offset from which it is in scope.
    start: TextSize,
}

impl LocalScope {
    pub(super) fn depth(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn bind(&mut self, name: Name, local: LocalId, start: TextSize) {
        self.by_name.entry(name.clone()).or_default().push(self.entries.len());
        self.entries.push(Entry { name, local, start });
    }

    /// The innermost local of this name, if it was bound at `depth` or deeper.
    pub(super) fn find_since(&self, depth: usize, name: &str) -> Option<LocalId> {
        let position = *self.by_name.get(name)?.last()?;
        (position >= depth).then(|| self.entries[position].local)
    }

    pub(super) fn since(&self, depth: usize) -> impl Iterator<Item = LocalId> {
        self.entries[depth..].iter().map(|entry| entry.local)
    }

    /// Innermost first.
    pub(super) fn names(&self) -> impl Iterator<Item = &Name> {
        self.entries.iter().rev().map(|entry| &entry.name)
    }

    /// Starts a group of binders whose names must differ. Returns the argument for `end_group`.
    pub(super) fn start_group(&mut self) -> usize {
        std::mem::replace(&mut self.group_start, self.entries.len())
    }

    pub(super) fn end_group(&mut self, outer: usize) {
        self.group_start = outer;
    }

    pub(super) fn is_in_group(&self, name: &str) -> bool {
        self.find_since(self.group_start, name).is_some()
    }

    pub(super) fn set_start_since(&mut self, depth: usize, start: TextSize) {
        self.entries[depth..].iter_mut().for_each(|entry| entry.start = start);
    }

    /// Takes out the locals at `depth` and deeper, for `extend` to put back.
    pub(super) fn split_off(&mut self, depth: usize) -> Vec<Entry> {
        let entries = self.entries.split_off(depth);
        for entry in &entries {
            self.by_name.get_mut(&entry.name).and_then(Vec::pop);
        }
        entries
    }

    pub(super) fn extend(&mut self, entries: impl Iterator<Item = Entry>) {
        entries.for_each(|Entry { name, local, start }| self.bind(name, local, start));
    }

    /// Unbinds the locals at `depth` and deeper. Returns each with its scope, innermost first.
    pub(super) fn leave(&mut self, depth: usize, end: TextSize) -> Vec<(LocalId, TextRange)> {
        let unbind = |Entry { name, local, start }| {
            self.by_name.get_mut(&name).and_then(Vec::pop);
            (local, TextRange::new(start.min(end), end))
        };
        self.entries.drain(depth..).rev().map(unbind).collect()
    }
}
