//! The names, keywords and options that can be written at a place.

mod keywords;
mod place;

use std::path::Path;

use hir::{Db, Definition, Name, SourceFile, TextRange, TextSize};
use rustc_hash::FxHashSet;

pub(crate) use self::keywords::explain_keyword;
use self::place::{Place, Slot};
use crate::hover::{binder_type, excerpt};
use crate::interruption::catch;
use crate::references::is_local;
use crate::signature_help::declared_type;
use crate::symbols::distance;
use crate::{Analysis, Interruption, SymbolKind};

/// Each type costs queries, so only the best matches get theirs.
const MOST_DETAILED: usize = 48;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Completions {
    /// The word so far, which a completion replaces.
    pub range: TextRange,
    /// The best first.
    pub items: Vec<Completion>,
    /// Whether asking again with a longer word would tell more.
    pub is_partial: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Completion {
    pub text: String,
    /// `None` for a keyword or an option.
    pub kind: Option<SymbolKind>,
    pub detail: Option<String>,
}

struct Candidate {
    completion: Completion,
    definition: Option<Definition>,
}

impl Analysis {
    pub fn completions(&self, path: &Path, offset: TextSize) -> Result<Completions, Interruption> {
        catch(|| {
            let (db, module) = (&self.db, self.module(path));
            let Some(place) = Place::at(db, module, offset) else { return Completions::default() };
            let word = &module.text(db)[place.word];
            let mut seen = FxHashSet::default();
            let ranked = candidates(db, module, &place).into_iter().filter_map(|candidate| {
                let text = &candidate.completion.text;
                // A qualified name is offered once its qualifier is begun.
                let is_qualified = text.starts_with(char::is_uppercase) && text.contains('.');
                let distance = distance(word, text)?;
                let rank = (distance, !text.starts_with(word));
                let is_offered = !is_qualified
                    || word.contains('.')
                    || (distance == 0 && !word.is_empty() && text.starts_with(word));
                (is_offered && seen.insert(text.clone())).then_some((rank, candidate))
            });
            let mut ranked: Vec<_> = ranked.collect();
            ranked.sort_by_key(|(rank, _)| *rank);
            let is_partial = ranked.len() > MOST_DETAILED;
            let items = ranked.into_iter().enumerate().map(|(rank, (_, candidate))| {
                let Candidate { mut completion, definition } = candidate;
                if let Some(definition) = definition.filter(|_| rank < MOST_DETAILED) {
                    completion.detail = detail(db, module, &definition);
                }
                completion
            });
            Completions { range: place.word, items: items.collect(), is_partial }
        })
    }
}

/// The nearest first.
fn candidates(db: &dyn Db, module: SourceFile, place: &Place) -> Vec<Candidate> {
    let plain = |text: &str, kind, detail: Option<&str>| Candidate {
        completion: Completion { text: text.to_owned(), kind, detail: detail.map(str::to_owned) },
        definition: None,
    };
    let mut candidates = Vec::new();
    match place.slot {
        Slot::Option => {
            return hir::Options::names()
                .map(|option| plain(&format!("--{option}"), None, None))
                .collect();
        }
        Slot::Item => {
            candidates
                .extend(keywords::ALL.iter().map(|(word, what)| plain(word, None, Some(what))));
        }
        _ => {}
    }
    let mut names = hir::names_in_scope(db, module, place.scope);
    names.retain(|(name, definition)| fits(db, module, place.slot, definition) && name != "_");
    let nearness = |definition: &Definition| {
        (!is_local(definition), definition.file(db) != module, !definition.file(db).is_source(db))
    };
    names.sort_by_cached_key(|(name, definition)| (nearness(definition), name.clone()));
    let locals = names.partition_point(|(_, definition)| is_local(definition));
    let named = |(name, definition): &(Name, Definition)| Candidate {
        definition: Some(definition.clone()),
        ..plain(name, Some(SymbolKind::of(db, definition)), None)
    };
    candidates.extend(names[..locals].iter().map(named));
    candidates
        .extend(place.binders.iter().map(|binder| plain(binder, Some(SymbolKind::Variable), None)));
    candidates.extend(names[locals..].iter().map(named));
    if place.slot == Slot::Refinement {
        let mut built_in: Vec<_> = spec::built_in_names().collect();
        built_in.sort_unstable();
        candidates
            .extend(built_in.iter().map(|name| plain(name, Some(SymbolKind::Function), None)));
    }
    candidates
        .retain(|candidate| !logic::Symbol::built_in(&candidate.completion.text).is_operator());
    candidates
}

fn fits(db: &dyn Db, module: SourceFile, slot: Slot, definition: &Definition) -> bool {
    let is_type = matches!(SymbolKind::of(db, definition), SymbolKind::Type | SymbolKind::Class);
    match (slot, definition) {
        (Slot::Type, _) => is_type,
        (Slot::RefinedType, _) => is_type || is_local(definition),
        (Slot::Expression, _) => !is_type,
        (Slot::Refinement, Definition::Value(value)) => spec::role(db, module, *value).is_some(),
        (Slot::Refinement, _) => !is_type,
        (Slot::Item, _) => !is_type && definition.file(db) == module,
        (Slot::Subject, Definition::Annotation(_)) | (Slot::Option, _) => false,
        (Slot::Subject, _) => true,
    }
}

/// It asks no solver, so a local has only its declared type.
fn detail(db: &dyn Db, module: SourceFile, definition: &Definition) -> Option<String> {
    match *definition {
        Definition::Binder(id, binder) => binder_type(db, id, binder),
        Definition::Annotation(id) => {
            let source = excerpt(db, hir::Item::Annotation(id).at(hir::Node::Whole))?;
            source.lines().next().map(str::to_owned)
        }
        _ => {
            let ty = declared_type(db, module, definition)?;
            (!ty.erase().contains_error()).then(|| ty.display(spec::Notation::new(db, module)))
        }
    }
}
