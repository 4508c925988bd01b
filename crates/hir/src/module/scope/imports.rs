//! Builds a module's scope from its own declarations and its imports.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use syntax::hsc;

use super::{Coverage, Layer, RealImport, Scope};
use crate::installed::built::declared_names;
use crate::module::boot::boot_exports;
use crate::module::collect::collect;
use crate::module::exports::exports;
use crate::module::graph::{ImportTarget, cyclic_imports, import_targets};
use crate::module::header::{EntityEntry, Entry, Import, header};
use crate::module::items::item_tree;
use crate::module::names::{Entity, Names, Namespace};
use crate::module::releases::release;
use crate::suggestion::{nearest, with_suggestion};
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

#[salsa::tracked]
pub(crate) fn scope(db: &dyn Db, file: SourceFile) -> Scope {
    let _span = tracing::debug_span!("names").entered();
    let (header, tree) = (header(db, file), item_tree(db, file));
    let top_level = Layer {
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
    let mut scope = Scope { layers: vec![top_level], mentions: Vec::new(), problems: Vec::new() };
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
                let namespace =
                    child.map_or(Namespace::Term, |(_, member)| member.entity.namespace());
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

fn undescribed(location: Location, name: &str, module: &str) -> Problem {
    let message = format!(
        "`{name}` is not in the checker's description of `{module}`, so what uses it is not checked"
    );
    Problem::unsupported(location, message)
}

/// The first reason why a file is in doubt. A separate query, so that an edit reruns importers only
/// if the reason changes.
#[salsa::tracked(returns(as_ref))]
pub(crate) fn first_doubt(db: &dyn Db, file: SourceFile) -> Option<Problem> {
    collect(db, file).doubts.first().cloned()
}
