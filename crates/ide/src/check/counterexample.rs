//! The solver's values and the known facts of a failure, in the user's names.

mod facts;
mod hypotheses;
mod lengths;
mod naming;
mod requirement;
mod values;
mod vocabulary;

use hir::{Db, Definition, FileRange, Item, Node};
use horn::Failure;
use logic::{Operator, Term};
use refine::{Reason, UnitConstraints};
use spec::Notation;

use self::naming::Naming;
use self::requirement::Requirement;
use self::values::{in_haskell, is_readable, without_hidden_fields};
use self::vocabulary::Vocabulary;
use crate::Binding;
use crate::readable::{short_text, small_description};

/// Beyond this many, only the values that bear on the goal are shown.
const FEW_BINDINGS: usize = 5;
const MOST_BINDINGS: usize = 12;

/// The texts of the diagnostic for a failure.
pub(super) struct Account {
    pub(super) message: String,
    pub(super) goal: Option<String>,
    pub(super) known: Vec<String>,
    pub(super) bindings: Vec<Binding>,
}

impl Account {
    pub(super) fn new(
        db: &dyn Db,
        notation: Notation<'_>,
        constraints: &UnitConstraints,
        failure: &Failure,
    ) -> Account {
        let path = constraints.in_force_at(failure.obligation).unwrap_or_default();
        let naming = Naming::at(constraints, notation, failure.obligation, &path);
        let obligation = constraints.obligation(failure.obligation);
        let mut vocabulary = Vocabulary::of(db, obligation.function);
        let goal = Some(&failure.goal)
            .filter(|goal| obligation.requirement.is_some() && !goal.is_false())
            .and_then(|goal| naming.rename(goal))
            .filter(|goal| vocabulary.strangers(goal).is_empty())
            .and_then(|goal| short_text(notation, &goal));

        let Requirement { text, legend } = Requirement::of(db, obligation, &naming, &vocabulary);
        let mut message = obligation.message(db, &text);
        // The goal states the requirement in the caller's names, so the callee's are left out.
        let gives_way = goal.is_some()
            && matches!(obligation.reason, Reason::Argument(_) | Reason::Decreases(..));
        if !gives_way && message.contains(&format!("`{text}`")) {
            vocabulary.learn(&text);
            message.extend(goal.is_none().then_some(legend));
        }
        let known = facts::bearing_on(&failure.goal, &path, &naming, &vocabulary);
        let mut values = without_hidden_fields(db, obligation.function.file(db), &failure.values);
        values.retain(|(term, _)| !(gives_way && naming.is_value(term)));
        let in_force = hypotheses::in_force(&path);
        let named =
            in_force.iter().rev().take(facts::NEAREST_FACTS).filter_map(|fact| naming.rename(fact));
        let refuted = lengths::refuted(&failure.values, named);
        let bindings = bindings(&naming, &vocabulary, failure, values, &refuted);
        Account { message, goal, known, bindings }
    }
}

fn bindings(
    naming: &Naming<'_>,
    vocabulary: &Vocabulary,
    failure: &Failure,
    mut values: Vec<(Term, Term)>,
    refuted: &[Term],
) -> Vec<Binding> {
    let (constraints, text) = (naming.constraints, |term| short_text(naming.notation, &term));
    let is_telling = |(term, value): &(Term, Term)| {
        let is_the_goal = *term == failure.goal && term.as_variable().is_none();
        // The solver is free to make up what a reflected function returns, and the elements of a
        // list such as `drop n xs`, of which it knows only the length.
        let is_call = || naming.rename(term).is_some_and(|named| named.as_call().is_some());
        let is_made_up =
            constraints.calls_reflected(term) || (lengths::length(value).is_some() && is_call());
        is_readable(value) && !is_made_up && !is_the_goal && !naming.is_hidden(term)
    };
    values.retain(is_telling);
    if values.len() > FEW_BINDINGS {
        let bears_on_goal = |term: &Term| {
            let mut claims = failure.facts.iter().chain([&failure.goal]);
            term.as_variable().is_none_or(|variable| claims.any(|claim| claim.mentions(variable)))
        };
        values.retain(|(term, _)| bears_on_goal(term));
    }
    values.retain(|(term, _)| !refuted.contains(term));
    let mut bindings: Vec<Binding> = Vec::new();
    for (term, value) in &values {
        let is_computed =
            |named: &Term| !matches!(named.as_apply(), Some((Operator::Construct(_), _)));
        let name = naming.rename(term).filter(is_computed);
        let name = name.filter(|name| vocabulary.strangers(name).is_empty()).and_then(text);
        let shown = name.zip(small_description(constraints, &in_haskell(value)).and_then(text));
        if let Some((name, value)) = shown.filter(|(name, value)| name != value) {
            bindings.retain(|binding| binding.name != name);
            bindings.push(Binding::new(name, value));
        }
    }
    bindings.split_off(bindings.len().saturating_sub(MOST_BINDINGS))
}

/// Links each binding that names a local variable in scope at `place` to its binder.
pub(super) fn find_binders(db: &dyn Db, place: FileRange, bindings: &mut [Binding]) {
    for (name, definition) in hir::names_in_scope(db, place.file, place.range.start()) {
        let Definition::Local(value, local) = definition else { continue };
        if let Some(binding) = bindings.iter_mut().find(|binding| binding.name == name) {
            binding.range = Some(Item::Body(value).at(Node::Local(local)).range(db).range);
        }
    }
}
