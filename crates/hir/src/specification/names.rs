//! What a name in an annotation means.
//!
//! Haskell's scoping comes first. As in Liquid Haskell, the logic's names are visible through any
//! chain of imports, and a name may be qualified by the module that defines it.

use std::hash::Hash;
use std::sync::Arc;

use indexmap::IndexSet;

use super::reach::{Reach, reach};
use super::target::target;
use crate::model::definition::Definition;
use crate::module::exports::module_entity;
use crate::module::find::ASSUMPTIONS_SUFFIX;
use crate::module::fragment::fragment;
use crate::module::graph::find_module;
use crate::module::item_tree::ItemTree;
use crate::module::items::item_tree;
use crate::module::names::{Entity, Namespace, Path};
use crate::module::scope::imports::scope;
use crate::module::scope::{Lookup, RealImport};
use crate::module::visible::{trees_with, visible_trees};
use crate::{
    AnnotationId, Candidate, Db, Fixity, Flag, Item, Keyword, Name, SourceFile, Target, ValueId,
    ValueKind, module_name, visible_modules,
};

/// Resolves the name of a Haskell item. A module's own item hides imported ones.
pub(crate) fn haskell_name(
    db: &dyn Db,
    file: SourceFile,
    namespace: Namespace,
    path: &Path,
) -> Lookup {
    if let Some(entity) = Entity::builtin(db, namespace, &path.name) {
        return Lookup::Found(entity.into());
    }
    match scope(db, file).lookup(namespace, path).without_hidden_fields(db) {
        Lookup::Ambiguous(entities) => {
            let is_defined_here =
                |entity: &&Entity| entity.definition().is_some_and(|item| item.file(db) == file);
            match entities.iter().find(is_defined_here) {
                Some(&entity) => Lookup::Found(entity.into()),
                None => Lookup::Ambiguous(entities),
            }
        }
        Lookup::Found(member) => Lookup::Found(member),
        missing => {
            let mut entities = out_of_scope(db, file, namespace, path);
            entities.retain(|entity| entity.definition().is_some());
            match entities.len() {
                0 => missing,
                1 => Lookup::Found(entities[0].into()),
                _ => Lookup::Ambiguous(entities.into_iter().collect()),
            }
        }
    }
}

/// The last resort for a name that has to be Haskell's, since it may start the compiler: the real
/// versions of bundled imports, and the module that these assumptions are about.
pub(crate) fn or_installed(
    db: &dyn Db,
    file: SourceFile,
    namespace: Namespace,
    path: &Path,
    lookup: Lookup,
) -> Lookup {
    if matches!(lookup, Lookup::Found(_)) {
        return lookup;
    }
    if let found @ Lookup::Found(_) = scope(db, file).resolve(db, namespace, path) {
        return found;
    }
    let subject = module_name(db, file).strip_suffix(ASSUMPTIONS_SUFFIX);
    let subject =
        subject.filter(|subject| path.qualifier.as_ref().is_none_or(|name| name == subject));
    let member = subject.filter(|_| lookup == Lookup::Absent).and_then(|subject| {
        let exported = module_entity(db, find_module(db, file, subject)?, namespace, &path.name);
        let real = || RealImport::whole(file, subject.into()).find(db, namespace, &path.name);
        exported.map(Into::into).or_else(real)
    });
    member.map_or(lookup, Lookup::Found)
}

/// Resolves a name that is not in scope by Haskell's rules, as Liquid Haskell allows. The fallbacks
/// are tried in order, and the first that finds anything wins.
fn out_of_scope(
    db: &dyn Db,
    file: SourceFile,
    namespace: Namespace,
    path: &Path,
) -> IndexSet<Entity> {
    let (name, layers) = (&path.name, &scope(db, file).layers);
    let defined = |is_bundled: bool| -> IndexSet<_> {
        let trees =
            trees_with(db, file, name).filter(|tree| tree.file.is_bundled(db) == is_bundled);
        trees.filter_map(|tree| tree.names.first(namespace, name)).collect()
    };
    let bundled = |module: &str| module_entity(db, db.library_file(module)?, namespace, name);
    let first_of = |fallbacks: &[&dyn Fn() -> IndexSet<Entity>]| {
        fallbacks.iter().map(|find| find()).find(|found| !found.is_empty()).unwrap_or_default()
    };
    let Some(qualifier) = &path.qualifier else {
        let imported = || layers.iter().flat_map(|layer| layer.get(namespace, name));
        return first_of(&[
            &|| imported().map(|member| member.entity).collect(),
            &|| defined(false),
            &|| bundled("Prelude").into_iter().collect(),
            &|| if namespace == Namespace::Type { defined(true) } else { IndexSet::new() },
        ]);
    };
    let entity_of = |module| module_entity(db, module, namespace, name);
    let aliased = || {
        layers.iter().filter(|layer| layer.qualifier == *qualifier).filter_map(|layer| layer.file)
    };
    let visible = || visible_modules(db, file).iter().copied();
    let is_bundled = is_library_qualifier(db, qualifier);
    // The library's items are not all defined where GHC's are.
    let public = qualifier.replace(".Internal", "");
    let parent = public.rsplit_once('.').map_or("", |(parent, _)| parent);
    let likely = [qualifier, &*public, parent, "Prelude"];
    first_of(&[
        &|| aliased().filter_map(entity_of).collect(),
        &|| {
            visible()
                .filter(|&module| module_name(db, module) == qualifier)
                .filter_map(entity_of)
                .collect()
        },
        &|| likely.into_iter().filter(|_| is_bundled).find_map(bundled).into_iter().collect(),
        &|| if is_bundled { defined(true) } else { IndexSet::new() },
    ])
}

