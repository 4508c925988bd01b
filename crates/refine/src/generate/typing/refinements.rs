//! Values, what is assumed of them, and what is required of them.

use logic::{Operator, Term};
use spec::{Conjunct, RefinementType, Shape};

use super::cases::list_cases;
use crate::generate::Generator;
use crate::generate::fresh::declare_apart;
use crate::generate::state::recursion::as_decrease;
use crate::generate::value::Value;
use crate::obligation::Blame;
use crate::system::has_misplaced_unknown;
use crate::{Reason, Warrant};

impl Generator<'_> {
    /// A new variable, of which only its type is known.
    pub(crate) fn declare(&mut self, name: &str, ty: &RefinementType) -> Value {
        let term = declare_apart(&mut self.builder, name, ty);
        self.assume(term, ty)
    }

    /// The embedding of `term : ty` in the logic: assumes the type's refinement and invariants of
    /// the term.
    pub(crate) fn assume(&mut self, term: Term, ty: &RefinementType) -> Value {
        let term = term.coerce(ty.sort());
        let mut ty = ty.clone();
        for (invariant, source) in spec::invariants_at(self.db, self.module, &ty) {
            self.builder.cite(Warrant::Invariant(source.annotation));
            ty = ty.meet(&invariant);
        }
        let opened = ty.open(&term);
        let facts = opened.conjuncts().iter().map(|conjunct| &conjunct.term);
        let usable =
            facts.filter(|fact| !has_misplaced_unknown(fact) && as_decrease(fact).is_none());
        let range =
            spec::range_of(&term).or_else(|| spec::machine_range(self.db, self.module, &ty, &term));
        let cases = list_cases(self.db, self.module, &term, &opened);
        let is_asked = spec::has_ill_formed_values(self.db, self.module, &ty)
            || (self.has_bound_on_values && ty.sort().has_variables());
        let well_formed = is_asked.then(|| term.is_well_formed());
        let facts = usable.cloned().chain(range).chain(cases).chain(well_formed);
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
        let is_ordinary_record = info.existentials().is_empty()
            && !info.refines_result()
            && spec::predicate_parameters(db, self.module, *data).is_empty();
        let is_refined =
            signature.ty.split_function().0.iter().any(|(_, field)| !field.conjuncts().is_empty());
        let is_saturated = matches!(value.ty.shape(), Shape::Data { arguments, .. } if arguments.len() == info.variables.len());
        if is_ordinary_record
            && is_refined
            && is_saturated
            && signature.status == spec::Status::Checked
        {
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

    /// Sub-Base: the hypotheses in scope imply each conjunct of `expected` at the value. Those that
    /// its type already has are skipped.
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
            value.ty.conjuncts().iter().map(|conjunct| about(&value.ty, conjunct)).collect();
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

    /// Adds a Horn clause with an unknown as its head. In `p => κ`, `p` becomes a hypothesis.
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
        let first = self.report.obligation_count();
        let mut shown = None;
        for (conjunct, goal) in goals {
            if let Some((callee, decrease)) = as_decrease(&goal) {
                self.require_decrease(callee, decrease, blame.location);
                continue;
            }
            if let Some((location, name)) = self.machine.operation_at(conjunct.origin) {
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
                // For a function that is passed as an argument, the parameter's name comes from the
                // signature of the callee that takes it.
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
        self.report.set_subjects(first, blame.subject);
    }
}

/// What messages call the value of a type: its own name, unless that stands for something else too.
fn value_name(ty: &RefinementType) -> String {
    let variables = ty.refinement().free_variables();
    let others: Vec<_> = variables
        .iter()
        .filter_map(Term::as_variable)
        .filter(|variable| *variable != ty.value())
        .collect();
    let mut name =
        if ty.value().is_anonymous() { "v".to_owned() } else { ty.value().name.to_string() };
    while others.iter().any(|other| other.name == name) {
        name.push('\'');
    }
    name
}
