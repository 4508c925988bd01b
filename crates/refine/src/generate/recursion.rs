//! Makes each recursive call show that it decreases a metric.
//!
//! Inside a recursive body, the callee's type demands the decrease of its arguments. So a function
//! may also be passed on or partially applied, provided that it can only get smaller arguments.

use std::rc::Rc;

use hir::Location;
use logic::{Operator, Sort, Term, Variable};
use spec::{RefinementType, Shape};

use super::definition::DefinitionId;
use super::{Bound, Generator};
use crate::Reason;
use crate::termination::{Member, Metric, Name, Progress, binds, decreases, is_structural};

/// No annotation can spell this, so it marks a conjunct as a demand for a decrease.
const DECREASE: &str = " decreases";

/// Definitions that call each other.
pub(super) struct Recursion {
    metrics: Vec<(DefinitionId, Option<Metric>)>,
}

pub(super) struct Activation {
    recursion: Rc<Recursion>,
    /// The metric of the call in progress. Empty if it has none.
    before: Vec<Term>,
}

impl Recursion {
    fn metric_of(&self, id: DefinitionId) -> Option<&Metric> {
        self.metrics.iter().find(|(own, _)| *own == id)?.1.as_ref()
    }
}

/// The callee and the goal of a demand for a decrease.
pub(super) fn as_decrease(conjunct: &Term) -> Option<(DefinitionId, Term)> {
    match conjunct.as_apply()? {
        (Operator::Predicate(mark), [goal]) if mark.name == DECREASE => {
            Some((DefinitionId(mark.index as usize), goal.clone()))
        }
        _ => None,
    }
}

