//! The functions that are being checked again, at the instances of one call.

use hir::{Location, Name, ValueId};
use rustc_hash::FxHashMap;

use super::definitions::{DefinitionId, Slots};
use crate::{Obligation, Reason};

pub(crate) struct Recheck {
    callee: Name,
    location: Location,
    slots: Slots,
    definitions: FxHashMap<ValueId, DefinitionId>,
    order: Vec<DefinitionId>,
}

impl Recheck {
    pub(crate) fn new(callee: Name, location: Location, slots: Slots) -> Recheck {
        Recheck { callee, location, slots, definitions: FxHashMap::default(), order: Vec::new() }
    }

    /// The place of the call, which is blamed for every failure.
    pub(crate) fn location(&self) -> Location {
        self.location
    }

    pub(crate) fn slots(&self) -> Slots {
        self.slots
    }

    pub(crate) fn add_group(&mut self, members: &[ValueId], ids: &[DefinitionId]) {
        self.definitions.extend(members.iter().copied().zip(ids.iter().copied()));
        self.order.extend(ids);
    }

    pub(crate) fn definition(&self, value: ValueId) -> Option<DefinitionId> {
        self.definitions.get(&value).copied()
    }

    /// In the order in which they were added.
    pub(crate) fn definitions(&self) -> &[DefinitionId] {
        &self.order
    }

    /// Blames the call for an obligation that arises at `inside`, in the callee.
    pub(crate) fn obligation(
        &self,
        function: ValueId,
        reason: Reason,
        inside: Location,
    ) -> Obligation {
        let reason = match reason {
            Reason::Overflow(_) => reason,
            _ => Reason::AtInstance(self.callee.clone()),
        };
        let (location, demanded_by, subject) = (self.location, Some(inside), Default::default());
        Obligation { reason, location, function, requirement: None, demanded_by, subject }
    }
}
