//! The names of variables that a reader can find in a function's source.
//!
//! Constraints also have variables that are named after binders in the library's signatures.

use hir::{Db, Item, Location, Node, Target, ValueId};
use logic::{Term, Variable};
use rustc_hash::FxHashSet;

/// `None` admits every name.
#[derive(Clone)]
pub(super) struct Vocabulary(Option<FxHashSet<String>>);

impl Vocabulary {
    /// A value without a body is the claim of an annotation, in which any name may occur.
    pub(super) fn of(db: &dyn Db, function: ValueId) -> Vocabulary {
        let Some(body) = types::body(db, function) else { return Vocabulary(None) };
        let specified = [function].into_iter().chain(hir::implemented_method(db, function));
        let annotations = specified.flat_map(|value| {
            hir::annotations_of(db, function.file(db), Target::Value(value)).iter()
        });
        let items = annotations.map(Item::Annotation).chain([Item::Body(function)]);
        let written = items.flat_map(|item| words(source(db, item.at(Node::Whole))));
        // `Record {..}` binds names without writing them.
        let locals = body.locals.values().filter(|local| local.source.is_some());
        let bound = locals.filter_map(|local| local.name.as_deref());
        Vocabulary(Some(written.chain(bound).chain(["_"]).map(str::to_owned).collect()))
    }

    pub(super) fn learn(&mut self, text: &str) {
        self.0.iter_mut().for_each(|known| known.extend(words(text).map(str::to_owned)));
    }

    /// The names in the term that the reader has not seen.
    pub(super) fn strangers(&self, term: &Term) -> Vec<Variable> {
        let is_strange = |variable: &&Variable| {
            self.0.as_ref().is_some_and(|known| !known.contains(variable.name.as_str()))
        };
        let variables = term.free_variables();
        variables.iter().filter_map(Term::as_variable).filter(is_strange).cloned().collect()
    }
}

pub(super) fn source(db: &dyn Db, location: Location) -> &str {
    let place = location.range(db);
    place.file.text(db).get(std::ops::Range::<usize>::from(place.range)).unwrap_or_default()
}

pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_alphanumeric() && !"_'#".contains(character))
}
