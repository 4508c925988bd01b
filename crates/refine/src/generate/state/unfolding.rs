//! The bodies of callees that are being read at a call, and the budget for that.

use hir::ValueId;
use limits::effort;
use spec::RefinementType;

use super::frame::Frame;

#[derive(Default)]
pub(crate) struct Unfolding {
    /// The bodies that are being read, each with the type that is inferred for it.
    open: Vec<(ValueId, RefinementType)>,
    /// How many expressions have been read in this unit.
    expressions: usize,
}

impl Unfolding {
    pub(crate) fn is_active(&self) -> bool {
        !self.open.is_empty()
    }

    pub(crate) fn has_budget(&self) -> bool {
        self.expressions < effort::UNFOLDED_TOTAL
    }

    pub(crate) fn can_nest(&self) -> bool {
        self.open.len() < effort::UNFOLDED_DEPTH
    }

    /// The type that is being inferred for the callee, if its body is being read.
    pub(crate) fn inferred(&self, callee: ValueId) -> Option<&RefinementType> {
        self.open.iter().find(|(owner, _)| *owner == callee).map(|(_, ty)| ty)
    }

    pub(crate) fn enter(&mut self, frame: &Frame<'_>, inferred: RefinementType) {
        self.open.push((frame.owner, inferred));
        self.expressions += frame.body.exprs.len();
    }

    pub(crate) fn leave(&mut self) {
        self.open.pop();
    }
}
