//! Values, what is assumed of them, and what is required of them.

use hir::{Location, Problem};
use logic::{ObligationId, Operator, Term};
use spec::{Conjunct, RefinementType, Shape};

use crate::generate::Generator;
use crate::generate::termination::as_decrease;
use crate::obligation::{Blame, Subject};
use crate::system::has_misplaced_unknown;
use crate::{Obligation, Reason, Status, Warrant};

#[derive(Clone)]
pub(crate) struct Value {
    pub(crate) term: Term,
    /// Its conjuncts hold of `term` and have been assumed. Its shape does not mention its value.
    pub(crate) ty: RefinementType,
    /// The condition that it returns. All that is known of it is known only under this.
    pub(crate) returns: Term,
    /// Whether it is a function whose calls may not return.
    pub(crate) is_partial: bool,
}

impl Value {
    /// One that is known to return.
    pub(crate) fn new(term: Term, ty: RefinementType) -> Value {
        Value { term, ty, returns: Term::bool(true), is_partial: false }
    }

    pub(crate) fn is_total(&self) -> bool {
        self.returns.is_true() && !self.is_partial
    }
}

/// The term that a type of the form `{v | v = term}` allows.
pub(crate) fn singleton(ty: &RefinementType) -> Option<Term> {
    ty.conjuncts().iter().find_map(|conjunct| {
        let (left, right) = conjunct.term.as_equality()?;
        let defines = |value: &Term, term: &Term| {
            (value.as_variable() == Some(ty.value())
                && term.sort() == ty.sort()
                && !term.mentions(ty.value()))
            .then(|| term.clone())
        };
        defines(left, right).or_else(|| defines(right, left))
    })
}

pub(crate) fn sum(left: &Term, right: &Term) -> Term {
    Term::apply(Operator::Add, vec![left.clone(), right.clone()], left.sort().clone())
}

pub(crate) fn product(left: &Term, right: &Term) -> Term {
    Term::apply(Operator::Multiply, vec![left.clone(), right.clone()], left.sort().clone())
}

pub(crate) fn at_most(left: &Term, right: &Term) -> Term {
    left.relate(Operator::LessOrEqual, right)
}

pub(crate) fn below(left: &Term, right: &Term) -> Term {
    left.relate(Operator::Less, right)
}

