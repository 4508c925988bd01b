//! What is at a position of a file, and what can be written there.

use la_arena::{Idx, RawIdx};
use rustc_hash::FxHashSet;
use syntax::{TextRange, TextSize};

use crate::locate::source_map;
use crate::module::collect::collect;
use crate::module::exports::exports;
use crate::module::fragment::{file_range, site};
use crate::module::graph::import_targets;
use crate::module::header::header;
use crate::module::names::{Namespace, Path};
use crate::module::scope::Lookup;
use crate::module::scope::imports::scope;
use crate::report::items;
use crate::specification::names::{definition_of, logic_names};
use crate::specification::target::{last_before, locals_around, target};
use crate::{
    AnnotationId, Candidate, Db, Definition, Item, Keyword, Name, Node, SourceFile, Target,
    ValueId, annotations, values,
};

/// A name in code or in an annotation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Occurrence {
    /// Without qualifier, parentheses or backquotes.
    pub range: TextRange,
    pub definition: Definition,
    pub is_binder: bool,
    /// The item whose text it is in.
    pub item: Item,
}

/// Every resolved name in a file, in source order. A pun, or the name of a method being defined,
/// has two meanings and occurs twice.
#[salsa::tracked(returns(deref))]
pub fn occurrences(db: &dyn Db, file: SourceFile) -> Vec<Occurrence> {
    occurrences_around(db, file, None)
}

/// Given a position, it leaves out the items that do not hold it.
fn occurrences_around(db: &dyn Db, file: SourceFile, offset: Option<TextSize>) -> Vec<Occurrence> {
    let sites = &collect(db, file).sites;
    let is_wanted = |item: &Item| match (item, offset.zip(sites.get(item))) {
        (Item::Module(_) | Item::Equations(_), _) => true,
        // The fragment of a refined class's method includes the class head, which lies outside
        // `site.whole`.
        (_, Some((offset, site))) => {
            site.whole.contains_inclusive(offset) || site.to_fragment(offset).is_some()
        }
        (_, None) => offset.is_none(),
    };
    let mut all = Vec::new();
    let mut add = |item, range, definition, is_binder| {
        all.push(Occurrence { range, definition, is_binder, item })
    };
    for item in items(db, file).filter(is_wanted) {
        for name in &source_map(db, item).names {
            add(item, file_range(db, item, name.range), name.definition.clone(), name.is_binder);
        }
        if let Item::Annotation(id) = item
            && let Some((target, site)) = target(db, id).zip(site(db, item))
            && site.name != site.whole
        {
            add(item, site.name, target.into(), false);
        }
    }
    let item = Item::Module(file);
    for (location, entity) in scope(db, file).mentions.iter().chain(&exports(db, file).mentions) {
        entity
            .definition()
            .into_iter()
            .for_each(|definition| add(item, location.range(db).range, definition, false));
    }
    for (import, target) in header(db, file).imports.iter().zip(import_targets(db, file)) {
        if let Some(module) = target.supplier().filter(|_| !import.is_implicit) {
            add(item, import.location.range(db).range, Definition::Module(module), false);
        }
    }
    all.sort_by_key(|occurrence| occurrence.range.start());
    let mut seen = FxHashSet::default();
    all.retain(|occurrence| seen.insert((occurrence.range, occurrence.definition.clone())));
    all
}

