//! What a name in an annotation means.
//!
//! Haskell's scoping comes first. As in Liquid Haskell, the logic's names are visible through any
//! chain of imports, and a name may be qualified by the module that defines it.

use super::target::target;
use crate::module::exports::module_entity;
use crate::module::graph::visible_trees;
use crate::module::item_tree::ItemTree;
use crate::module::names::{Entity, Namespace, Path};
use crate::module::scope::{Lookup, scope};
use crate::suggestion::nearest;
use crate::{
    AnnotationId, Candidate, Db, Fixity, Flag, Keyword, Name, SourceFile, Target, ValueKind,
    module_name, visible_modules,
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
    match scope(db, file).lookup(namespace, path) {
        Lookup::Ambiguous(entities) => {
            let is_own = |it: &&Entity| it.definition().is_some_and(|it| it.file(db) == file);
            match entities.iter().find(is_own) {
                Some(&own) => Lookup::Found(own.into()),
                None => Lookup::Ambiguous(entities),
            }
        }
        Lookup::Found(member) => Lookup::Found(member),
        missing => match out_of_scope(db, file, namespace, path) {
            Some(entity) if entity.definition().is_some() => Lookup::Found(entity.into()),
            _ => missing,
        },
    }
}

/// Finds an item that the module's code could not name in this way.
fn out_of_scope(
    db: &dyn Db,
    file: SourceFile,
    namespace: Namespace,
    path: &Path,
) -> Option<Entity> {
    let (name, layers) = (&path.name, &scope(db, file).layers);
    let defined = |is_bundled: bool| {
        let trees = visible_trees(db, file).iter();
        let mut trees = trees.filter(|tree| tree.file.is_bundled(db) == is_bundled);
        trees.find_map(|tree| tree.names.first(namespace, name))
    };
    let bundled = |module: &str| module_entity(db, db.library_file(module)?, namespace, name);
    let Some(qualifier) = &path.qualifier else {
        let imported = layers.iter().find_map(|layer| layer.get(namespace, name).next());
        let entity = imported.map(|it| it.entity).or_else(|| defined(false));
        let entity = entity.or_else(|| bundled("Prelude"));
        return entity.or_else(|| defined(true).filter(|_| namespace == Namespace::Type));
    };
    let aliased = layers.iter().filter(|it| it.qualifier == *qualifier).filter_map(|it| it.file);
    let named = visible_modules(db, file).iter().copied();
    let mut modules = aliased.chain(named.filter(|&module| module_name(db, module) == qualifier));
    modules.find_map(|module| module_entity(db, module, namespace, name)).or_else(|| {
        is_library_qualifier(db, qualifier).then_some(())?;
        // The library's items are not all defined where GHC's are.
        let public = qualifier.replace(".Internal", "");
        let parent = public.rsplit_once('.').map_or("", |(parent, _)| parent);
        let modules = [qualifier, &*public, parent, "Prelude"];
        modules.into_iter().find_map(bundled).or_else(|| defined(true))
    })
}

fn is_library_qualifier(db: &dyn Db, qualifier: &str) -> bool {
    qualifier.contains('.') || db.library_file(qualifier).is_some()
}

