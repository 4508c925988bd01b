//! The top-level names in scope in a module: its own, and those its imports bring.
//!
//! An import without a list shares the table of the module it imports, so a scope is cheap to make.

pub(crate) mod imports;

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::fields::is_hidden_field;
use super::names::{Entity, Member, Names, Namespace, Path};
use crate::suggestion::{MOST_CANDIDATES, nearest, with_suggestion};
use crate::{Code, Db, Location, Name, Problem, ProblemKind, SourceFile};

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Scope {
    /// The module's own definitions, then one for each import.
    pub(crate) layers: Vec<Layer>,
    /// What the names in import lists mean.
    pub(crate) mentions: Vec<(Location, Entity)>,
    pub(crate) problems: Vec<Problem>,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Layer {
    pub(crate) module: Name,
    pub(crate) file: Option<SourceFile>,
    pub(crate) qualifier: Name,
    pub(crate) is_qualified: bool,
    pub(crate) coverage: Coverage,
    /// The installed modules to search for a name that a bundled module of this layer lacks.
    pub(crate) real_imports: Vec<RealImport>,
    names: Arc<Names>,
    former: Vec<Arc<Names>>,
    hidden: FxHashSet<Entity>,
}

/// Whether a layer may hold names that we do not know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Coverage {
    Complete,
    /// The module is a bundled or assumed stand-in, which may lack names of the real one. No
    /// warning has been given.
    Partial,
    /// It has unknown names, and a warning says so.
    Open,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Lookup {
    Found(Member),
    Ambiguous(Vec<Entity>),
    /// Not found, but it may come from an unresolved import or a splice.
    Unknown,
    Absent,
}

impl Layer {
    pub(crate) fn members(&self) -> impl Iterator<Item = (&Name, Member)> {
        self.names.iter().filter(|(_, member)| !self.hidden.contains(&member.entity))
    }

    pub(crate) fn get(&self, namespace: Namespace, name: &str) -> impl Iterator<Item = Member> {
        self.names.get(namespace, name).filter(|member| !self.hidden.contains(&member.entity))
    }

    fn get_former(&self, namespace: Namespace, name: &str) -> Option<Member> {
        let mut members = self.former.iter().flat_map(|names| names.get(namespace, name));
        members.find(|member| !self.hidden.contains(&member.entity))
    }

    pub(crate) fn children(&self, parent: Entity) -> impl Iterator<Item = &(Name, Member)> {
        let children = self.names.children(parent).iter();
        children.filter(|(_, member)| !self.hidden.contains(&member.entity))
    }
}

impl Scope {
    /// The layers that a name with this qualifier can come from.
    pub(crate) fn layers_for(&self, qualifier: Option<&Name>) -> impl Iterator<Item = &Layer> {
        self.layers.iter().filter(move |layer| match qualifier {
            Some(qualifier) => layer.qualifier == *qualifier,
            None => !layer.is_qualified,
        })
    }

    pub(crate) fn lookup(&self, namespace: Namespace, path: &Path) -> Lookup {
        let mut found: Vec<Member> = Vec::new();
        let mut is_unknown = false;
        for layer in self.layers_for(path.qualifier.as_ref()) {
            is_unknown |= layer.coverage == Coverage::Open;
            for member in layer.get(namespace, &path.name) {
                if matches!(member.entity, Entity::Unknown(_)) {
                    is_unknown = true;
                } else if found.iter().all(|other| other.entity != member.entity) {
                    found.push(member);
                }
            }
        }
        match found[..] {
            [] if is_unknown => Lookup::Unknown,
            [] => {
                let mut layers = self.layers_for(path.qualifier.as_ref());
                layers
                    .find_map(|layer| layer.get_former(namespace, &path.name))
                    .map_or(Lookup::Absent, Lookup::Found)
            }
            [member] => Lookup::Found(member),
            _ => Lookup::Ambiguous(found.iter().map(|member| member.entity).collect()),
        }
    }

    /// The names in scope under a qualifier, without it, that may be suggested for a misspelt one.
    pub(crate) fn suggestions(
        &self,
        namespace: Namespace,
        qualifier: Option<&Name>,
    ) -> impl Iterator<Item = &str> {
        let layers =
            self.layers_for(qualifier).filter(|layer| layer.names.count() <= MOST_CANDIDATES);
        let members = layers.flat_map(Layer::members);
        let members = members.filter(move |(_, member)| member.entity.namespace() == namespace);
        members.map(|(name, _)| name.as_str())
    }

    pub(crate) fn has_unknown_items(&self) -> bool {
        self.layers.iter().any(|layer| layer.file.is_none() || layer.coverage == Coverage::Open)
    }

    /// The problem of a name that is not in scope. `nearby` holds further names to suggest.
    pub(crate) fn absent<'a>(
        &'a self,
        location: Location,
        kind: ProblemKind,
        namespace: Namespace,
        path: &'a Path,
        nearby: impl Iterator<Item = &'a str>,
    ) -> Problem {
        let qualifier = path.qualifier.as_ref();
        let similar = nearest(&path.name, nearby.chain(self.suggestions(namespace, qualifier)));
        let is_typo = similar.is_some_and(|similar| strsim::osa_distance(similar, &path.name) == 1);
        let partial = self.layers_for(qualifier).find(|layer| layer.coverage == Coverage::Partial);
        if let Some(layer) = partial.filter(|_| !is_typo) {
            let message = format!(
                "`{path}` was not found, so what uses it is not checked; it may be missing from \
                 the checker's description of an import, such as `{}`",
                layer.module
            );
            return Problem::unsupported(location, message);
        }
        let qualified = self.layers.iter().find_map(|layer| {
            layer.get(namespace, &path.name).next()?;
            Some(Path { qualifier: Some(layer.qualifier.clone()), ..path.clone() }.to_name())
        });
        let similar = similar.map(|name| Path { name: name.into(), ..path.clone() }.to_name());
        let message = format!("`{path}` is not in scope");
        let message = with_suggestion(message, qualified.or(similar).as_deref());
        Problem::new(location, kind, Code::UnknownName, message)
    }
}