impl Generator<'_> {
    pub(super) fn checks_termination(&self) -> bool {
        self.options().termination
    }

    /// Decides how a recursive group is shown to terminate.
    pub(super) fn plan_termination(&mut self, group: &[DefinitionId]) {
        self.infers_invariants |= group.iter().any(|id| self.definitions[id.0].source.is_inferred);
        // A cycle through a `lazy` member is trusted, but one that avoids it is not.
        let group: Vec<_> =
            group.iter().filter(|id| !self.definitions[id.0].source.is_lazy).collect();
        let is_in_lazy_code = spec::flags(self.db, self.frame.owner).lazy
            && group.iter().all(|id| matches!(self.definitions[id.0].source.name, Name::Local(_)));
        if !self.checks_termination() || is_in_lazy_code {
            return;
        }
        let definitions = || group.iter().map(|id| &self.definitions[id.0]);
        let members: Vec<_> = definitions()
            .map(|own| Member {
                name: own.source.name,
                body: own.frame.body,
                value: own.source.value,
            })
            .collect();
        let has_metrics = definitions().any(|own| own.source.metric.is_some());
        let takes_stream = definitions().any(|own| {
            own.source
                .ty
                .split_function()
                .0
                .iter()
                .any(|(_, ty)| spec::may_be_stream(self.db, self.module, ty))
        });
        let is_structural = self.options().structural_termination
            && !takes_stream
            && is_structural(self.db, self.module, &members);
        if is_structural && !has_metrics {
            return;
        }
        let mut metrics = Vec::new();
        for (&&id, member) in group.iter().zip(&members) {
            let source = &self.definitions[id.0].source;
            let (written, ty) = (source.metric.clone(), source.ty.clone());
            let guess = if written.is_none() && group.len() == 1 {
                self.guess_metric(member, &ty)
            } else {
                None
            };
            metrics.push((
                id,
                written
                    .or(guess)
                    .or_else(|| Metric::default_for(self.db, self.module, &ty, |_| true)),
            ));
        }
        let recursion = Rc::new(Recursion { metrics });
        group.iter().for_each(|id| self.definitions[id.0].recursion = Some(recursion.clone()));
    }

    /// Another metric, if the first parameter that could be one never falls.
    fn guess_metric(&mut self, member: &Member<'_>, ty: &RefinementType) -> Option<Metric> {
        let (db, module, progress) = (self.db, self.module, Progress::of(self.db, member));
        if progress.may_fall(Metric::default_for(db, module, ty, |_| true)?.arity() - 1) {
            return None;
        }
        let mut distances = progress.limits().filter_map(|(position, limit)| {
            Metric::up_to(ty, position, &self.limit_term(member, &progress, limit)?)
        });
        distances
            .next()
            .or_else(|| Metric::default_for(db, module, ty, |position| progress.may_fall(position)))
    }

    /// The expression over the parameters and the values around the function, if it needs no others.
    fn limit_term(
        &mut self,
        member: &Member<'_>,
        progress: &Progress,
        limit: types::ExprId,
    ) -> Option<Term> {
        let term = spec::lift_expression(self.db, self.module, member.body, limit)?;
        let mut known = logic::Substitution::default();
        for free in term.free_variables() {
            let variable = free.as_variable()?;
            let (local, _) = member
                .body
                .locals
                .iter()
                .find(|(local, _)| spec::local_variable(member.body, *local) == *variable)?;
            let value = match (progress.parameters.get(&local), member.name) {
                (Some(position), _) => {
                    Term::variable(Metric::parameter(*position), free.sort().clone())
                }
                (None, Name::Local(_)) if !binds(member.body, member.value, local) => {
                    match self.locals.get(&(self.frame.owner, local))? {
                        Bound::Value(value)
                            if value.is_total() && value.term.sort() == free.sort() =>
                        {
                            value.term.clone()
                        }
                        _ => return None,
                    }
                }
                _ => return None,
            };
            known.insert(variable.clone(), value);
        }
        Some(known.apply(&term))
    }

    pub(super) fn metric_arity(&self, id: DefinitionId) -> usize {
        let recursion = self.definitions[id.0].recursion.as_ref();
        recursion.and_then(|own| own.metric_of(id)).map_or(0, Metric::arity)
    }

    /// Runs `generate` on the body of a definition with these parameters.
    pub(super) fn activate(
        &mut self,
        id: DefinitionId,
        parameters: &[Term],
        generate: impl FnOnce(&mut Self),
    ) {
        let Some(recursion) = self.definitions[id.0].recursion.clone() else {
            return generate(self);
        };
        let metric = recursion.metric_of(id).filter(|metric| metric.arity() <= parameters.len());
        let before = metric.map(|metric| metric.at(parameters)).unwrap_or_default();
        self.activations.push(Activation { recursion, before });
        generate(self);
        self.activations.pop();
    }

    /// The instantiated type of a callee, demanding a decrease if the call is recursive.
    pub(super) fn with_decrease(
        &mut self,
        callee: DefinitionId,
        ty: &RefinementType,
        location: Location,
    ) -> RefinementType {
        let Some(recursion) = self.definitions[callee.0].recursion.clone() else {
            return ty.clone();
        };
        let Some(activation) =
            self.activations.iter().rfind(|own| Rc::ptr_eq(&own.recursion, &recursion))
        else {
            return ty.clone();
        };
        let before = activation.before.clone();
        let mark = Variable::new(DECREASE, callee.0 as u32);
        let demanding =
            recursion.metric_of(callee).filter(|_| !before.is_empty()).and_then(|metric| {
                self.demanding(ty, metric.arity(), Vec::new(), &|arguments| {
                    let goal = decreases(&metric.at(arguments), &before);
                    Term::apply(Operator::Predicate(mark.clone()), vec![goal], Sort::bool())
                })
            });
        demanding.unwrap_or_else(|| {
            self.require(
                Term::bool(false),
                Reason::NothingDecreases(self.name_of(callee)),
                location,
            );
            ty.clone()
        })
    }

    /// Strengthens parameter number `arity` with a demand on all the arguments up to it.
    pub(super) fn demanding(
        &mut self,
        ty: &RefinementType,
        arity: usize,
        mut earlier: Vec<Term>,
        demand: &impl Fn(&[Term]) -> Term,
    ) -> Option<RefinementType> {
        let Shape::Function { binder, mut parameter, result } = ty.shape().clone() else {
            return None;
        };
        let renamed = self.builder.fresh_variable(binder.name.clone());
        let argument = Term::variable(renamed.clone(), parameter.sort().clone());
        let mut result = result.substitute_one(&binder, &argument);
        if earlier.len() + 1 == arity {
            parameter = parameter.strengthen_with(None, |last| {
                demand(&[&earlier[..], std::slice::from_ref(last)].concat())
            });
        } else {
            earlier.push(argument);
            result = self.demanding(&result, arity, earlier, demand)?;
        }
        Some(ty.with_shape(Shape::Function { binder: renamed, parameter, result }))
    }

    pub(super) fn require_decrease(
        &mut self,
        callee: DefinitionId,
        goal: Term,
        location: Location,
    ) {
        self.add_obligation(
            goal.clone(),
            Reason::Decreases(self.name_of(callee)),
            location,
            Some(goal),
            None,
        );
    }
}
