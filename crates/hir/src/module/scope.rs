//! The top-level names in scope in a module: its own, and those its imports bring.
//!
//! An import without a list shares the table of the module it imports, so a scope is cheap to make.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use syntax::hsc;

use super::boot::boot_exports;
use super::build::first_doubt;
use super::exports::exports;
use super::graph::{ImportTarget, cyclic_imports, import_targets};
use super::header::{EntityEntry, Entry, Import, header};
use super::item_tree::item_tree;
use super::names::{Entity, Member, Names, Namespace, Path};
use super::releases::release;
use crate::installed::built::declared_names;
use crate::installed::unbundled::RealImport;
use crate::suggestion::{MOST_CANDIDATES, nearest, with_suggestion};
use crate::{Absence, Code, Db, Location, Name, Problem, ProblemKind, SourceFile};

/// The bundled modules that have all the names of the real ones, besides Liquid Haskell's own.
const COMPLETE_MODULES: &[&str] = &[
    "Prelude",
    "Control.Monad",
    "Data.Char",
    "Data.Either",
    "Data.List",
    "Data.Maybe",
    "Data.Tuple",
];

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
    /// Where names are looked for that the bundled modules among its own lack.
    pub(crate) real_imports: Vec<RealImport>,
    names: Arc<Names>,
    former: Vec<Arc<Names>>,
    hidden: FxHashSet<Entity>,
}

/// Whether a layer may hold names that we do not know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Coverage {
    Complete,
    /// We have a description of the module, which may leave names out. No warning says so yet.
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
        let layers = self.layers_for(qualifier).filter(|it| it.names.count() <= MOST_CANDIDATES);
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
        let is_typo = similar.is_some_and(|it| strsim::osa_distance(it, &path.name) == 1);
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

fn undescribed(location: Location, name: &str, module: &str) -> Problem {
    let message = format!(
        "`{name}` is not in the checker's description of `{module}`, so what uses it is not checked"
    );
    Problem::unsupported(location, message)
}

#[salsa::tracked]
pub(crate) fn scope(db: &dyn Db, file: SourceFile) -> Scope {
    let _span = tracing::debug_span!("names").entered();
    let (header, tree) = (header(db, file), item_tree(db, file));
    let own = Layer {
        module: header.name.clone(),
        file: Some(file),
        qualifier: header.name.clone(),
        is_qualified: false,
        coverage: if tree.has_splices { Coverage::Open } else { Coverage::Complete },
        real_imports: Vec::new(),
        names: declared_names(db, file).clone(),
        former: Vec::new(),
        hidden: FxHashSet::default(),
    };
    let mut scope = Scope { layers: vec![own], mentions: Vec::new(), problems: Vec::new() };
    let (cyclic, mut reported) = (cyclic_imports(db, file), FxHashSet::default());
    for (import, target) in header.imports.iter().zip(import_targets(db, file)) {
        let is_cyclic = target.prerequisite(import).is_some_and(|file| cyclic.contains(&file));
        let mut layer = scope.whole_import(db, file, import, target, is_cyclic, &mut reported);
        let entries = import.entries.iter().flatten().filter_map(|entry| match entry {
            Entry::Entity(entry) => Some(entry),
            Entry::Module(..) => None,
        });
        if import.is_hiding {
            entries.for_each(|entry| scope.hide(&mut layer, entry));
        } else if import.entries.is_some() {
            let is_described = target.module.is_none_or(|module| module.is_bundled(db));
            scope.restrict(db, &mut layer, entries, is_described);
        }
        scope.layers.push(layer);
    }
    scope
}

