//! What a unit's constraints say of the places in its code.

mod facts;
mod solutions;

use std::sync::Arc;
use std::time::Duration;

use hir::{Db, TextRange, ValueId};
use logic::{Block, ObligationId, Statement, System, Term};
use refine::{Observation, Unit, UnitConstraints};
use spec::RefinementType;

pub(crate) use self::solutions::Solutions;
use crate::Checker;

/// How long a hover waits for inferred refinements.
pub(crate) const GLANCE: Duration = Duration::from_millis(200);

/// How long a request that the user is not waiting on may wait for the solver.
pub(crate) const LEISURE: Duration = Duration::from_secs(10);

#[derive(Clone, Copy)]
pub(crate) struct Inspection<'db> {
    db: &'db dyn Db,
    unit: Unit,
    pub(crate) constraints: &'db UnitConstraints,
}

pub(crate) fn unit_of(db: &dyn Db, value: ValueId) -> Option<Unit> {
    refine::units(db, value.file(db)).iter().copied().find(|unit| unit.members(db).contains(&value))
}

impl<'db> Inspection<'db> {
    pub(crate) fn of(db: &'db dyn Db, value: ValueId) -> Option<Inspection<'db>> {
        let unit = unit_of(db, value)?;
        Some(Inspection { db, unit, constraints: refine::inspect(db, unit) })
    }

    /// For questions that need no observations, since checking has made these constraints already.
    pub(crate) fn as_checked(db: &'db dyn Db, unit: Unit) -> Inspection<'db> {
        Inspection { db, unit, constraints: refine::unit_constraints(db, unit) }
    }

    /// The system to solve. Unless there are holes it is the one that is checked, whose verdict
    /// is cached.
    pub(crate) fn system(&self) -> Arc<System> {
        let (checked, own) = (refine::unit_constraints(self.db, self.unit), self.constraints);
        if checked.functions == own.functions && checked.obligations == own.obligations {
            return checked.system.clone();
        }
        self.system_with(&|id| self.obligation(id).is_some())
    }

    /// The system with only some of its goals and marks. A mark fails if its place can be reached.
    pub(crate) fn system_with(&self, is_kept: &dyn Fn(ObligationId) -> bool) -> Arc<System> {
        let mut system = System::clone(&self.constraints.system);
        retain_goals(&mut system.constraints, is_kept);
        Arc::new(system)
    }

    /// Solves for the unknowns in these types and terms.
    pub(crate) fn solve<'a>(
        &self,
        checker: &Checker,
        types: impl IntoIterator<Item = &'a RefinementType>,
        terms: &[Term],
        patience: Duration,
    ) -> Solutions<'db> {
        let observed = solutions::unknowns(types, terms);
        let outcome = (!observed.is_empty()).then(|| {
            let system = System { observed, ..System::clone(&self.system()) };
            checker.ask(self.db, Arc::new(system), patience)
        });
        Solutions::new(self.constraints, outcome.flatten())
    }

    pub(crate) fn local_type(&self, owner: ValueId, local: hir::LocalId) -> Option<RefinementType> {
        let body = types::body(self.db, owner)?;
        let local = *body.source_locals.get(&local)?;
        let declared = spec::local_signature(self.db, owner, local).map(|signature| &signature.ty);
        let written = declared.filter(|ty| !ty.has_holes() && !ty.is_trivial());
        let known = written.or_else(|| self.constraints.locals.get(&(owner, local))).cloned();
        Some(known.unwrap_or_else(|| RefinementType::trivial(self.db, &body.locals[local].ty)))
    }

    /// The type of a function whose refinements are inferred from its callers.
    pub(crate) fn inferred_type(&self, value: ValueId) -> Option<&'db RefinementType> {
        self.constraints.functions.iter().find(|own| own.value == value)?.inferred.as_ref()
    }

    /// The observations of expressions in the code of `owner`, each with its range.
    pub(crate) fn observations(
        &self,
        owner: ValueId,
    ) -> impl Iterator<Item = (TextRange, &'db Observation)> + use<'db> {
        let db = self.db;
        let all = self.constraints.observations.iter().flatten();
        all.filter(move |it| it.location.item == hir::Item::Body(owner))
            .map(move |it| (it.location.range(db).range, it))
    }

    /// The innermost expression around a range, synthesised if it ever is. Of the nodes that one piece
    /// of source gives rise to, the last to be synthesised is the whole.
    pub(crate) fn observation_at(
        &self,
        owner: ValueId,
        around: TextRange,
    ) -> Option<(TextRange, &'db Observation)> {
        let holding = self.observations(owner).filter(|it| it.0.contains_range(around));
        holding.max_by_key(|(range, it)| (std::cmp::Reverse(range.len()), it.term.is_some()))
    }

    /// The goals and marks, in the order of the constraints.
    pub(crate) fn goals(&self) -> Vec<(ObligationId, &'db Term)> {
        fn collect<'a>(block: &'a Block, goals: &mut Vec<(ObligationId, &'a Term)>) {
            for statement in block {
                match statement {
                    Statement::Require(goal, id) => goals.push((*id, goal)),
                    Statement::Scope(inner) => collect(inner, goals),
                    _ => {}
                }
            }
        }
        let mut goals = Vec::new();
        collect(&self.constraints.system.constraints, &mut goals);
        goals
    }

    /// `None` for a mark.
    pub(crate) fn obligation(&self, id: ObligationId) -> Option<&'db refine::Obligation> {
        self.constraints.obligations.get(id.0 as usize)
    }

    /// The hypotheses of a goal or mark, outermost first.
    pub(crate) fn facts_at(&self, id: ObligationId) -> Vec<Term> {
        facts::at(&self.constraints.system.constraints, id)
    }
}

fn retain_goals(block: &mut Block, is_kept: &dyn Fn(ObligationId) -> bool) {
    block.retain_mut(|statement| match statement {
        Statement::Require(_, id) => is_kept(*id),
        Statement::Scope(inner) => {
            retain_goals(inner, is_kept);
            true
        }
        _ => true,
    });
}