fn is_library_qualifier(db: &dyn Db, qualifier: &str) -> bool {
    qualifier.contains('.') || db.library_file(qualifier).is_some()
}

/// The modules whose logical names a path may mean, nearest first.
fn logic_modules<'db>(db: &'db dyn Db, file: SourceFile, path: &Path) -> Vec<&'db ItemTree> {
    let declares = |tree: &&ItemTree| {
        tree.logic.by_name.contains_key(&path.name) || tree.logic.fields.contains_key(&path.name)
    };
    let mut trees: Vec<_> = trees_with(db, file, &path.name).filter(declares).collect();
    let Some(qualifier) = &path.qualifier else { return trees };
    let layers = scope(db, file).layers.iter();
    let layers = layers.filter(|layer| layer.qualifier == *qualifier || layer.module == *qualifier);
    let imported: Vec<_> = layers.filter_map(|layer| layer.file).collect();
    let closeness = |tree: &ItemTree| {
        if module_name(db, tree.file) == qualifier || imported.contains(&tree.file) {
            Some(0)
        } else if imported.iter().any(|&module| visible_modules(db, module).contains(&tree.file)) {
            Some(1)
        } else {
            let is_assumptions = module_name(db, tree.file).starts_with(&format!("{qualifier}_"));
            let is_bundled = tree.file.is_bundled(db) && is_library_qualifier(db, qualifier);
            (is_assumptions || is_bundled).then_some(2)
        }
    };
    trees.retain(|tree| closeness(tree).is_some());
    trees.sort_by_key(|tree| closeness(tree));
    trees
}

/// The meanings of a name, best first. If the best are tied, `rivals` holds their modules and the
/// name is ambiguous.
pub(crate) struct Meanings<T> {
    pub(crate) ranked: Vec<T>,
    pub(crate) rivals: Vec<SourceFile>,
}

/// The place of a meaning among those of its name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    standing: Standing,
    reach: Reach,
    /// A project may define its own `Nat`. Among bundled modules, the nearest is meant.
    is_bundled: bool,
}

struct Meaning<T> {
    rank: Rank,
    home: SourceFile,
    meaning: T,
}

impl<T: Clone + Eq + Hash> Meanings<T> {
    /// `are_alike` tells meanings that it would make no difference to mix up.
    fn new(mut found: Vec<Meaning<T>>, are_alike: impl Fn(&T, &T) -> bool) -> Self {
        found.sort_by_key(|candidate| candidate.rank);
        let mut rivals = IndexSet::new();
        if let Some(best) = found.first().filter(|best| !best.rank.is_bundled) {
            let ties = |other: &&Meaning<T>| {
                (other.rank.standing, other.rank.reach) == (best.rank.standing, best.rank.reach)
                    && (!other.rank.is_bundled || best.rank.reach == Reach::Indirect)
                    && other.home != best.home
                    && !are_alike(&other.meaning, &best.meaning)
            };
            rivals.extend(found.iter().filter(ties).flat_map(|other| [best.home, other.home]));
        }
        let ranked: IndexSet<_> = found.into_iter().map(|candidate| candidate.meaning).collect();
        Meanings { ranked: ranked.into_iter().collect(), rivals: rivals.into_iter().collect() }
    }
}

