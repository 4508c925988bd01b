//! Whether the code being checked is allowed not to return, and whether it may in fact not.

use spec::RefinementType;

use crate::obligation::Blame;

/// What the users of the code being checked assume of it.
#[derive(Clone, Default)]
pub(crate) enum Demand {
    /// They assume its type only once they have forced it, so it need not return.
    #[default]
    Guarded,
    /// They assume this type even if it does not return, so the type must then be inhabited.
    Promised(RefinementType, Blame),
}

#[derive(Default)]
pub(crate) struct Evaluation {
    demand: Demand,
    has_forced: bool,
}

impl Evaluation {
    pub(crate) fn new(demand: Demand) -> Evaluation {
        Evaluation { demand, has_forced: false }
    }

    pub(crate) fn demand(&self) -> &Demand {
        &self.demand
    }

    pub(crate) fn note_forced(&mut self) {
        self.has_forced = true;
    }

    /// Whether something that may not return has been forced under this demand.
    pub(crate) fn has_forced(&self) -> bool {
        self.has_forced
    }
}
