//! Adds a goal with its blame, or gives up on the function.

use hir::Location;
use logic::Term;

use super::Generator;
use super::state::recheck::Recheck;
use crate::obligation::Subject;
use crate::{Obligation, Reason};

impl Generator<'_> {
    pub(crate) fn require(&mut self, goal: Term, reason: Reason, location: Location) {
        self.add_obligation(goal, reason, location, None, None);
    }

    pub(crate) fn add_obligation(
        &mut self,
        goal: Term,
        reason: Reason,
        location: Location,
        requirement: Option<Term>,
        demanded_by: Option<Location>,
    ) {
        if !goal.is_true() && !self.divert(&goal, location) {
            let (function, subject) = (self.builder.member(), Subject::default());
            let id = self.report.add_obligation(match &self.recheck {
                Some(recheck) => recheck.obligation(function, reason, location),
                None => {
                    Obligation { reason, location, function, requirement, demanded_by, subject }
                }
            });
            self.builder.require(goal, id);
        }
    }

    /// Reports the current function as unchecked.
    pub(crate) fn give_up(&mut self, location: Location, why: &str) {
        let location = self.recheck.as_ref().map_or(location, Recheck::location);
        self.report.give_up(self.db, self.builder.member(), location, why);
    }
}
