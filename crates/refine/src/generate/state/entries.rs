//! For each local loop, the unknowns for what holds wherever it is entered.

use std::rc::Rc;

use logic::Term;
use rustc_hash::FxHashMap;
use spec::RefinementType;
use types::LocalId;

use super::definitions::DefinitionId;

#[derive(Default)]
pub(crate) struct Entries {
    /// The members of a recursive group share one.
    all: FxHashMap<DefinitionId, Rc<Entry>>,
    /// Those of the groups whose bodies are being checked.
    open: Vec<Rc<Entry>>,
}

pub(crate) struct Entry {
    /// An unknown for the path conditions.
    pub(crate) conditions: Term,
    /// The containers in scope whose elements some guard tests, each with a template.
    pub(crate) containers: Vec<(LocalId, RefinementType)>,
}

impl Entries {
    pub(crate) fn add(&mut self, group: &[DefinitionId], entry: Entry) {
        let entry = Rc::new(entry);
        self.all.extend(group.iter().map(|&id| (id, entry.clone())));
    }

    pub(crate) fn of(&self, id: DefinitionId) -> Option<Rc<Entry>> {
        self.all.get(&id).cloned()
    }

    /// The entry of a definition, unless the code being checked is inside its group.
    pub(crate) fn of_closed(&self, id: DefinitionId) -> Option<Rc<Entry>> {
        self.of(id).filter(|entry| !self.open.iter().any(|open| Rc::ptr_eq(open, entry)))
    }

    pub(crate) fn open(&mut self, entry: Rc<Entry>) {
        self.open.push(entry);
    }

    pub(crate) fn open_count(&self) -> usize {
        self.open.len()
    }

    /// Closes all but the first `count`.
    pub(crate) fn close(&mut self, count: usize) {
        self.open.truncate(count);
    }
}