impl Scope {
    /// `reported` holds the messages so far about modules that cannot be had.
    fn whole_import(
        &mut self,
        db: &dyn Db,
        importer: SourceFile,
        import: &Import,
        target: &ImportTarget,
        is_cyclic: bool,
        reported: &mut FxHashSet<String>,
    ) -> Layer {
        let module = &import.module;
        let mut layer = Layer {
            module: module.clone(),
            file: target.supplier().filter(|_| !is_cyclic && target.prerequisite(import).is_some()),
            qualifier: import.qualifier.clone(),
            is_qualified: import.is_qualified,
            coverage: Coverage::Open,
            real_imports: Vec::new(),
            names: Arc::default(),
            former: Vec::new(),
            hidden: FxHashSet::default(),
        };
        let warning = |message: String| {
            let message = format!("{message}, so what needs it is not checked");
            Problem::new(import.location, ProblemKind::Unsupported, Code::UnresolvedImport, message)
        };
        let Some(file) = layer.file else {
            let problem = if let Some(doubt) = target.opaque.and_then(|file| first_doubt(db, file))
            {
                warning(format!("the code of `{module}` is not known"))
                    .with_related(doubt.location, &doubt.message)
            } else if target.is_ambiguous {
                let message = format!("the module `{module}` is in more than one package");
                Problem::new(import.location, ProblemKind::Name, Code::AmbiguousName, message)
            } else if is_cyclic {
                let message =
                    format!("`{module}` imports this module in turn, which makes a cycle");
                Problem::new(import.location, ProblemKind::Name, Code::ImportCycle, message)
            } else if import.is_source && target.module.is_some() {
                warning(format!(
                    "the boot file of `{module}` was not found, or its code is not known"
                ))
            } else if let Some(Absence::Unavailable { cause, advice }) = &target.absence {
                let mut problem = warning(cause.clone());
                problem.message = format!("{}; {advice}", problem.message);
                problem
            } else {
                warning(format!("the module `{module}` was not found"))
            };
            if reported.insert(problem.message.clone()) {
                self.problems.push(problem);
            }
            return layer;
        };
        if let Some(package) = &target.undeclared {
            let message = format!(
                "the module `{module}` is read from a package that this component does not depend \
                 on; add `{package}` to `build-depends`"
            );
            let (kind, code) = (ProblemKind::Ignored, Code::UnresolvedImport);
            self.problems.push(Problem::new(import.location, kind, code, message));
        }
        let exports = exports(db, target.boot.unwrap_or(file));
        layer.names = exports.names.clone();
        if let Some(boot) = target.boot {
            let declared = boot_exports(db, boot, file);
            layer.names = declared.names.clone();
            self.problems.extend(declared.mismatches.iter().map(|(name, mismatch)| {
                warning(format!("`{name}` in the boot file of `{module}` {mismatch}"))
            }));
            if !crate::annotations(db, boot).is_empty() {
                let message =
                    format!("the annotations in the boot file of `{module}` have no effect");
                let (kind, code) = (ProblemKind::Ignored, Code::IgnoredAnnotation);
                self.problems.push(Problem::new(import.location, kind, code, message));
            }
        }
        if import.is_implicit && module == hsc::SUPPORT_MODULE {
            let unknown = Entity::Unknown(Namespace::Type).into();
            Arc::make_mut(&mut layer.names).insert(hsc::UNKNOWN_TYPE.into(), unknown);
        }
        if let Some(release) = release(db, import.location.item.file(db), file) {
            (layer.names, layer.former) = (release.names.clone(), vec![release.fallback.clone()]);
        }
        let is_complete = COMPLETE_MODULES.contains(&module.as_str())
            || module.starts_with("Language.Haskell.Liquid.")
            || !file.is_bundled(db);
        layer.coverage = match exports.coverage {
            _ if target.module.is_none() || !is_complete => Coverage::Partial,
            _ if file.is_bundled(db) => Coverage::Complete,
            coverage => coverage,
        };
        layer.real_imports.clone_from(&exports.real_imports);
        if !is_complete && !importer.is_bundled(db) {
            layer
                .real_imports
                .push(RealImport::whole(importer, crate::module_name(db, file).clone()));
        }
        if layer.coverage == Coverage::Open {
            self.problems.push(warning(format!("some of what `{module}` exports is unknown")));
        }
        layer
    }

