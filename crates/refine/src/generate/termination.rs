//! Makes each recursive call show that it decreases a metric.
//!
//! Inside a recursive body, the callee's type demands the decrease of its arguments. So a function
//! may also be passed on or partially applied, provided that it can only get smaller arguments.

use std::collections::BTreeMap;

use hir::{Db, Location, SourceFile};
use logic::{Operator, Substitution, Term, Variable};
use spec::{Notation, RefinementType};
use types::ExprId;

use super::Generator;
use super::fresh::with_demand;
use super::state::definitions::{DefinitionId, Definitions};
use super::state::recursion::{Plan, Progress};
use super::typing::expression::parameter_name;
use crate::Reason;
use crate::groups::groups;
use crate::termination::{Descent, Member, Metric, Name, Outline, descent, guess, is_structural};

impl Generator<'_> {
    /// Decides how a recursive group is shown to terminate.
    pub(crate) fn plan_termination(&mut self, group: &[DefinitionId]) {
        if group.iter().any(|&id| self.definitions.source(id).is_inferred) {
            self.inference.note_invariant();
        }
        self.definitions.mark_recursive(group);
        for cycle in checked_cycles(self.db, &self.definitions, group) {
            self.plan_cycle(&cycle);
        }
    }

    fn plan_cycle(&mut self, group: &[DefinitionId]) {
        let is_in_lazy_code = spec::flags(self.db, self.frame.owner).lazy
            && group.iter().all(|&id| matches!(self.definitions.source(id).name, Name::Local(_)));
        if !self.frame.checks_termination() || is_in_lazy_code {
            return;
        }
        let (db, module) = (self.db, self.module);
        let member = |&id: &DefinitionId| {
            let source = self.definitions.source(id);
            Member { name: source.name, body: self.definitions.frame(id).body, value: source.value }
        };
        let members: Vec<_> = group.iter().map(member).collect();
        let sources = || group.iter().map(|id| self.definitions.source(*id));
        let has_metrics = sources().any(|source| source.metric.is_some());
        let takes_stream = sources()
            .flat_map(|source| source.ty.split_function().0)
            .any(|(_, ty)| spec::may_be_stream(db, module, ty));
        let tries_structure =
            self.frame.options().structural_termination && !takes_stream && !has_metrics;
        if tries_structure && is_structural(db, module, &members) {
            return;
        }
        let descent =
            if tries_structure { descent(db, module, &members) } else { Descent::default() };
        // `--no-structural-termination` asks for the first parameter's size, and nothing else.
        let is_fixed = has_metrics || !self.frame.options().structural_termination;
        let guessed = (!is_fixed).then(|| self.guess_metrics(group, &descent)).flatten();
        let plans = guessed.unwrap_or_else(|| {
            group.iter().map(|&id| fixed_plan(db, module, &self.definitions, id)).collect()
        });
        let metrics = plans.iter().filter_map(|plan| plan.metric.as_ref());
        self.topics.sizes |= metrics
            .flat_map(Metric::terms)
            .any(|term| crate::topics::mentions_size(db, module, term));
        self.recursion.add_group(plans, is_fixed, descent);
    }

    fn guess_metrics(&self, group: &[DefinitionId], descent: &Descent) -> Option<Vec<Plan>> {
        let (db, module) = (self.db, self.module);
        let outline = |id: &DefinitionId| {
            let source = self.definitions.source(*id);
            Outline::of(db, module, self.definitions.frame(*id).owner, source.name, &source.ty)
        };
        let outlines: Vec<_> = group.iter().map(outline).collect::<Option<_>>()?;
        let is_local = self.definitions.source(*group.first()?).name.as_local().is_some();
        let mut around =
            if is_local { self.frame.specialized_sorts() } else { Substitution::default() };
        for (local, _) in self.frame.body.locals.iter().filter(|_| is_local) {
            if let Some(value) = self.locals.evaluated(&self.frame, local) {
                around.insert(spec::local_variable(self.frame.body, local), value.term);
            }
        }
        let is_usable =
            |variable: &Term| variable.as_variable().is_some_and(|name| around.get(name).is_some());
        let guess = guess(db, module, &outlines, &descent.positions, &is_usable)?;
        let plans = group.iter().zip(outlines).zip(guess.metrics).zip(guess.rejected);
        let plans = plans.map(|(((&id, outline), terms), rejected)| Plan {
            id,
            description: Some(format!(
                "tried {}",
                describe_metric(db, module, &self.definitions, id, &terms, &rejected)
            )),
            metric: outline.metric(terms).map(|metric| metric.substitute(&around)),
        });
        Some(plans.collect())
    }

    /// Termination metrics: the instantiated type of a callee, with the precondition that its
    /// metric decreases if the call is recursive. `head` is the expression that names the callee,
    /// if one does.
    pub(crate) fn with_decrease(
        &mut self,
        callee: DefinitionId,
        head: Option<ExprId>,
        ty: &RefinementType,
        location: Location,
    ) -> RefinementType {
        let demanding = match self.recursion.progress(callee, head) {
            Progress::Evident => return ty.clone(),
            Progress::Decrease(decrease) => {
                with_demand(&mut self.builder, ty, decrease.arity(), Vec::new(), &|arguments| {
                    decrease.conjunct(arguments)
                })
            }
            Progress::Impossible => None,
        };
        demanding.unwrap_or_else(|| {
            self.require(
                Term::bool(false),
                Reason::NothingDecreases(self.definitions.name(self.db, callee)),
                location,
            );
            ty.clone()
        })
    }

    pub(crate) fn require_decrease(
        &mut self,
        callee: DefinitionId,
        goal: Term,
        location: Location,
    ) {
        let metric = self.recursion.description(callee);
        self.add_obligation(
            goal.clone(),
            Reason::Decreases(self.definitions.name(self.db, callee), metric),
            location,
            Some(goal),
            None,
        );
    }
}