pub(crate) fn ambiguous(
    db: &dyn Db,
    location: Location,
    kind: ProblemKind,
    path: &Path,
    entities: &[Entity],
) -> Problem {
    let homes = entities.iter().filter_map(|entity| Some(entity.definition()?.file(db)));
    Problem::new(location, kind, Code::AmbiguousName, ambiguity(db, path, homes))
}

pub(crate) fn ambiguity(
    db: &dyn Db,
    path: &Path,
    homes: impl IntoIterator<Item = SourceFile>,
) -> String {
    let mut homes: Vec<_> =
        homes.into_iter().map(|home| format!("`{}`", crate::module_name(db, home))).collect();
    homes.sort();
    format!("`{path}` is ambiguous: it is defined in {}", homes.join(" and in "))
}

impl Lookup {
    /// Resolves an ambiguity between one variable and fields that make no functions.
    pub(crate) fn without_hidden_fields(self, db: &dyn Db) -> Self {
        let Self::Ambiguous(entities) = &self else { return self };
        let mut others = entities.iter().filter(|&&entity| !is_hidden_field(db, entity));
        match (others.next(), others.next()) {
            (Some(&only), None) => Self::Found(only.into()),
            _ => self,
        }
    }
}

/// The real module behind an import of a bundled one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct RealImport {
    pub(crate) importer: SourceFile,
    pub(crate) module: Name,
    pub(crate) hidden: Vec<Name>,
    /// If there is an import list, the types and classes that it takes with all their members.
    pub(crate) parents: Option<Vec<Name>>,
}

impl RealImport {
    pub(crate) fn whole(importer: SourceFile, module: Name) -> RealImport {
        RealImport { importer, module, hidden: Vec::new(), parents: None }
    }
}