    fn hide(&mut self, layer: &mut Layer, entry: &EntityEntry) {
        let names = layer.names.clone();
        let listed = entry.children.iter().map(|(_, name)| name).chain([&entry.path.name]);
        layer.real_imports.iter_mut().for_each(|real| real.hidden.extend(listed.clone().cloned()));
        // Here a bare capitalised name means the constructor as well as the type.
        let is_bare = !entry.has_wildcard && entry.children.is_empty();
        let constructors = names.get(Namespace::Term, &entry.path.name).filter(|_| is_bare);
        let former = layer.get_former(entry.namespace, &entry.path.name);
        for member in names.get(entry.namespace, &entry.path.name).chain(constructors).chain(former)
        {
            layer.hidden.insert(member.entity);
            self.mentions.push((entry.location, member.entity));
            for (name, child) in names.children(member.entity) {
                if entry.has_wildcard || entry.children.iter().any(|(_, listed)| listed == name) {
                    layer.hidden.insert(child.entity);
                }
            }
        }
    }

    /// Narrows a layer to an import list. `is_described` says that the module is not the real one.
    fn restrict<'a>(
        &mut self,
        db: &dyn Db,
        layer: &mut Layer,
        entries: impl Iterator<Item = &'a EntityEntry>,
        is_described: bool,
    ) {
        let mut names = Names::default();
        let (mut coverage, mut parents) = (Coverage::Complete, Vec::new());
        for entry in entries {
            let wanted = (entry.location, entry.namespace, &entry.path.name);
            let Some(parent) = self.select(db, layer, wanted, is_described, &mut names) else {
                if entry.has_wildcard {
                    coverage = Coverage::Open;
                }
                for (_, child) in &entry.children {
                    names.insert(child.clone(), Entity::Unknown(Namespace::Term).into());
                }
                continue;
            };
            let children = layer.names.children(parent);
            if entry.has_wildcard {
                parents.push(entry.path.name.clone());
                children.iter().for_each(|(name, child)| names.insert(name.clone(), *child));
                if coverage == Coverage::Complete && layer.coverage == Coverage::Partial {
                    coverage = Coverage::Partial;
                }
            }
            for (location, name) in &entry.children {
                let child = children.iter().find(|(child, _)| child == name);
                let namespace = child.map_or(Namespace::Term, |(_, it)| it.entity.namespace());
                self.select(db, layer, (*location, namespace, name), is_described, &mut names);
            }
        }
        layer.names = Arc::new(names);
        layer.former.clear();
        layer.real_imports.retain_mut(|real| {
            let taken = real.parents.get_or_insert_with(|| parents.clone());
            taken.retain(|parent| parents.contains(parent));
            !taken.is_empty()
        });
        layer.coverage = coverage;
    }

    /// Copies one name of a layer to `names`, as an unknown one if the layer lacks it.
    fn select(
        &mut self,
        db: &dyn Db,
        layer: &Layer,
        (location, namespace, name): (Location, Namespace, &Name),
        is_described: bool,
        names: &mut Names,
    ) -> Option<Entity> {
        layer.get(namespace, name).for_each(|member| names.insert(name.clone(), member));
        if let Some(entity) = layer.names.first(namespace, name) {
            self.mentions.push((location, entity));
            return Some(entity).filter(|entity| !matches!(entity, Entity::Unknown(_)));
        }
        let real = || {
            let found = layer.real_imports.iter().find_map(|real| real.find(db, namespace, name));
            found.filter(|member| !matches!(member.entity, Entity::Unknown(_)))
        };
        if let Some(member) = layer.get_former(namespace, name).or_else(real) {
            names.insert(name.clone(), member);
            self.mentions.push((location, member.entity));
            return Some(member.entity);
        }
        names.insert(name.clone(), Entity::Unknown(namespace).into());
        if layer.coverage == Coverage::Partial || (is_described && layer.file.is_some()) {
            self.problems.push(undescribed(location, name, &layer.module));
        } else if layer.coverage == Coverage::Complete {
            let similar = nearest(name, layer.members().map(|(name, _)| name.as_str()));
            let message = format!("`{}` does not export `{name}`", layer.module);
            let message = with_suggestion(message, similar);
            self.problems.push(Problem::new(
                location,
                ProblemKind::Name,
                Code::UnknownName,
                message,
            ));
        }
        None
    }
}