/// The members that need metrics together. A cycle through a `lazy` member is trusted, but one that
/// avoids it is not.
fn checked_cycles(
    db: &dyn Db,
    definitions: &Definitions<'_>,
    group: &[DefinitionId],
) -> Vec<Vec<DefinitionId>> {
    let checked: Vec<_> =
        group.iter().copied().filter(|&id| !definitions.source(id).is_lazy).collect();
    let global = |&id: &DefinitionId| match definitions.source(id).name {
        Name::Global(value) => Some(value),
        Name::Local(_) => None,
    };
    let values: Option<Vec<_>> = checked.iter().map(global).collect();
    let Some(values) = values.filter(|_| checked.len() < group.len()) else { return vec![checked] };
    let cycles = groups(db, &values).into_iter().filter(|cycle| cycle.is_recursive);
    cycles
        .map(|cycle| {
            cycle.members.iter().filter_map(|value| definitions.of_member(*value)).collect()
        })
        .collect()
}

/// The written metric, or else the size of the first parameter that has one.
fn fixed_plan(
    db: &dyn Db,
    module: SourceFile,
    definitions: &Definitions<'_>,
    id: DefinitionId,
) -> Plan {
    let source = definitions.source(id);
    let (lead, metric) = match &source.metric {
        Some(written) => ("the metric is", Some(written.clone())),
        None => ("tried", Metric::default_for(db, module, &source.ty)),
    };
    let text = |metric: &Metric| describe_metric(db, module, definitions, id, metric.terms(), &[]);
    Plan {
        id,
        description: metric.as_ref().map(|metric| format!("{lead} {}", text(metric))),
        metric,
    }
}

/// Writes metrics in the names of the function's parameters. One that has no name in the code or
/// the signature is given one.
fn describe_metric(
    db: &dyn Db,
    module: SourceFile,
    definitions: &Definitions<'_>,
    id: DefinitionId,
    metric: &[Term],
    rejected: &[Term],
) -> String {
    let (source, body) = (definitions.source(id), definitions.frame(id).body);
    let (parameters, code) = crate::calls::split_lambdas(body, source.value);
    let names: Vec<_> = parameters.iter().map(|local| parameter_name(body, *local, code)).collect();
    let (binders, _) = source.ty.split_function();
    let mut introduced = BTreeMap::new();
    let mut name_of = |position: usize| {
        let binder = binders.get(position).filter(|(binder, _)| !binder.is_anonymous());
        let written = names.get(position).cloned().flatten();
        written.or_else(|| Some(binder?.0.name.clone())).unwrap_or_else(|| {
            let mut name = format!("x{}", position + 1);
            while body.locals.values().any(|local| local.name.as_deref() == Some(&name)) {
                name.push('\'');
            }
            introduced.insert(position, format!("`{name}` is argument {}", position + 1));
            name.into()
        })
    };
    let mut named = |part: Term| match part.as_variable().filter(|found| found.is_anonymous()) {
        Some(&Variable { index, .. }) => {
            Term::variable(Variable::new(name_of(index as usize), index), part.sort().clone())
        }
        None => as_selector_call(db, module, &part).unwrap_or(part),
    };
    let notation = Notation::new(db, module);
    let shown = |terms: &[Term]| {
        let texts = terms.iter().map(|term| notation.term(&term.rewrite(&mut named)));
        format!("`[{}]`", texts.collect::<Vec<_>>().join(", "))
    };
    let metrics = [metric].into_iter().chain(rejected.chunks(1));
    let text = metrics.map(shown).collect::<Vec<_>>().join(", ");
    match introduced.is_empty() {
        true => text,
        false => {
            format!("{text}, where {}", introduced.into_values().collect::<Vec<_>>().join(" and "))
        }
    }
}

/// A selection from a record, as the code would write it.
fn as_selector_call(db: &dyn Db, module: SourceFile, term: &Term) -> Option<Term> {
    let (Operator::Select(constructor, index), [record]) = term.as_apply()? else {
        return None;
    };
    let info = types::constructor_info(db, spec::constructor_of(db, module, constructor)?);
    let name = spec::value_symbol(db, info.fields.get(*index)?.selector?);
    Some(Term::call(
        logic::Callee { name, sorts: Vec::new(), arity: 1 },
        vec![record.clone()],
        term.sort().clone(),
    ))
}
