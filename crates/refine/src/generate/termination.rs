//! Makes each recursive call show that it decreases a metric.
//!
//! Inside a recursive body, the callee's type demands the decrease of its arguments. So a function
//! may also be passed on or partially applied, provided that it can only get smaller arguments.

use std::collections::BTreeMap;
use std::rc::Rc;

use hir::Location;
use logic::{Operator, Sort, Substitution, Term, Variable};
use spec::{Notation, RefinementType, Shape};
use types::{ExprId, ExprKind};

use super::Generator;
use super::typing::binding::Bound;
use super::typing::definition::DefinitionId;
use super::typing::expression::parameter_name;
use crate::Reason;
use crate::termination::{
    Descent, Member, Metric, Name, Outline, decreases, descends, descent, guess, is_structural,
};

/// No annotation can spell this, so it marks a conjunct as a demand for a decrease.
const DECREASE: &str = " decreases";

/// Definitions that call each other.
pub(crate) struct Recursion {
    plans: Vec<Plan>,
    /// Whether an annotation or an option decides the metrics.
    is_written: bool,
    descent: Descent,
}

struct Plan {
    id: DefinitionId,
    metric: Option<Metric>,
    /// For messages: the metric that is written, or those that were tried.
    description: Option<String>,
}

pub(crate) struct Activation {
    recursion: Rc<Recursion>,
    caller: Name,
    /// The metric of the call in progress. Empty if it has none.
    before: Vec<Term>,
}

impl Recursion {
    fn plan_of(&self, id: DefinitionId) -> Option<&Plan> {
        self.plans.iter().find(|plan| plan.id == id)
    }

    fn metric_of(&self, id: DefinitionId) -> Option<&Metric> {
        self.plan_of(id)?.metric.as_ref()
    }
}

/// The callee and the goal of a demand for a decrease.
pub(crate) fn as_decrease(conjunct: &Term) -> Option<(DefinitionId, Term)> {
    match conjunct.as_apply()? {
        (Operator::Predicate(mark), [goal]) if mark.name == DECREASE => {
            Some((DefinitionId(mark.index as usize), goal.clone()))
        }
        _ => None,
    }
}

