//! What an installed module exports. Each entry of its export list is spelled with its definer.

use rustc_hash::FxHashMap;

use super::original;
use crate::module::header::{EntityEntry, Entry, header};
use crate::module::names::{Entity, Member, Names, Namespace, Path};
use crate::{Db, Name, SourceFile};

/// This reads the module of each export.
pub(crate) fn all(db: &dyn Db, file: SourceFile) -> Names {
    let mut names = Names::default();
    for entry in entries(db, file) {
        let parents = meanings(db, file, entry);
        parents.iter().for_each(|parent| names.insert(entry.path.name.clone(), *parent));
        for (_, name) in &entry.children {
            let parent = parents.first().map(|parent| parent.entity);
            let children = child(db, file, entry, name).into_iter();
            children.for_each(|child| names.insert(name.clone(), Member { parent, ..child }));
        }
    }
    names
}

/// One export, which reads no module but its own. `under` narrows it to the members of some types.
pub(super) fn find(
    db: &dyn Db,
    file: SourceFile,
    namespace: Namespace,
    name: &Name,
    under: Option<&[Name]>,
) -> Option<Member> {
    let found = mentioning(db, file, name).flat_map(|entry| {
        let is_listed = entry.path.name == *name && under.is_none();
        let is_child = entry.children.iter().any(|(_, child)| child == name)
            && under.is_none_or(|parents| parents.contains(&entry.path.name));
        let listed = is_listed.then(|| meanings(db, file, entry));
        listed.into_iter().chain(is_child.then(|| child(db, file, entry, name))).flatten()
    });
    found.into_iter().find(|member| member.entity.namespace() == namespace)
}

/// The entries that list the name, as a member or by itself.
pub(super) fn mentioning<'db>(
    db: &'db dyn Db,
    file: SourceFile,
    name: &Name,
) -> impl Iterator<Item = &'db EntityEntry> + use<'db> {
    let all = header(db, file).exports.as_deref().unwrap_or_default();
    let positions = positions(db, file).get(name).into_iter().flatten();
    positions.filter_map(|&position| entity_entry(all.get(position)?))
}

#[salsa::tracked]
fn positions(db: &dyn Db, file: SourceFile) -> FxHashMap<Name, Vec<usize>> {
    let mut positions = FxHashMap::<_, Vec<_>>::default();
    for (position, entry) in header(db, file).exports.iter().flatten().enumerate() {
        let Some(entry) = entity_entry(entry) else { continue };
        for name in entry.children.iter().map(|(_, child)| child).chain([&entry.path.name]) {
            positions.entry(name.clone()).or_default().push(position);
        }
    }
    positions
}

fn entries(db: &dyn Db, file: SourceFile) -> impl Iterator<Item = &EntityEntry> {
    header(db, file).exports.iter().flatten().filter_map(entity_entry)
}

fn entity_entry(entry: &Entry) -> Option<&EntityEntry> {
    match entry {
        Entry::Entity(entry) => Some(entry),
        Entry::Module(..) => None,
    }
}

/// All that an entry may mean. In GHC's export list, `P` may be a type or a pattern synonym, and
/// `(+)` a type operator or a function.
fn meanings(db: &dyn Db, file: SourceFile, entry: &EntityEntry) -> Vec<Member> {
    let name = &entry.path.name;
    let is_constructor = name.starts_with(|first: char| first.is_uppercase() || first == ':');
    let is_variable = name.starts_with(|first: char| first.is_lowercase() || first == '_');
    let namespaces: &[Namespace] = match entry.namespace {
        Namespace::Term if is_constructor || is_variable => &[Namespace::Term],
        Namespace::Type if !entry.children.is_empty() => &[Namespace::Type],
        _ => &[Namespace::Type, Namespace::Term],
    };
    let mut found = resolved(db, file, namespaces, &entry.path);
    let is_data_constructor = |member: &Member| matches!(member.entity, Entity::Constructor(_));
    found.retain(|member| entry.namespace == Namespace::Term || !is_data_constructor(member));
    found
}

/// Resolves a member of `T (..)`. If another module than that of `T` defines it, as with a bundled
/// pattern synonym, a separate entry of the list names that module.
fn child(db: &dyn Db, file: SourceFile, parent: &EntityEntry, name: &Name) -> Vec<Member> {
    let names_child =
        |entry: &&EntityEntry| entry.path.name == *name && entry.namespace == Namespace::Term;
    let beside = Path { qualifier: parent.path.qualifier.clone(), name: name.clone() };
    let path = mentioning(db, file, name).find(names_child).map_or(&beside, |entry| &entry.path);
    // Only a class has types among its members.
    let is_class = || {
        let found = original(db, file, Namespace::Type, &parent.path);
        found.is_some_and(|parent| matches!(parent.entity, Entity::Class(_)))
    };
    let is_type = name.starts_with(char::is_uppercase) && is_class();
    resolved(db, file, &[if is_type { Namespace::Type } else { Namespace::Term }], path)
}

/// What the name means in any of the namespaces. If nothing, it is unknown in each.
fn resolved(db: &dyn Db, file: SourceFile, namespaces: &[Namespace], path: &Path) -> Vec<Member> {
    let meaning = |&namespace: &Namespace| {
        let builtin = Entity::builtin(db, namespace, &path.name).map(Member::from);
        builtin.or_else(|| original(db, file, namespace, path))
    };
    let found: Vec<_> = namespaces.iter().filter_map(meaning).collect();
    let unknown = namespaces.iter().map(|&namespace| Entity::Unknown(namespace).into());
    if found.is_empty() { unknown.collect() } else { found }
}
