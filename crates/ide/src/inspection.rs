//! What a unit's constraints say of the places in its code.

mod facts;
mod question;
mod sight;
mod solutions;

use std::sync::Arc;
use std::time::Duration;

use hir::{Db, Name, TextRange, ValueId};
use logic::{Block, ObligationId, Statement, System, Term};
use refine::{Observation, Unit, UnitConstraints};
use spec::RefinementType;
use types::{Binding, ExprKind, MatchOrigin, PatternKind};

use self::question::Question;
pub(crate) use self::question::unknowns_in;
pub(crate) use self::sight::Sight;
pub(crate) use self::solutions::Solutions;
use self::solutions::with_parameter_names;
use crate::Checker;

#[derive(Clone, Copy)]
pub(crate) struct Inspection<'db> {
    db: &'db dyn Db,
    pub(crate) unit: Unit,
    pub(crate) constraints: &'db UnitConstraints,
}

impl<'db> Inspection<'db> {
    pub(crate) fn of(db: &'db dyn Db, value: ValueId) -> Option<Inspection<'db>> {
        let unit = refine::unit_of(db, value)?;
        Some(Inspection { db, unit, constraints: refine::inspect(db, unit) })
    }

    /// For questions that need no observations, since checking has made these constraints already.
    pub(crate) fn as_checked(db: &'db dyn Db, unit: Unit) -> Inspection<'db> {
        Inspection { db, unit, constraints: refine::unit_constraints(db, unit) }
    }

    /// The system to solve. Unless there are holes it is the one that is checked, whose verdict
    /// is cached.
    pub(crate) fn system(&self) -> Arc<System> {
        let (checked, inspected) = (refine::unit_constraints(self.db, self.unit), self.constraints);
        if checked.functions == inspected.functions && checked.obligations == inspected.obligations
        {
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
        let answer =
            self.question(types, terms).map(|question| question.answer(checker, self.db, patience));
        self.with_solutions(answer.unwrap_or_default())
    }

    pub(crate) fn with_solutions(&self, solutions: Vec<horn::Solution>) -> Solutions<'db> {
        let notation = spec::Notation::new(self.db, self.unit.module(self.db));
        Solutions::new(self.constraints, notation, solutions)
    }

    pub(crate) fn question<'a>(
        &self,
        types: impl IntoIterator<Item = &'a RefinementType>,
        terms: &[Term],
    ) -> Option<Question> {
        Question::new(|| self.system(), types, terms)
    }

    pub(crate) fn local_type(&self, owner: ValueId, local: hir::LocalId) -> Option<RefinementType> {
        let (body, names) =
            (types::body(self.db, owner)?, parameter_names(self.db, owner, Some(local)));
        let local = *body.source_locals.get(&local)?;
        let declared = spec::local_signature(self.db, owner, local).map(|signature| &signature.ty);
        let written = declared.filter(|ty| !ty.has_holes() && !ty.is_trivial());
        let known = written.or_else(|| self.constraints.locals.get(&(owner, local)));
        let known = known.map(|ty| with_parameter_names(ty, &names));
        Some(known.unwrap_or_else(|| RefinementType::trivial(self.db, &body.locals[local].ty)))
    }

    /// The type of a function whose refinements are inferred from its callers.
    pub(crate) fn inferred_type(&self, value: ValueId) -> Option<RefinementType> {
        let function =
            self.constraints.functions.iter().find(|function| function.value == value)?;
        Some(with_parameter_names(
            function.inferred.as_ref()?,
            &parameter_names(self.db, value, None),
        ))
    }

    /// The observations of expressions in the code of `owner`, each with its range.
    pub(crate) fn observations(
        &self,
        owner: ValueId,
    ) -> impl Iterator<Item = (TextRange, &'db Observation)> + use<'db> {
        let db = self.db;
        let all = self.constraints.observations.iter().flatten();
        all.filter(move |observation| observation.location.item == hir::Item::Body(owner))
            .map(move |observation| (observation.location.range(db).range, observation))
    }

    /// The innermost expression around a range, synthesised if it ever is. Of the nodes that one piece
    /// of source gives rise to, the last to be synthesised is the whole.
    pub(crate) fn observation_at(
        &self,
        owner: ValueId,
        around: TextRange,
    ) -> Option<(TextRange, &'db Observation)> {
        let holding = self.observations(owner).filter(|observed| observed.0.contains_range(around));
        holding.max_by_key(|(range, observation)| {
            (std::cmp::Reverse(range.len()), observation.term.is_some())
        })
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

/// What the equations of a local of `owner`, or else of `owner` itself, call each parameter.
fn parameter_names(db: &dyn Db, owner: ValueId, local: Option<hir::LocalId>) -> Vec<Option<Name>> {
    let Some(body) = types::body(db, owner) else { return Vec::new() };
    let groups = body.exprs.values().flat_map(|expr| match &expr.kind {
        ExprKind::Let(group, _) => vec![group],
        ExprKind::Match(matching) => {
            matching.clauses.iter().flat_map(|clause| &clause.bindings).collect()
        }
        _ => Vec::new(),
    });
    let mut bindings = groups.flat_map(|group| &group.bindings);
    let binds_local = |binding: &&Binding| matches!(binding, Binding::Variable { local: bound, .. } if body[*bound].source == local);
    let mut next = if local.is_some() {
        bindings.find(binds_local).map(|binding| binding.value())
    } else {
        Some(body.root)
    };
    let mut parameters = Vec::new();
    while let Some(expr) = next.take() {
        match &body[expr].kind {
            ExprKind::TypeLambda(_, inner) => next = Some(*inner),
            ExprKind::Lambda(parameter, inner) => {
                parameters.push(body[*parameter].name.clone());
                next = Some(*inner);
            }
            ExprKind::Match(matching) if matching.origin == MatchOrigin::Equations => {
                let columns =
                    matching.clauses.iter().flat_map(|clause| clause.patterns.iter().enumerate());
                for (position, pattern) in columns {
                    if let (Some(name @ None), PatternKind::Bind(bound, _)) =
                        (parameters.get_mut(position), &body[*pattern].kind)
                    {
                        name.clone_from(&body[*bound].name);
                    }
                }
            }
            _ => {}
        }
    }
    parameters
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