impl Generator<'_> {
    pub(crate) fn checks_termination(&self) -> bool {
        self.options().termination
    }

    /// Decides how a recursive group is shown to terminate.
    pub(crate) fn plan_termination(&mut self, group: &[DefinitionId]) {
        self.infers_invariants |= group.iter().any(|id| self.definitions[id.0].source.is_inferred);
        group.iter().for_each(|id| self.definitions[id.0].group = group.first().copied());
        // A cycle through a `lazy` member is trusted, but one that avoids it is not.
        let group: Vec<_> =
            group.iter().copied().filter(|id| !self.definitions[id.0].source.is_lazy).collect();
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
        let (db, module) = (self.db, self.module);
        let tries_structure =
            self.options().structural_termination && !takes_stream && !has_metrics;
        if tries_structure && is_structural(db, module, &members) {
            return;
        }
        let descent =
            if tries_structure { descent(db, module, &members) } else { Descent::default() };
        // `--no-structural-termination` asks for the first parameter's size, and nothing else.
        let is_fixed = has_metrics || !self.options().structural_termination;
        let guessed = (!is_fixed).then(|| self.guess_metrics(&group, &descent)).flatten();
        let plans = guessed.unwrap_or_else(|| {
            let plan = |&id: &DefinitionId| {
                let source = &self.definitions[id.0].source;
                match &source.metric {
                    Some(written) => {
                        let text = self.describe(id, written.terms(), &[]);
                        let description = Some(format!("the metric is {text}"));
                        Plan { id, metric: Some(written.clone()), description }
                    }
                    None => {
                        let metric = Metric::default_for(db, module, &source.ty);
                        let text = metric.as_ref().map(|it| self.describe(id, it.terms(), &[]));
                        Plan { id, metric, description: text.map(|text| format!("tried {text}")) }
                    }
                }
            };
            group.iter().map(plan).collect()
        });
        let metrics = plans.iter().filter_map(|plan| plan.metric.as_ref());
        self.topics.sizes |= metrics
            .flat_map(Metric::terms)
            .any(|term| crate::topics::mentions_size(db, module, term));
        let recursion = Rc::new(Recursion { plans, is_written: is_fixed, descent });
        group.iter().for_each(|id| self.definitions[id.0].recursion = Some(recursion.clone()));
    }

    fn guess_metrics(&mut self, group: &[DefinitionId], descent: &Descent) -> Option<Vec<Plan>> {
        let (db, module) = (self.db, self.module);
        let outline = |id: &DefinitionId| {
            let definition = &self.definitions[id.0];
            Outline::of(
                db,
                module,
                definition.frame.owner,
                definition.source.name,
                &definition.source.ty,
            )
        };
        let outlines: Vec<_> = group.iter().map(outline).collect::<Option<_>>()?;
        let is_local = self.definitions[group.first()?.0].source.name.as_local().is_some();
        let mut around = if is_local { self.specialized_sorts() } else { Substitution::default() };
        for (local, _) in self.frame.body.locals.iter().filter(|_| is_local) {
            if let Some(Bound::Value(value)) = self.locals.get(&(self.frame.owner, local))
                && value.is_total()
            {
                around.insert(spec::local_variable(self.frame.body, local), value.term.clone());
            }
        }
        let is_usable =
            |variable: &Term| variable.as_variable().is_some_and(|it| around.get(it).is_some());
        let guess = guess(db, module, &outlines, &descent.positions, &is_usable)?;
        let plans = group.iter().zip(outlines).zip(guess.metrics).zip(guess.rejected);
        let plans = plans.map(|(((&id, outline), terms), rejected)| Plan {
            id,
            description: Some(format!("tried {}", self.describe(id, &terms, &rejected))),
            metric: outline.metric(terms).map(|metric| metric.substitute(&around)),
        });
        Some(plans.collect())
    }

    /// Writes metrics in the names of the function's parameters. One that has no name in the code or
    /// the signature is given one.
    fn describe(&self, id: DefinitionId, metric: &[Term], rejected: &[Term]) -> String {
        let (definition, mut names) = (&self.definitions[id.0], Vec::new());
        let (body, mut value) = (definition.frame.body, definition.source.value);
        while let ExprKind::TypeLambda(_, inner) | ExprKind::Lambda(_, inner) = body[value].kind {
            if let ExprKind::Lambda(local, _) = body[value].kind {
                names.push(parameter_name(body, local, inner));
            }
            value = inner;
        }
        let (binders, _) = definition.source.ty.split_function();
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
            None => self.as_selector_call(&part).unwrap_or(part),
        };
        let notation = Notation::new(self.db, self.module);
        let shown = |terms: &[Term]| {
            let texts = terms.iter().map(|term| notation.term(&term.rewrite(&mut named)));
            format!("`[{}]`", texts.collect::<Vec<_>>().join(", "))
        };
        let metrics = [metric].into_iter().chain(rejected.chunks(1));
        let text = metrics.map(shown).collect::<Vec<_>>().join(", ");
        match introduced.is_empty() {
            true => text,
            false => {
                format!(
                    "{text}, where {}",
                    introduced.into_values().collect::<Vec<_>>().join(" and ")
                )
            }
        }
    }

    /// A selection from a record, as the code would write it.
    fn as_selector_call(&self, term: &Term) -> Option<Term> {
        let (Operator::Select(constructor, index), [record]) = term.as_apply()? else {
            return None;
        };
        let info = types::constructor_info(
            self.db,
            spec::constructor_of(self.db, self.module, constructor)?,
        );
        let name = spec::value_symbol(self.db, info.fields.get(*index)?.selector?);
        Some(Term::call(
            logic::Callee { name, sorts: Vec::new(), arity: 1 },
            vec![record.clone()],
            term.sort().clone(),
        ))
    }

    pub(crate) fn metric_arity(&self, id: DefinitionId) -> usize {
        let recursion = self.definitions[id.0].recursion.as_ref();
        recursion.and_then(|own| own.metric_of(id)).map_or(0, Metric::arity)
    }

    /// Runs `generate` on the body of a definition with these parameters.
    pub(crate) fn activate(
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
        let caller = self.definitions[id.0].source.name;
        self.activations.push(Activation { recursion, caller, before });
        generate(self);
        self.activations.pop();
    }

    /// The instantiated type of a callee, demanding a decrease if the call is recursive. `head` is
    /// the expression that names the callee, if one does.
    pub(crate) fn with_decrease(
        &mut self,
        callee: DefinitionId,
        head: Option<ExprId>,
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
        let is_among = |calls: &[(Name, ExprId)]| {
            head.is_some_and(|head| calls.contains(&(activation.caller, head)))
        };
        if is_among(&recursion.descent.settled) {
            return ty.clone();
        }
        let (before, may_stay) =
            (activation.before.clone(), is_among(&recursion.descent.shrinking));
        let mark = Variable::new(DECREASE, callee.0 as u32);
        let demanding =
            recursion.metric_of(callee).filter(|_| !before.is_empty()).and_then(|metric| {
                self.demanding(ty, metric.arity(), Vec::new(), &|arguments| {
                    let goal = match recursion.is_written {
                        true => decreases(&metric.at(arguments), &before),
                        false => descends(&metric.at(arguments), &before, may_stay),
                    };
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
    pub(crate) fn demanding(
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

    pub(crate) fn require_decrease(
        &mut self,
        callee: DefinitionId,
        goal: Term,
        location: Location,
    ) {
        let recursion = self.definitions[callee.0].recursion.as_ref();
        let metric = recursion.and_then(|recursion| recursion.plan_of(callee)?.description.clone());
        self.add_obligation(
            goal.clone(),
            Reason::Decreases(self.name_of(callee), metric),
            location,
            Some(goal),
            None,
        );
    }
}
