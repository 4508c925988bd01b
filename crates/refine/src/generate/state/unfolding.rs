//! The bodies that are being read at a call, and the budget for that.

use hir::ValueId;
use limits::effort;
use spec::RefinementType;

use super::frame::Frame;
use crate::generate::value::Value;

#[derive(Default)]
pub(crate) struct Unfolding {
    /// Innermost last.
    open: Vec<(ValueId, Reading)>,
    /// How many expressions have been read in this unit.
    expressions: usize,
}

/// What becomes of the obligations of a body that is read.
pub(crate) enum Reading {
    /// They are only noticed. If there is one, nothing that was read is kept.
    Trial { has_obligations: bool },
    /// Where one fails, the call has its unrefined type.
    Conditional(Summary),
    /// They are those of the proof under way, whose own body this is. The type is inferred for it.
    Inductive(RefinementType),
}

/// The parameters of a body, and the template for what it returns at them.
pub(crate) struct Summary {
    pub(crate) parameters: Vec<Value>,
    pub(crate) result: RefinementType,
}

impl Reading {
    pub(crate) const TRIAL: Reading = Reading::Trial { has_obligations: false };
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

    /// The type that is being inferred for the callee by induction.
    pub(crate) fn hypothesis(&self, callee: ValueId) -> Option<&RefinementType> {
        self.open.iter().find_map(|(owner, reading)| match reading {
            Reading::Inductive(ty) if *owner == callee => Some(ty),
            _ => None,
        })
    }

    pub(crate) fn enter(&mut self, frame: &Frame<'_>, reading: Reading) {
        self.open.push((frame.owner, reading));
        self.expressions += frame.body.exprs.len();
    }

    /// Changes how the innermost body is read, and tells how it was.
    pub(crate) fn switch(&mut self, reading: Reading) -> Option<Reading> {
        Some(std::mem::replace(&mut self.open.last_mut()?.1, reading))
    }

    pub(crate) fn leave(&mut self) -> Option<Reading> {
        self.open.pop().map(|(_, reading)| reading)
    }
}
