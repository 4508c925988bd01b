//! The solver's values and the known facts of a failure, in the user's names.

use hir::{Db, Definition, FileRange, Item, Node};
use horn::Failure;
use logic::{Operator, Sort, Term, TermKind, Variable};
use refine::UnitConstraints;

use crate::Binding;

/// Longer text would bury the message.
const LONGEST_TEXT: usize = 160;
const LARGEST_TERM: usize = 48;
const MOST_FACTS: usize = 5;
const MOST_BINDINGS: usize = 12;

/// `None` if it is too long to read, or speaks of something that the user has no name for.
pub(crate) fn text(constraints: &UnitConstraints, term: &Term) -> Option<String> {
    short_text(&constraints.describe(Some(term).filter(|term| is_small(term))?)?)
}

/// `None` if it is too long to read.
pub(crate) fn short_text(term: &Term) -> Option<String> {
    is_small(term).then(|| term.to_string()).filter(|text| text.len() <= LONGEST_TEXT)
}

/// Turns each denied comparison into the opposite one.
pub(crate) fn tidy(term: &Term) -> Term {
    let opposite = |term: &Term| {
        let (Operator::Not, [denied]) = term.as_apply()? else { return None };
        let (relation, [left, right]) = denied.as_apply()? else { return None };
        let opposite = match relation {
            Operator::Equal if !left.sort().is_bool() => Operator::NotEqual,
            Operator::NotEqual => Operator::Equal,
            Operator::Less => Operator::GreaterOrEqual,
            Operator::LessOrEqual => Operator::Greater,
            Operator::Greater => Operator::LessOrEqual,
            Operator::GreaterOrEqual => Operator::Less,
            _ => return None,
        };
        Some(left.relate(opposite, right))
    };
    term.rewrite(&mut |part| opposite(&part).unwrap_or(part))
}

/// Counts shared parts each time they occur, as printing does.
fn is_small(term: &Term) -> bool {
    let (mut pending, mut size) = (vec![term], 0);
    while let Some(term) = pending.pop().filter(|_| size <= LARGEST_TERM) {
        size += 1;
        pending.extend(term.children());
    }
    size <= LARGEST_TERM
}

pub(super) fn known(constraints: &UnitConstraints, failure: &Failure) -> Vec<String> {
    let mut facts: Vec<String> = Vec::new();
    for fact in failure.facts.iter().filter(|fact| !selects_field(fact)) {
        let described = constraints.describe(fact).filter(|fact| !fact.is_true());
        facts.extend(
            described
                .and_then(|fact| text(constraints, &fact))
                .filter(|text| !facts.contains(text)),
        );
    }
    facts.split_off(facts.len().saturating_sub(MOST_FACTS))
}

/// Such facts repeat what the equation `value == C x y` beside them says.
fn selects_field(fact: &Term) -> bool {
    let mut found = matches!(fact.as_apply(), Some((Operator::Test(_), _)));
    fact.walk(&mut |part| {
        found |= matches!(part.as_apply(), Some((Operator::Select(..), _)));
        !found
    });
    found
}

pub(super) fn bindings(constraints: &UnitConstraints, failure: &Failure) -> Vec<Binding> {
    let mut bindings: Vec<Binding> = Vec::new();
    for (term, value) in failure.values.iter().filter(|(_, value)| is_readable(value)) {
        let (Some(name), Some(value)) =
            (text(constraints, term), text(constraints, &in_haskell(value)))
        else {
            continue;
        };
        // An inner variable hides an outer one of the same name.
        bindings.retain(|binding| binding.name != name);
        bindings.push(Binding::new(name, value));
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

/// Spells truth values as constructors.
fn in_haskell(value: &Term) -> Term {
    value.rewrite(&mut |part| match part.kind() {
        TermKind::Bool(truth) => {
            Term::variable(Variable::new(if *truth { "True" } else { "False" }, 0), Sort::bool())
        }
        _ => part,
    })
}

/// The solver numbers the values of abstract types, which tells the user nothing.
fn is_readable(value: &Term) -> bool {
    let is_numbered = matches!(value.kind(), TermKind::Int(_))
        && matches!(value.sort().head(), logic::Head::Named(_));
    !is_numbered && value.children().iter().all(is_readable)
}