/// The visible annotations that declare or name one of the paths, with the keyword beside it.
pub(crate) fn declared(
    db: &dyn Db,
    file: SourceFile,
    wanted: &[(&Path, Keyword)],
    is_eligible: impl Fn(AnnotationId, Reach) -> bool,
) -> Meanings<AnnotationId> {
    let mut found = Vec::new();
    for &(path, keyword) in wanted {
        let namesakes = logic_modules(db, file, path).into_iter();
        let namesakes = namesakes.flat_map(|tree| tree.logic.named(&path.name));
        for &id in namesakes.filter(|id| id.keyword(db) == keyword) {
            let home = id.file(db);
            let (reach, is_bundled) = (reach(db, file, path, home), home.is_bundled(db));
            let rank = Rank { standing: Standing::Logical, reach, is_bundled };
            found.extend(is_eligible(id, reach).then_some(Meaning { rank, home, meaning: id }));
        }
    }
    Meanings::new(found, |&left, &right| are_copies(db, file, left, right))
}

/// Whether two aliases have the same text, in which no other name can mean two things.
fn are_copies(db: &dyn Db, file: SourceFile, left: AnnotationId, right: AnnotationId) -> bool {
    let words = |id: AnnotationId| {
        matches!(id.keyword(db), Keyword::TypeAlias | Keyword::TermAlias).then_some(())?;
        let node = fragment(db, Item::Annotation(id))?.nodes().next()?;
        let tokens = node.descendants_with_tokens().filter_map(|element| element.into_token());
        let tokens = tokens.filter(|token| !token.kind().is_trivia());
        Some(tokens.map(|token| Name::from(token.text())).collect::<Vec<_>>())
    };
    let has_one_meaning = |word: &Name| {
        let declares = |tree: &&Arc<ItemTree>| {
            let is_haskell = |namespace| tree.names.first(namespace, word).is_some();
            tree.logic.named(word).iter().any(|id| id.keyword(db).defines_name())
                || (!tree.file.is_bundled(db)
                    && (is_haskell(Namespace::Term) || is_haskell(Namespace::Type)))
        };
        word == left.name(db) || visible_trees(db, file).iter().filter(declares).count() <= 1
    };
    words(left).is_some_and(|text| text.iter().all(has_one_meaning) && Some(text) == words(right))
}

/// The place of a module among those visible from another: 0 for the module itself.
pub(crate) fn distance(db: &dyn Db, from: SourceFile, to: SourceFile) -> usize {
    visible_modules(db, from).iter().position(|&module| module == to).unwrap_or(usize::MAX)
}

/// Whether an annotation with this keyword gives its Haskell target a meaning in the logic.
fn lifts(keyword: Keyword) -> bool {
    matches!(
        keyword,
        Keyword::Define
            | Keyword::AssumeReflect
            | Keyword::Flag(Flag::Measure | Flag::Inline | Flag::Reflect | Flag::OpaqueReflect)
    )
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    /// A name of the logic alone, or a lifted value or field that is in scope.
    Logical,
    LiftedOutOfScope,
    PlainHaskell,
}

