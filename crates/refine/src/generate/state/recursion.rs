//! The metrics of the recursive groups, and the values that they have in the bodies being checked.

use std::rc::Rc;

use logic::{Operator, Sort, Term, Variable};
use rustc_hash::FxHashMap;
use types::ExprId;

use super::definitions::DefinitionId;
use crate::termination::{Descent, Metric, Name, decreases, descends};

/// Marks a conjunct as a demand for a decrease. No annotation can spell this name.
const DECREASE: &str = " decreases";

#[derive(Default)]
pub(crate) struct Recursion {
    /// Of each definition whose recursive calls must decrease a metric.
    groups: FxHashMap<DefinitionId, Rc<Group>>,
    /// Those of them whose bodies are being checked, innermost last.
    activations: Vec<Activation>,
}

/// Definitions that call each other.
struct Group {
    plans: Vec<Plan>,
    /// Whether an annotation or an option decides the metrics.
    is_written: bool,
    descent: Descent,
}

pub(crate) struct Plan {
    pub(crate) id: DefinitionId,
    pub(crate) metric: Option<Metric>,
    /// For messages: the metric that is written, or those that were tried.
    pub(crate) description: Option<String>,
}

struct Activation {
    group: Rc<Group>,
    caller: Name,
    /// The caller's metric at its parameters. Empty if it has none.
    before: Vec<Term>,
}

/// Activations that are set aside while other code is checked.
pub(crate) struct Suspended(Vec<Activation>);

/// What a call must prove in order to terminate.
pub(crate) enum Progress {
    /// Nothing: it is not recursive, or it is structural.
    Evident,
    Decrease(Decrease),
    /// The caller or the callee has no metric.
    Impossible,
}

pub(crate) struct Decrease {
    callee: DefinitionId,
    metric: Metric,
    before: Vec<Term>,
    is_written: bool,
    may_stay: bool,
}

impl Recursion {
    pub(crate) fn add_group(&mut self, plans: Vec<Plan>, is_written: bool, descent: Descent) {
        let group = Rc::new(Group { plans, is_written, descent });
        self.groups.extend(group.plans.iter().map(|plan| (plan.id, group.clone())));
    }

    fn plan(&self, id: DefinitionId) -> Option<&Plan> {
        self.groups.get(&id)?.plans.iter().find(|plan| plan.id == id)
    }

    fn metric(&self, id: DefinitionId) -> Option<&Metric> {
        self.plan(id)?.metric.as_ref()
    }

    pub(crate) fn metric_arity(&self, id: DefinitionId) -> usize {
        self.metric(id).map_or(0, Metric::arity)
    }

    pub(crate) fn description(&self, id: DefinitionId) -> Option<String> {
        self.plan(id)?.description.clone()
    }

    /// Starts the body of a definition with these parameters. It lasts until `leave`.
    pub(crate) fn enter(&mut self, id: DefinitionId, caller: Name, parameters: &[Term]) {
        let Some(group) = self.groups.get(&id).cloned() else { return };
        let metric = self.metric(id).filter(|metric| metric.arity() <= parameters.len());
        let before = metric.map(|metric| metric.at(parameters)).unwrap_or_default();
        self.activations.push(Activation { group, caller, before });
    }

    pub(crate) fn leave(&mut self, id: DefinitionId) {
        if self.groups.contains_key(&id) {
            self.activations.pop();
        }
    }

    pub(crate) fn suspend(&mut self) -> Suspended {
        Suspended(std::mem::take(&mut self.activations))
    }

    pub(crate) fn resume(&mut self, suspended: Suspended) {
        self.activations = suspended.0;
    }

    /// `head` is the expression that names the callee, if one does.
    pub(crate) fn progress(&self, callee: DefinitionId, head: Option<ExprId>) -> Progress {
        let activation = self.groups.get(&callee).and_then(|group| {
            self.activations.iter().rfind(|activation| Rc::ptr_eq(&activation.group, group))
        });
        let Some(Activation { group, caller, before }) = activation else {
            return Progress::Evident;
        };
        let is_among =
            |calls: &[(Name, ExprId)]| head.is_some_and(|head| calls.contains(&(*caller, head)));
        if is_among(&group.descent.settled) {
            return Progress::Evident;
        }
        match self.metric(callee).filter(|_| !before.is_empty()) {
            Some(metric) => Progress::Decrease(Decrease {
                callee,
                metric: metric.clone(),
                before: before.clone(),
                is_written: group.is_written,
                may_stay: is_among(&group.descent.shrinking),
            }),
            None => Progress::Impossible,
        }
    }
}

impl Decrease {
    /// How many arguments `conjunct` needs.
    pub(crate) fn arity(&self) -> usize {
        self.metric.arity()
    }

    /// That the metric is smaller at these arguments, in the form that [`as_decrease`] reads.
    pub(crate) fn conjunct(&self, arguments: &[Term]) -> Term {
        let after = self.metric.at(arguments);
        let goal = match self.is_written {
            true => decreases(&after, &self.before),
            false => descends(&after, &self.before, self.may_stay),
        };
        let mark = Variable::new(DECREASE, self.callee.0 as u32);
        Term::apply(Operator::Predicate(mark), vec![goal], Sort::bool())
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