impl Generator<'_> {
    /// A new variable, of which only its type is known.
    pub(crate) fn declare(&mut self, name: &str, ty: &RefinementType) -> Value {
        let term = self.declare_apart(name, ty);
        self.assume(term, ty)
    }

    pub(crate) fn assume(&mut self, term: Term, ty: &RefinementType) -> Value {
        let term = term.coerce(ty.sort());
        let mut ty = ty.clone();
        for (invariant, source) in spec::invariants_at(self.db, self.module, &ty) {
            self.builder.cite(Warrant::Invariant(source.annotation));
            ty = ty.meet(&invariant);
        }
        let opened = ty.open(&term);
        let facts = opened.conjuncts().iter().map(|own| &own.term);
        let usable =
            facts.filter(|fact| !has_misplaced_unknown(fact) && as_decrease(fact).is_none());
        let range =
            spec::range_of(&term).or_else(|| spec::machine_range(self.db, self.module, &ty, &term));
        let facts = usable.cloned().chain(range).chain(self.well_formedness(&term, &ty));
        self.builder.assume(Term::and(facts), Warrant::Typing);
        let ty = if ty.shape() == opened.shape() { ty } else { opened.with_conjuncts(Vec::new()) };
        let value = Value::new(term, ty);
        self.assume_fields(&value);
        value
    }

    /// A record meets the refinements of its fields, whether the code looks at them or not.
    fn assume_fields(&mut self, value: &Value) {
        let (db, Shape::Data { constructor: data, .. }) = (self.db, value.ty.shape()) else {
            return;
        };
        let [constructor] = types::data_info(db, *data).constructors[..] else { return };
        let is_built = matches!(value.term.as_apply(), Some((Operator::Construct(_), _)));
        if self.is_opening_record
            || is_built
            || data.file(db).is_trusted(db)
            || self.module.is_trusted(db)
        {
            return;
        }
        let (info, signature) = (
            types::constructor_info(db, constructor),
            spec::constructor_type(db, self.module, constructor),
        );
        let is_plain = info.existentials().is_empty()
            && !info.refines_result()
            && spec::predicate_parameters(db, self.module, *data).is_empty();
        let is_refined =
            signature.ty.split_function().0.iter().any(|(_, field)| !field.conjuncts().is_empty());
        let is_saturated = matches!(value.ty.shape(), Shape::Data { arguments, .. } if arguments.len() == info.variables.len());
        if is_plain && is_refined && is_saturated && signature.status == spec::Status::Checked {
            self.is_opening_record = true;
            self.unfold(
                &Value::new(value.term.clone(), value.ty.unrefined_shape()),
                constructor,
                &[],
                &[],
            );
            self.is_opening_record = false;
        }
    }

    /// A value that the program computes is well-formed. That goes without saying of a variable.
    fn well_formedness(&self, term: &Term, ty: &RefinementType) -> Option<Term> {
        let is_computed =
            matches!(term.as_apply(), Some((Operator::Call(_) | Operator::Construct(_), [_, ..])))
                || term.as_call().is_some();
        let is_refined = || {
            matches!(ty.shape(), Shape::Data { .. })
                && (spec::has_invariants(self.db, self.module, &ty.erase())
                    || (self.has_machine_numbers
                        && !ty.sort().is_number()
                        && spec::holds_machine_number(self.db, self.module, &ty.erase())))
        };
        (is_computed && is_refined()).then(|| term.is_well_formed())
    }

    /// Requires the conjuncts of `expected` of `value`, apart from those it is known to have.
    pub(crate) fn require_conjuncts(
        &mut self,
        value: &Value,
        expected: &RefinementType,
        blame: &Blame,
    ) {
        if expected.conjuncts().is_empty() {
            return;
        }
        let term = value.term.coerce(expected.sort());
        let about = |ty: &RefinementType, conjunct: &Conjunct| {
            logic::Substitution::single(ty.value().clone(), term.clone()).apply(&conjunct.term)
        };
        let known: Vec<Term> =
            value.ty.conjuncts().iter().map(|own| about(&value.ty, own)).collect();
        let mut goals = Vec::new();
        for conjunct in expected.conjuncts() {
            let goal = about(expected, conjunct);
            if goal.is_true() || known.contains(&goal) {
            } else if has_misplaced_unknown(&goal) {
                self.give_up(
                    blame.location,
                    "an abstract refinement is used other than as a conjunct",
                );
            } else if goal.has_unknowns() {
                self.flow(goal, blame);
            } else {
                goals.push((conjunct, goal));
            }
        }
        if !goals.is_empty() {
            self.scope(|this| this.require_goals(&term, expected, goals, blame));
        }
    }

    /// Establishes an unknown, which may stand under a condition.
    fn flow(&mut self, goal: Term, blame: &Blame) {
        match goal.as_apply() {
            Some((Operator::Unknown(_), _)) => self.builder.flow(goal),
            Some((Operator::Implies, [premise, conclusion])) => self.scope(|this| {
                this.builder.assume(premise.clone(), Warrant::Path);
                conclusion.conjuncts().iter().for_each(|part| this.flow(part.clone(), blame));
            }),
            _ => self.require(goal, blame.reason_for(None).clone(), blame.location),
        }
    }

    fn require_goals(
        &mut self,
        term: &Term,
        expected: &RefinementType,
        goals: Vec<(&Conjunct, Term)>,
        blame: &Blame,
    ) {
        let is_named = term.as_variable().is_some_and(|variable| !variable.is_anonymous());
        let first = self.output.obligations.len();
        let mut shown = None;
        for (conjunct, goal) in goals {
            if let Some((callee, decrease)) = as_decrease(&goal) {
                self.require_decrease(callee, decrease, blame.location);
                continue;
            }
            if let Some((location, name)) = self.operations.at(conjunct.origin) {
                self.add_obligation(
                    goal.clone(),
                    Reason::Overflow(name),
                    location,
                    Some(goal),
                    None,
                );
                continue;
            }
            let reason = blame.reason_for(conjunct.origin).clone();
            let speaks_of_value = conjunct.term.mentions(expected.value());
            let mut requirement = goal.clone();
            let has_own_name = match reason {
                Reason::Result(_) => false,
                // The input of a function that is handed on is named by its taker's signature.
                Reason::Argument(_) => is_named && !blame.subject.is_input,
                _ => is_named,
            };
            if speaks_of_value && !has_own_name {
                let name = value_name(expected);
                let renamed = Term::variable(
                    logic::Variable::new(name.clone(), crate::obligation::STAND_IN),
                    term.sort().clone(),
                );
                requirement = logic::Substitution::single(expected.value().clone(), renamed)
                    .apply(&conjunct.term);
                // The value gets the name that the message uses, so that a model can show it.
                shown.get_or_insert_with(|| {
                    let variable = self.builder.declare(name, term.sort());
                    self.builder.assume(variable.equals(term), Warrant::Naming);
                });
            }
            self.add_obligation(goal, reason, blame.location, Some(requirement), conjunct.origin);
        }
        for obligation in &mut self.output.obligations[first..] {
            obligation.subject = blame.subject;
        }
    }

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
        if !goal.is_true() && !self.unfolding.is_active() {
            self.builder.require(goal, ObligationId(self.output.obligations.len() as u32));
            let (function, subject) = (self.builder.member, Subject::default());
            self.output.obligations.push(match &self.recheck {
                Some(recheck) => recheck.obligation(function, reason, location),
                None => {
                    Obligation { reason, location, function, requirement, demanded_by, subject }
                }
            });
        }
    }

    /// Reports the current function as unchecked.
    pub(crate) fn give_up(&mut self, location: Location, why: &str) {
        let owner = self.builder.member;
        let location = self.recheck.as_ref().map_or(location, |recheck| recheck.location);
        let function = self.output.functions.iter_mut().find(|function| function.value == owner);
        if let Some(function) = function.filter(|function| function.status != Status::Unchecked) {
            function.status = Status::Unchecked;
            let message = format!("`{}` is not checked in full: {why}", owner.name(self.db));
            self.output.problems.push(Problem::unsupported(location, message));
        }
    }
}

/// What messages call the value of a type: its own name, unless that stands for something else too.
fn value_name(ty: &RefinementType) -> String {
    let variables = ty.refinement().free_variables();
    let others: Vec<_> =
        variables.iter().filter_map(Term::as_variable).filter(|own| *own != ty.value()).collect();
    let mut name =
        if ty.value().is_anonymous() { "v".to_owned() } else { ty.value().name.to_string() };
    while others.iter().any(|other| other.name == name) {
        name.push('\'');
    }
    name
}