/// The modules whose logical names a path may mean, nearest first.
fn logic_modules<'db>(db: &'db dyn Db, file: SourceFile, path: &Path) -> Vec<&'db ItemTree> {
    let declares = |tree: &&ItemTree| {
        tree.logic.by_name.contains_key(&path.name) || tree.logic.fields.contains_key(&path.name)
    };
    let mut trees: Vec<_> =
        visible_trees(db, file).iter().map(|it| &**it).filter(declares).collect();
    let Some(qualifier) = &path.qualifier else { return trees };
    let layers = scope(db, file).layers.iter();
    let layers = layers.filter(|it| it.qualifier == *qualifier || it.module == *qualifier);
    let imported: Vec<_> = layers.filter_map(|layer| layer.file).collect();
    let closeness = |tree: &ItemTree| {
        if module_name(db, tree.file) == qualifier || imported.contains(&tree.file) {
            Some(0)
        } else if imported.iter().any(|&it| visible_modules(db, it).contains(&tree.file)) {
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

/// The visible annotations with one of the keywords that declare or name `path`, nearest first.
pub(crate) fn declared(
    db: &dyn Db,
    file: SourceFile,
    path: &Path,
    keywords: &[Keyword],
) -> Vec<AnnotationId> {
    let namesakes =
        logic_modules(db, file, path).into_iter().flat_map(|it| it.logic.named(&path.name));
    namesakes.copied().filter(|id| keywords.contains(&id.keyword(db))).collect()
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

/// What a name in a term may mean, best first.
pub(crate) fn candidates(db: &dyn Db, file: SourceFile, path: &Path) -> Vec<Candidate> {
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
    let mut found = Vec::new();
    if in_scope.is_empty() {
        let lenient = values(haskell_name(db, file, Namespace::Term, path));
        match path.qualifier {
            Some(_) => in_scope.extend(lenient),
            None => {
                found.extend(lenient.map(|it| (Standing::PlainHaskell, 1, Candidate::Value(it))))
            }
        }
    }
    for (order, tree) in logic_modules(db, file, path).into_iter().enumerate() {
        let rank = if path.qualifier.is_some() { order } else { distance(db, file, tree.file) };
        for &id in tree.logic.named(&path.name) {
            let (standing, candidate) = match id.keyword(db) {
                Keyword::Measure | Keyword::ClassMeasure => {
                    (Standing::Logical, Candidate::Measure(id))
                }
                Keyword::TermAlias => (Standing::Logical, Candidate::Alias(id)),
                keyword if lifts(keyword) => match target(db, id) {
                    Some(Target::Value(value)) if in_scope.contains(&value) => {
                        (Standing::Logical, Candidate::Value(value))
                    }
                    // A qualifier that finds a value means that one, and not a namesake.
                    Some(Target::Value(value))
                        if path.qualifier.is_none() || in_scope.is_empty() =>
                    {
                        (Standing::LiftedOutOfScope, Candidate::Value(value))
                    }
                    _ => continue,
                },
                _ => continue,
            };
            found.push((standing, rank, candidate));
        }
        for &data in tree.logic.fields.get(&path.name).into_iter().flatten() {
            found.push((Standing::Logical, rank, Candidate::Field(data, path.name.clone())));
        }
    }
    for value in in_scope {
        let is_field = matches!(value.kind(db), ValueKind::Field(_));
        let standing = if is_field { Standing::Logical } else { Standing::PlainHaskell };
        let rank = if is_field { distance(db, file, value.file(db)) } else { 0 };
        found.push((standing, rank, Candidate::Value(value)));
    }
    found.sort_by_key(|(standing, rank, _)| (*standing, *rank));
    let unique: indexmap::IndexSet<_> = found.into_iter().map(|(_, _, it)| it).collect();
    unique.into_iter().collect()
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

/// The name nearest in spelling to an unresolved one, among those an annotation could use and `extra`.
pub fn similar_name(
    db: &dyn Db,
    annotation: AnnotationId,
    name: &str,
    extra: &[&str],
) -> Option<Name> {
    let (file, scope) = (annotation.file(db), scope(db, annotation.file(db)));
    let binders = crate::annotation(db, annotation).binders.values().map(|it| it.name.as_str());
    let logic = logic_names(db, file).map(|(name, _)| name.as_str());
    let haskell = scope.names(Namespace::Term, None).chain(scope.names(Namespace::Type, None));
    let is_capitalised = |name: &str| name.starts_with(char::is_uppercase);
    let all = binders.chain(logic).chain(haskell).chain(extra.iter().copied());
    nearest(name, all.filter(|it| is_capitalised(it) == is_capitalised(name))).map(Name::from)
}
