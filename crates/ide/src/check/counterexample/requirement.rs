//! How a message quotes the conjunct that is not proved.

use hir::{Content, Db, Item, Location};
use logic::{Operator, Term};
use refine::{Obligation, Reason};

use super::naming::Naming;
use super::vocabulary::{Vocabulary, source, words};
use crate::check::demand;
use crate::readable::{short_text, small_description};

#[derive(Default)]
pub(super) struct Requirement {
    /// Empty if it cannot be said.
    pub(super) text: String,
    /// What its names stand for, such as ", where `v` is the argument".
    pub(super) legend: String,
}

impl Requirement {
    pub(super) fn of(
        db: &dyn Db,
        obligation: &Obligation,
        naming: &Naming<'_>,
        vocabulary: &Vocabulary,
    ) -> Requirement {
        let term = obligation.requirement.as_ref().and_then(|term| match obligation.reason {
            // It is about the function's own parameters, by the names in its signature.
            Reason::Result(_) => {
                small_description(naming.constraints, term).or_else(|| naming.rename(term))
            }
            _ => naming.rename(term),
        });
        let printed = term.and_then(|term| Some((short_text(naming.notation, &term)?, term)));
        let (text, term) = match printed {
            Some((text, term)) => (text, Some(term)),
            None => (as_written(db, obligation).unwrap_or_default(), None),
        };
        let value = obligation.value_name().filter(|name| words(&text).any(|word| word == name));
        // In `runST action`, the part of `action` that is meant is the function's whole result.
        let meaning = obligation
            .meaning_of_value()
            .filter(|_| !demand::is_of_whole_result(db, obligation) || obligation.subject.is_input);
        let meaning = value.as_ref().zip(meaning);
        let mut entries: Vec<_> =
            meaning.iter().map(|(name, meaning)| format!("`{name}` is {meaning}")).collect();

        // The error shows where the requirement is written, if that is in the user's code.
        let mut seen = vocabulary.clone();
        let shown = obligation.demanded_by.filter(|place| place.item.file(db).is_source(db));
        shown.into_iter().for_each(|place| seen.learn(source(db, place)));
        let strangers = term.iter().flat_map(|term| seen.strangers(term));
        let others = strangers.filter(|variable| Some(&variable.name) != value.as_ref());
        entries.extend(others.map(|variable| format!("`{variable}` is a value that gets here")));
        let legend = match entries.is_empty() {
            true => String::new(),
            false => format!(", where {}", entries.join(" and ")),
        };
        Requirement { text, legend }
    }
}

/// The conjunct's own text, unless that has names which mean nothing outside its annotation.
fn as_written(db: &dyn Db, obligation: &Obligation) -> Option<String> {
    let place = obligation.demanded_by?;
    let applied = obligation.requirement.as_ref().and_then(Term::as_apply);
    let is_abstract = matches!(applied, Some((Operator::Predicate(_), _)));
    let is_opaque =
        has_alias_parameter(db, place) || (is_abstract && place.item.file(db).is_bundled(db));
    (!is_opaque).then(|| source(db, place).split_whitespace().collect::<Vec<_>>().join(" "))
}

fn has_alias_parameter(db: &dyn Db, place: Location) -> bool {
    let Item::Annotation(id) = place.item else { return false };
    let annotation = hir::annotation(db, id);
    let is_parameter = |word: &str| match &annotation.content {
        Content::TermAlias { parameters, .. } => {
            parameters.iter().any(|binder| annotation.binders[*binder].name == word)
        }
        Content::TypeAlias { .. } => {
            word.starts_with(char::is_uppercase)
                && annotation.binders.values().any(|binder| binder.name == word)
        }
        _ => false,
    };
    words(source(db, place)).any(is_parameter)
}
