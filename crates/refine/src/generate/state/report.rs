//! Collects all of a unit's output other than its constraints: obligations, statuses and types to show.

use std::sync::Arc;

use hir::{Db, Item, Location, Problem, ValueId};
use logic::{ObligationId, Term, Variable};
use rustc_hash::FxHashMap;
use spec::RefinementType;
use types::LocalId;

use super::frame::Frame;
use crate::obligation::Subject;
use crate::system::Assembly;
use crate::{Function, Obligation, Observation, Status, UnitConstraints, Warrant};

pub(crate) struct Report(UnitConstraints);

/// The types of locals, set aside while a body is read a second time.
pub(crate) struct LocalTypes(FxHashMap<(ValueId, LocalId), RefinementType>);

impl Report {
    /// `start` lists the unit's functions, each with the status that it has unless it is given up.
    pub(crate) fn new(start: UnitConstraints) -> Report {
        Report(start)
    }

    pub(crate) fn add_obligation(&mut self, obligation: Obligation) -> ObligationId {
        self.0.obligations.push(obligation);
        ObligationId(self.0.obligations.len() as u32 - 1)
    }

    pub(crate) fn obligation_count(&self) -> usize {
        self.0.obligations.len()
    }

    /// Sets the subject of all but the first `count` obligations.
    pub(crate) fn set_subjects(&mut self, count: usize, subject: Subject) {
        self.0.obligations[count..].iter_mut().for_each(|obligation| obligation.subject = subject);
    }

    pub(crate) fn add_problem(&mut self, problem: Problem) {
        self.0.problems.push(problem);
    }

    /// Marks the member as unchecked. Only the first reason is reported.
    pub(crate) fn give_up(&mut self, db: &dyn Db, member: ValueId, location: Location, why: &str) {
        let function =
            self.function(member).filter(|function| function.status != Status::Unchecked);
        if let Some(function) = function {
            function.status = Status::Unchecked;
            let message = format!("`{}` is not checked in full: {why}", member.name(db));
            self.add_problem(Problem::unsupported(location, message));
        }
    }

    pub(crate) fn set_parameters(&mut self, member: ValueId, parameters: &[Term]) {
        if let Some(function) = self.function(member) {
            function.parameters = parameters.to_vec();
        }
    }

    /// Only the type of the first instance is kept.
    pub(crate) fn note_inferred(&mut self, member: ValueId, ty: &RefinementType) {
        if let Some(function) = self.function(member) {
            function.inferred.get_or_insert_with(|| ty.clone());
        }
    }

    fn function(&mut self, member: ValueId) -> Option<&mut Function> {
        self.0.functions.iter_mut().find(|function| function.value == member)
    }

    /// Only the first type of each local is kept.
    pub(crate) fn note_local(&mut self, frame: &Frame<'_>, local: LocalId, ty: &RefinementType) {
        self.0.locals.entry((frame.owner, local)).or_insert_with(|| ty.clone());
    }

    pub(crate) fn take_locals(&mut self) -> LocalTypes {
        LocalTypes(std::mem::take(&mut self.0.locals))
    }

    pub(crate) fn restore_locals(&mut self, types: LocalTypes) {
        self.0.locals = types.0;
    }

    /// Lets messages show a temporary as this term.
    pub(crate) fn describe(&mut self, temporary: Variable, description: Term) {
        self.0.descriptions.insert(temporary, description);
    }

    pub(crate) fn is_observing(&self) -> bool {
        self.0.observations.is_some()
    }

    /// Adds an observation, if they are wanted, and returns its mark.
    pub(crate) fn observe(
        &mut self,
        location: Location,
        term: Option<&Term>,
        ty: &RefinementType,
    ) -> Option<ObligationId> {
        let observations = self.0.observations.as_mut()?;
        let mark = ObligationId(u32::MAX - observations.len() as u32);
        observations.push(Observation { location, term: term.cloned(), ty: ty.clone(), mark });
        Some(mark)
    }

    pub(crate) fn finish(
        self,
        db: &dyn Db,
        assembly: Assembly,
        warrants: Vec<(ValueId, Warrant)>,
    ) -> UnitConstraints {
        let mut output = UnitConstraints { system: Arc::new(assembly.system), warrants, ..self.0 };
        // Any failure could be caused by the broken definition, so none is reported.
        if let Some(broken) = assembly.broken.first() {
            (output.system, output.obligations) = Default::default();
            let functions = output.functions.iter_mut();
            for function in functions.filter(|function| function.status == Status::Checked) {
                function.status = Status::Unchecked;
                let name = function.value.name(db);
                let message = format!(
                    "`{name}` is not checked: the definition of `{broken}` could not be used"
                );
                let location = Item::Body(function.value).name();
                output.problems.push(Problem::unsupported(location, message));
            }
        }
        output
    }
}
