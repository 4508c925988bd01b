//! What a module exports, and finding the library's items by their original names.

use std::sync::Arc;

use super::header::{EntityEntry, Entry, header};
use super::items::item_tree;
use super::names::{Entity, Member, Names, Namespace, Path};
use super::scope::imports::scope;
use super::scope::{Coverage, Lookup, RealImport, Scope, ambiguous};
use crate::installed::built::declared_names;
use crate::{
    ClassId, Code, ConstructorId, Db, Location, Name, Problem, ProblemKind, SourceFile, TypeId,
    ValueId, ValueKind,
};

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Exports {
    pub(crate) names: Arc<Names>,
    pub(crate) coverage: Coverage,
    /// The real versions of the bundled modules that it exports whole.
    pub(crate) real_imports: Vec<RealImport>,
    /// What the names in the export list mean.
    pub(crate) mentions: Vec<(Location, Entity)>,
    pub(crate) problems: Vec<Problem>,
}

#[salsa::tracked]
pub(crate) fn exports(db: &dyn Db, file: SourceFile) -> Exports {
    if file.is_installed(db) {
        let names = Arc::new(crate::installed::exports::all(db, file));
        return Exports { names, ..Exports::empty() };
    }
    let mut exports = Exports::empty();
    let Some(entries) = &header(db, file).exports else {
        let tree = item_tree(db, file);
        let coverage = if tree.has_splices { Coverage::Open } else { Coverage::Complete };
        return Exports { names: declared_names(db, file).clone(), coverage, ..exports };
    };
    let scope = scope(db, file);
    for entry in entries {
        match entry {
            Entry::Entity(entry) => exports.add_entity(db, scope, entry),
            Entry::Module(location, name) => exports.add_module(scope, *location, name),
        }
    }
    exports
}

impl Exports {
    fn empty() -> Exports {
        Exports {
            names: Arc::default(),
            coverage: Coverage::Complete,
            real_imports: Vec::new(),
            mentions: Vec::new(),
            problems: Vec::new(),
        }
    }

    fn add_entity(&mut self, db: &dyn Db, scope: &Scope, entry: &EntityEntry) {
        let EntityEntry { location, namespace, ref path, .. } = *entry;
        let names = Arc::make_mut(&mut self.names);
        let lookup = scope.resolve(db, namespace, path);
        let Lookup::Found(member) = lookup else {
            self.problems.extend(match lookup {
                _ if Entity::builtin(db, namespace, &path.name).is_some() => return,
                Lookup::Ambiguous(all) => {
                    Some(ambiguous(db, location, ProblemKind::Name, path, &all))
                }
                Lookup::Absent => {
                    Some(scope.absent(location, ProblemKind::Name, namespace, path, [].into_iter()))
                }
                _ => None,
            });
            names.insert(path.name.clone(), Entity::Unknown(namespace).into());
            for (_, child) in &entry.children {
                names.insert(child.clone(), Entity::Unknown(Namespace::Term).into());
            }
            if entry.has_wildcard {
                self.coverage = Coverage::Open;
            }
            return;
        };
        names.insert(path.name.clone(), member);
        self.mentions.push((location, member.entity));
        let children = || scope.layers.iter().flat_map(|layer| layer.children(member.entity));
        if entry.has_wildcard {
            children().for_each(|(name, child)| names.insert(name.clone(), *child));
        }
        for (location, name) in &entry.children {
            if let Some((_, child)) = children().find(|(child, _)| child == name) {
                names.insert(name.clone(), *child);
                self.mentions.push((*location, child.entity));
                continue;
            }
            let lookup = scope.resolve(db, Namespace::Term, &Path::plain(name.clone()));
            // A pattern synonym may be bundled with any type.
            if let Lookup::Found(Member { entity: entity @ Entity::Value(value), .. }) = lookup
                && (name.starts_with(|first: char| first.is_uppercase() || first == ':')
                    || value.file(db).is_installed(db)
                    || item_tree(db, value.file(db)).items.synonym_fields.contains_key(&value))
            {
                names.insert(name.clone(), Member { entity, parent: Some(member.entity) });
                self.mentions.push((*location, entity));
                continue;
            }
            names.insert(name.clone(), Entity::Unknown(Namespace::Term).into());
            if lookup != Lookup::Unknown {
                let message = format!("`{name}` is not a constructor, field or method of `{path}`");
                let problem =
                    Problem::new(*location, ProblemKind::Name, Code::UnknownName, message);
                self.problems.push(problem);
            }
        }
    }

    /// `module M` exports what is in scope both as `x` and as `M.x`.
    fn add_module(&mut self, scope: &Scope, location: Location, qualifier: &Name) {
        let names = Arc::make_mut(&mut self.names);
        for layer in scope.layers_for(Some(qualifier)) {
            if !layer.is_qualified && self.coverage != Coverage::Open {
                self.coverage = match layer.coverage {
                    Coverage::Complete => self.coverage,
                    other => other,
                };
            }
            if !layer.is_qualified {
                self.real_imports.extend_from_slice(&layer.real_imports);
            }
            for (name, member) in layer.members() {
                let namespace = member.entity.namespace();
                let mut unqualified =
                    scope.layers_for(None).flat_map(|other| other.get(namespace, name));
                if !layer.is_qualified || unqualified.any(|other| other.entity == member.entity) {
                    names.insert(name.clone(), member);
                }
            }
        }
        if scope.layers_for(Some(qualifier)).next().is_none() {
            let message = format!("the module `{qualifier}` is exported but not imported");
            self.problems.push(Problem::new(
                location,
                ProblemKind::Name,
                Code::UnknownName,
                message,
            ));
        }
    }
}

/// Whether other modules can reach the value. Instance methods and default methods always count as
/// exported, as does everything in a module with no export list.
#[salsa::tracked(returns(copy))]
pub fn is_exported(db: &dyn Db, value: ValueId) -> bool {
    if value.file(db).is_installed(db) {
        return true;
    }
    let mut namesakes = exports(db, value.file(db)).names.get(Namespace::Term, value.name(db));
    matches!(
        value.kind(db),
        ValueKind::InstanceMethod(_) | ValueKind::DefaultMethod(_) | ValueKind::Matcher
    ) || namesakes.any(|member| member.entity == Entity::Value(value))
        || item_tree(db, value.file(db)).items.foreign_exports.contains(value.name(db))
}

/// What a module exports under a name, or else defines without exporting.
pub(crate) fn module_entity(
    db: &dyn Db,
    file: SourceFile,
    namespace: Namespace,
    name: &str,
) -> Option<Entity> {
    let exported = exports(db, file).names.first(namespace, name);
    exported.or_else(|| item_tree(db, file).names.first(namespace, name))
}

macro_rules! library_lookups {
    ($($visibility:vis $function:ident: $namespace:ident, $variant:ident($id:ty);)*) => {$(
        /// What the bundled `module` exports or defines under `name`, whatever is imported.
        $visibility fn $function(db: &dyn Db, module: &str, name: &str) -> Option<$id> {
            match module_entity(db, db.library_file(module)?, Namespace::$namespace, name)? {
                Entity::$variant(id) => Some(id),
                _ => None,
            }
        }
    )*};
}

library_lookups! {
    pub bundled_value: Term, Value(ValueId);
    pub(crate) bundled_constructor: Term, Constructor(ConstructorId);
    pub(crate) bundled_type: Type, Type(TypeId);
    pub(crate) bundled_class: Type, Class(ClassId);
}