/// What a name in a term may mean.
pub(crate) fn candidates(db: &dyn Db, file: SourceFile, path: &Path) -> Meanings<Candidate> {
    let values = |lookup| {
        let entities = match lookup {
            Lookup::Found(member) => vec![member.entity],
            Lookup::Ambiguous(entities) => entities,
            Lookup::Unknown | Lookup::Absent => Vec::new(),
        };
        entities.into_iter().filter_map(|entity| match entity {
            Entity::Value(value) => Some(value),
            _ => None,
        })
    };
    let mut in_scope: Vec<_> = values(scope(db, file).lookup(Namespace::Term, path)).collect();
    let mut out_of_scope = Vec::new();
    if in_scope.is_empty() {
        let lenient = values(haskell_name(db, file, Namespace::Term, path));
        if path.qualifier.is_some() { &mut in_scope } else { &mut out_of_scope }.extend(lenient);
    }
    let in_scope_from = |home| if home == file { Reach::Own } else { Reach::Imported };
    let mut found = Vec::new();
    let mut add = |mut standing, reach, home: SourceFile, meaning| {
        let is_bundled = home.is_bundled(db);
        // A project value that is in scope outranks a logical name that is visible only through a
        // chain of imports.
        let is_elsewhere =
            |value: &ValueId| !value.file(db).is_bundled(db) && value.file(db) != home;
        if reach >= Reach::Indirect && !is_bundled && in_scope.iter().any(is_elsewhere) {
            standing = Standing::PlainHaskell;
        }
        found.push(Meaning { rank: Rank { standing, reach, is_bundled }, home, meaning });
    };
    for tree in logic_modules(db, file, path) {
        let reach = reach(db, file, path, tree.file);
        for &id in tree.logic.named(&path.name) {
            match (id.keyword(db), target(db, id)) {
                (Keyword::Measure | Keyword::ClassMeasure, _) => {
                    add(Standing::Logical, reach, tree.file, Candidate::Measure(id));
                }
                (Keyword::TermAlias, _) => {
                    add(Standing::Logical, reach, tree.file, Candidate::Alias(id));
                }
                (keyword, Some(Target::Value(value))) if lifts(keyword) => {
                    // `reflect` in one instance leaves the name to the method of the class.
                    let method = crate::implemented_method(db, value).filter(|method| {
                        keyword == Keyword::Flag(Flag::Reflect) && !method.file(db).is_bundled(db)
                    });
                    let value = method.unwrap_or(value);
                    let (home, meaning) = (value.file(db), Candidate::Value(value));
                    if in_scope.contains(&value) {
                        add(Standing::Logical, in_scope_from(tree.file), home, meaning);
                    // A qualifier that finds a value means that one, and not a namesake.
                    } else if path.qualifier.is_none() || in_scope.is_empty() {
                        add(Standing::LiftedOutOfScope, reach.max(Reach::Indirect), home, meaning);
                    }
                }
                _ => {}
            }
        }
        for &data in tree.logic.fields.get(&path.name).into_iter().flatten() {
            let selector = in_scope.iter().find(|value| match value.kind(db) {
                ValueKind::Field(ty) => target(db, data) == Some(Target::Type(ty)),
                _ => false,
            });
            let meaning = Candidate::Field(data, path.name.clone());
            match selector {
                Some(field) => {
                    add(Standing::Logical, in_scope_from(tree.file), field.file(db), meaning)
                }
                None => add(Standing::Logical, reach, tree.file, meaning),
            }
        }
    }
    for &value in &in_scope {
        let is_field = matches!(value.kind(db), ValueKind::Field(_));
        let standing = if is_field { Standing::Logical } else { Standing::PlainHaskell };
        add(standing, in_scope_from(value.file(db)), value.file(db), Candidate::Value(value));
    }
    for value in out_of_scope {
        add(Standing::PlainHaskell, Reach::Remote, value.file(db), Candidate::Value(value));
    }
    // Of the library's containers, Liquid Haskell's logic has only sets, so theirs wins a tie.
    if found.iter().filter(|candidate| candidate.rank.is_bundled).count() > 1 {
        let sets = db.library_file("Data.Set");
        if let Some(Entity::Value(of_sets)) =
            sets.and_then(|sets| module_entity(db, sets, Namespace::Term, &path.name))
        {
            found.sort_by_key(|candidate| candidate.meaning != Candidate::Value(of_sets));
        }
    }
    Meanings::new(found, |left, right| match (left, right) {
        (Candidate::Alias(left), Candidate::Alias(right)) => are_copies(db, file, *left, *right),
        _ => left == right,
    })
}

/// The fixity that the nearest `{-@ infix @-}` gives an operator.
pub(crate) fn logic_fixity(db: &dyn Db, file: SourceFile, name: &str) -> Option<Fixity> {
    visible_trees(db, file).iter().find_map(|tree| tree.logic.fixities.get(name).copied())
}

/// The names that the annotations visible from a module declare or lift, nearest first.
pub(crate) fn logic_names(
    db: &dyn Db,
    file: SourceFile,
) -> impl Iterator<Item = (&Name, AnnotationId)> {
    visible_trees(db, file).iter().flat_map(move |tree| {
        let is_named =
            move |id: &&AnnotationId| id.keyword(db).defines_name() || lifts(id.keyword(db));
        let named =
            tree.logic.annotations.iter().filter(is_named).map(move |&id| (id.name(db), id));
        let fields = tree.logic.fields.iter();
        named.chain(fields.filter_map(|(name, owners)| Some((name, *owners.first()?))))
    })
}

pub(crate) fn definition_of(db: &dyn Db, candidate: &Candidate) -> Definition {
    match candidate {
        Candidate::Measure(id) | Candidate::Alias(id) => Definition::Annotation(*id),
        Candidate::Value(id) => Definition::Value(*id),
        Candidate::Field(data, name) => match haskell_field(db, *data, name) {
            Some(field) => Definition::Value(field),
            None => Definition::Field(*data, name.clone()),
        },
    }
}

/// The Haskell field that a field of a refined data declaration stands for.
fn haskell_field(db: &dyn Db, data: AnnotationId, name: &str) -> Option<ValueId> {
    let Target::Type(record) = target(db, data)? else { return None };
    item_tree(db, record.file(db)).names.get(Namespace::Term, name).find_map(|member| match member
        .entity
    {
        Entity::Value(field) if field.kind(db) == ValueKind::Field(record) => Some(field),
        _ => None,
    })
}
