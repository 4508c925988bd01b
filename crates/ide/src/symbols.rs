//! The things that a file defines, as an outline.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use hir::{Db, Definition, Item, Keyword, Node, SourceFile, TextRange, ValueKind};

use crate::interruption::catch;
use crate::{Analysis, Interruption, Span};

const MOST_MATCHES: usize = 256;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Symbol {
    pub name: String,
    pub kind: SymbolKind,
    /// Of the name.
    pub range: TextRange,
    pub full_range: TextRange,
    pub children: Vec<Symbol>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    Module,
    Function,
    Method,
    Field,
    Constructor,
    Type,
    Class,
    Instance,
    /// A local variable, or a binder of an annotation.
    Variable,
}

impl Analysis {
    /// In source order.
    pub fn symbols(&self, path: &Path) -> Result<Vec<Symbol>, Interruption> {
        catch(|| {
            let mut outline = Vec::new();
            for symbol in symbols(&self.db, self.module(path)) {
                nest(&mut outline, symbol);
            }
            outline
        })
    }

    /// The symbols of these files that have the query's letters in order, the closest first.
    pub fn find_symbols(
        &self,
        query: &str,
        paths: &[PathBuf],
    ) -> Result<Vec<(Symbol, Span)>, Interruption> {
        catch(|| {
            let mut found = Vec::new();
            for file in paths.iter().map(|path| self.module(path)) {
                let matching = symbols(&self.db, file).into_iter().filter_map(|symbol| {
                    let span = self.span(hir::FileRange { file, range: symbol.range });
                    Some((distance(query, &symbol.name)?, symbol, span))
                });
                found.extend(matching);
            }
            found.sort_by_key(|(distance, symbol, _)| (*distance, symbol.name.len()));
            found.into_iter().take(MOST_MATCHES).map(|(_, symbol, span)| (symbol, span)).collect()
        })
    }
}

impl SymbolKind {
    pub(crate) fn of(db: &dyn Db, definition: &Definition) -> SymbolKind {
        match definition {
            Definition::Module(_) => SymbolKind::Module,
            Definition::Value(value) => match value.kind(db) {
                ValueKind::Function | ValueKind::Foreign | ValueKind::Assumed => {
                    SymbolKind::Function
                }
                ValueKind::Field(_) => SymbolKind::Field,
                _ => SymbolKind::Method,
            },
            Definition::Constructor(_) => SymbolKind::Constructor,
            Definition::Type(_) => SymbolKind::Type,
            Definition::Class(_) => SymbolKind::Class,
            Definition::Annotation(id) if id.keyword(db) == Keyword::TypeAlias => SymbolKind::Type,
            Definition::Annotation(_) => SymbolKind::Function,
            Definition::Field(..) => SymbolKind::Field,
            Definition::Local(..) | Definition::Binder(..) => SymbolKind::Variable,
        }
    }
}

/// 0 if the name starts with the query, 1 if it holds it, and 2 if it has its letters in order.
/// Case is ignored.
pub(crate) fn distance(query: &str, name: &str) -> Option<u8> {
    let (query, name) = (query.to_lowercase(), name.to_lowercase());
    let mut letters = name.chars();
    match name.find(&query) {
        Some(start) => Some(u8::from(start > 0)),
        None => query.chars().all(|wanted| letters.any(|letter| letter == wanted)).then_some(2),
    }
}

/// Each before those inside it. Only the file's top level is read, so no import is loaded.
fn symbols(db: &dyn Db, file: SourceFile) -> Vec<Symbol> {
    let symbol = |name: String, kind, range: TextRange, item: Option<Item>| {
        let whole = item.map_or(range, |item| item.at(Node::Whole).range(db).range);
        Symbol { name, kind, range, full_range: whole.cover(range), children: Vec::new() }
    };
    let mut symbols = Vec::new();
    let mut seen = rustc_hash::FxHashSet::default();
    for (range, definition) in
        hir::top_level_binders(db, file).filter(|binder| seen.insert(binder.1))
    {
        let item = match *definition {
            Definition::Module(_) => continue,
            Definition::Value(value) if value.has_body(db) => Some(Item::Body(value)),
            Definition::Type(id) => Some(Item::Type(id)),
            Definition::Class(id) => Some(Item::Class(id)),
            Definition::Annotation(id) => Some(Item::Annotation(id)),
            _ => None,
        };
        let name = definition.name(db).to_string();
        symbols.push(symbol(name, SymbolKind::of(db, definition), range, item));
    }
    for &id in hir::instances(db, file).iter().filter(|id| id.derived_for(db).is_none()) {
        let (name, item) = (format!("instance {}", id.head(db)), Item::Instance(id));
        symbols.push(symbol(name, SymbolKind::Instance, item.name().range(db).range, Some(item)));
    }
    symbols.retain(|symbol| !symbol.name.is_empty());
    symbols.sort_by_key(|symbol| (symbol.full_range.start(), Reverse(symbol.full_range.end())));
    symbols
}

fn nest(outline: &mut Vec<Symbol>, symbol: Symbol) {
    let holds = |outer: &&mut Symbol| {
        matches!(outer.kind, SymbolKind::Type | SymbolKind::Class | SymbolKind::Instance)
            && outer.full_range.contains_range(symbol.full_range)
    };
    match outline.last_mut().filter(holds) {
        Some(outer) => nest(&mut outer.children, symbol),
        None => outline.push(symbol),
    }
}