/// The name that holds a position, or else the one that ends there.
pub fn occurrence_at(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<&Occurrence> {
    among(occurrences(db, file), offset)
}

/// As [`occurrence_at`], for a single question after an edit: it lowers only the items at the position.
pub fn lone_occurrence_at(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<Occurrence> {
    among(&occurrences_around(db, file, Some(offset)), offset).cloned()
}

fn among(all: &[Occurrence], offset: TextSize) -> Option<&Occurrence> {
    let start =
        all[..all.partition_point(|name| name.range.start() <= offset)].last()?.range.start();
    let first = all.get(all.partition_point(|name| name.range.start() < start))?;
    first.range.contains_inclusive(offset).then_some(first)
}

/// What the names in an item refer to, apart from those that it defines.
pub fn mentioned_in(db: &dyn Db, item: Item) -> impl Iterator<Item = &Definition> {
    source_map(db, item)
        .names
        .iter()
        .filter(|record| !record.is_binder)
        .map(|record| &record.definition)
}

/// Where the file's top level defines each name, without resolving any.
pub fn top_level_binders(
    db: &dyn Db,
    file: SourceFile,
) -> impl Iterator<Item = (TextRange, &Definition)> {
    let binders = source_map(db, Item::Module(file)).names.iter().filter(|record| record.is_binder);
    binders.map(|record| (record.range, &record.definition))
}

/// The locals that a `let` or `where` of the body binds.
pub fn let_bound(db: &dyn Db, value: ValueId) -> &[crate::LocalId] {
    &source_map(db, Item::Body(value)).let_bound
}

fn body_at(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<ValueId> {
    let (range, value) = last_before(&collect(db, file).bodies, offset)?;
    range.contains_inclusive(offset).then_some(value)
}

/// The signatures and annotations of a file, by where they end. The methods of a refined class
/// all start at its head.
#[salsa::tracked(no_eq)]
fn descriptions(db: &dyn Db, file: SourceFile) -> Descriptions {
    fn by_end<T: Copy>(db: &dyn Db, ids: &[T], item: fn(T) -> Item) -> Vec<(TextRange, T)> {
        let placed = ids.iter().filter_map(|&id| Some((site(db, item(id))?.whole, id)));
        let mut placed: Vec<_> = placed.collect();
        placed.sort_by_key(|(range, _)| range.end());
        placed
    }
    Descriptions {
        signatures: by_end(db, values(db, file), Item::Signature),
        annotations: by_end(db, annotations(db, file), Item::Annotation),
    }
}

struct Descriptions {
    signatures: Vec<(TextRange, ValueId)>,
    annotations: Vec<(TextRange, AnnotationId)>,
}

fn holding<T: Copy>(by_end: &[(TextRange, T)], offset: TextSize) -> Option<T> {
    let (range, id) = by_end.get(by_end.partition_point(|(range, _)| range.end() < offset))?;
    range.contains_inclusive(offset).then_some(*id)
}

fn annotation_at(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<AnnotationId> {
    holding(&descriptions(db, file).annotations, offset)
}

/// The innermost expression, pattern or local binder of a body at a position.
pub fn node_at(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<(ValueId, Node)> {
    fn nodes<T>(
        ranges: &[TextRange],
        node: fn(Idx<T>) -> Node,
    ) -> impl Iterator<Item = (TextRange, Node)> {
        ranges
            .iter()
            .zip(0..)
            .map(move |(range, index)| (*range, node(Idx::from_raw(RawIdx::from_u32(index)))))
    }
    let value = body_at(db, file, offset)?;
    let offset = site(db, Item::Body(value))?.to_fragment(offset)?;
    let source = source_map(db, Item::Body(value));
    let all = nodes(&source.expressions, Node::Expression)
        .chain(nodes(&source.patterns, Node::Pattern))
        .chain(nodes(&source.locals, Node::Local));
    // If several nodes share a range, as a tuple and its constructor do, the last one allocated is
    // the outermost.
    let holding = all.filter(|(range, _)| range.contains_inclusive(offset));
    let innermost =
        holding.max_by_key(|(range, _)| (range.contains(offset), std::cmp::Reverse(range.len())));
    innermost.map(|(_, node)| (value, node))
}

/// The value with a body whose code, signature or annotation holds a position.
pub fn enclosing_value(db: &dyn Db, file: SourceFile, offset: TextSize) -> Option<ValueId> {
    let annotated = || match target(db, annotation_at(db, file, offset)?)? {
        Target::Value(value) | Target::Local(value, _) => Some(value),
        Target::Constructor(_) | Target::Type(_) => None,
    };
    let declared = || holding(&descriptions(db, file).signatures, offset);
    let value = body_at(db, file, offset).or_else(annotated).or_else(declared)?;
    (value.has_body(db) && value.file(db) == file).then_some(value)
}

/// The variables and binders of the item at a position that are in scope there, innermost first.
/// Those that are shadowed are among them.
pub fn locals_in_scope(db: &dyn Db, file: SourceFile, offset: TextSize) -> Vec<(Name, Definition)> {
    let annotation = annotation_at(db, file, offset);
    let item =
        annotation.map(Item::Annotation).or_else(|| body_at(db, file, offset).map(Item::Body));
    let inner = item
        .and_then(|item| Some(source_map(db, item).in_scope(site(db, item)?.to_fragment(offset)?)));
    let mut names: Vec<_> =
        inner.into_iter().flatten().map(|local| (local.name(db), local.clone())).collect();
    if let Some(Target::Local(value, local)) = annotation.and_then(|id| target(db, id)) {
        let locals = locals_around(db, value, local).iter();
        names.extend(locals.map(|(name, local)| (name.clone(), Definition::Local(value, *local))));
    }
    names
}

/// The names that can be written at a position, qualified ones too, innermost first.
pub fn names_in_scope(db: &dyn Db, file: SourceFile, offset: TextSize) -> Vec<(Name, Definition)> {
    let mut names = locals_in_scope(db, file, offset);
    if annotation_at(db, file, offset).is_some() {
        names.extend(logic_names(db, file).filter_map(|(name, id)| {
            let definition = match id.keyword(db) {
                Keyword::Data => definition_of(db, &Candidate::Field(id, name.clone())),
                keyword if keyword.defines_name() => Definition::Annotation(id),
                _ => target(db, id)?.into(),
            };
            Some((name.clone(), definition))
        }));
    }
    for (index, layer) in scope(db, file).layers.iter().enumerate() {
        for (name, member) in layer.members() {
            let Some(definition) = member.entity.definition() else { continue };
            if !layer.is_qualified {
                names.push((name.clone(), definition.clone()));
            }
            if index > 0 {
                let path = Path { qualifier: Some(layer.qualifier.clone()), name: name.clone() };
                names.push((path.to_name(), definition));
            }
        }
    }
    let mut seen = FxHashSet::default();
    names.retain(|(name, definition)| seen.insert((name.clone(), is_type(db, definition))));
    names
}

fn is_type(db: &dyn Db, definition: &Definition) -> bool {
    match definition {
        Definition::Annotation(id) => id.keyword(db) == Keyword::TypeAlias,
        _ => matches!(definition, Definition::Type(_) | Definition::Class(_)),
    }
}

/// The shortest way to write a top-level name in a module's code, if it is in scope there.
pub fn name_in_scope(db: &dyn Db, file: SourceFile, definition: &Definition) -> Option<Name> {
    let (scope, name) = (scope(db, file), definition.name(db));
    if definition.file(db) == db.builtin_file() {
        return Some(name);
    }
    let namespace = if is_type(db, definition) { Namespace::Type } else { Namespace::Term };
    let qualifiers = scope.layers.iter().map(|layer| Some(layer.qualifier.clone()));
    let paths = qualifiers.chain([None]).map(|qualifier| Path { qualifier, name: name.clone() });
    let means_definition = |path: &Path| match scope.lookup(namespace, path) {
        Lookup::Found(member) => member.entity.definition().as_ref() == Some(definition),
        _ => false,
    };
    paths.filter(means_definition).map(|path| path.to_name()).min_by_key(Name::len)
}
