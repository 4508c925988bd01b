//! The units that one project can use, and which of them a module name means.

use std::collections::{HashMap, HashSet, VecDeque};
use std::sync::Arc;

use hir::{Absence, PackageDependency, PackageScope};

use crate::compiler::Compiler;
use crate::databases::Databases;
use crate::unit::{Unit, Units, version};

/// A unit, and the name that a module has there.
pub(crate) type Found = (Arc<Unit>, String);

pub(crate) struct Environment {
    pub(crate) compiler: Arc<Compiler>,
    scope: PackageScope,
    databases: Databases,
    /// The preferred ones are last.
    units: Vec<Arc<Unit>>,
    by_id: HashMap<String, Arc<Unit>>,
}

impl Environment {
    pub(crate) fn load(compiler: Arc<Compiler>, scope: PackageScope, read: &Units) -> Environment {
        let _span = tracing::debug_span!("packages").entered();
        let databases = Databases::find(&compiler, &scope);
        let mut units: Vec<_> =
            databases.descriptions().iter().filter_map(|file| read.get(file)).collect();
        let mut by_id: HashMap<_, _> =
            units.iter().map(|unit| (unit.id.clone(), unit.clone())).collect();
        let mut pending = units.clone();
        while let Some(unit) = pending.pop() {
            for id in &unit.dependencies {
                let stored = (!by_id.contains_key(id)).then(|| read.get(&databases.stored(id)?));
                if let Some(dependency) = stored.flatten() {
                    by_id.insert(id.clone(), dependency.clone());
                    pending.push(dependency);
                }
            }
        }
        units.sort_by_cached_key(|unit| {
            (databases.chosen.contains(&unit.id), version(&unit.version))
        });
        Environment { compiler, scope, databases, units, by_id }
    }

    pub(crate) fn is_stale(&self) -> bool {
        Databases::find(&self.compiler, &self.scope) != self.databases
    }

    /// What an import in a source file means.
    pub(crate) fn imported(
        &self,
        name: &str,
        package: Option<&str>,
        dependencies: Option<&[PackageDependency]>,
    ) -> Result<Found, Absence> {
        let is_visible = |unit: &Unit| match dependencies {
            _ if package.is_some_and(|package| package != unit.name) => false,
            Some(dependencies) => {
                dependencies.iter().any(|dependency| dependency.name == unit.name)
            }
            None => unit.is_exposed || self.databases.chosen.contains(&unit.id),
        };
        let found = self.best(name, dependencies, is_visible);
        found.ok_or_else(|| self.absence(name, package, dependencies))
    }

    /// The real version of a bundled module, which needs no entry in `build-depends` either.
    pub(crate) fn real(
        &self,
        name: &str,
        dependencies: Option<&[PackageDependency]>,
    ) -> Option<Found> {
        self.best(name, dependencies, |unit| hir::is_bundled_package(&unit.name))
    }

    /// A module of one of the project's own packages: as it was built in place, or else in an
    /// installed copy of the same version.
    pub(crate) fn built(&self, package: &str, number: &[u64], name: &str) -> Option<Found> {
        let has_module = |unit: &&Arc<Unit>| {
            unit.name == package
                && version(&unit.version).as_deref() == Some(number)
                && (unit.exposed_modules.get(name) == Some(&None)
                    || unit.hidden_modules.contains(name))
        };
        self.units.iter().rfind(has_module).map(|unit| (unit.clone(), name.to_owned()))
    }

    /// A unit within the project's bounds goes before any other. Without `build-depends`, one that
    /// comes with the compiler goes before another package with a module of the same name.
    fn best(
        &self,
        name: &str,
        dependencies: Option<&[PackageDependency]>,
        is_visible: impl Fn(&Unit) -> bool,
    ) -> Option<Found> {
        let is_admitted = |unit: &Unit| {
            let number = version(&unit.version).unwrap_or_default();
            dependencies.into_iter().flatten().any(|PackageDependency { name, versions }| {
                *name == unit.name
                    && versions.least <= number
                    && versions.beyond.as_ref().is_none_or(|beyond| number < *beyond)
            })
        };
        let offering = self
            .units
            .iter()
            .filter(|unit| unit.exposed_modules.contains_key(name) && is_visible(unit));
        let unit =
            offering.max_by_key(|unit| (is_admitted(unit), hir::is_bundled_package(&unit.name)))?;
        self.exposed_by(unit, name)
    }

    fn exposed_by(&self, unit: &Arc<Unit>, name: &str) -> Option<Found> {
        match unit.exposed_modules.get(name)? {
            Some((id, original)) => Some((self.by_id.get(id)?.clone(), original.clone())),
            None => Some((unit.clone(), name.to_owned())),
        }
    }

    /// The module that an interface of `unit` calls `name`. GHC prints no package with a name, so it
    /// is the nearest among the dependencies.
    pub(crate) fn seen_from(&self, unit: &Arc<Unit>, name: &str) -> Option<Found> {
        let (mut pending, mut seen) = (VecDeque::from([unit]), HashSet::from([&unit.id]));
        let (mut hidden, mut reexported) = (None, None);
        while let Some(next) = pending.pop_front() {
            match next.exposed_modules.get(name) {
                Some(None) => return Some((next.clone(), name.to_owned())),
                Some(Some(_)) => reexported = reexported.or_else(|| self.exposed_by(next, name)),
                None if !next.hidden_modules.contains(name) => {}
                None if next.id == unit.id => return Some((next.clone(), name.to_owned())),
                None => hidden = hidden.or_else(|| Some((next.clone(), name.to_owned()))),
            }
            let unseen = next.dependencies.iter().filter(|id| seen.insert(id));
            pending.extend(unseen.filter_map(|id| self.by_id.get(id)));
        }
        reexported.or(hidden)
    }

    /// The module of this name that a direct dependency of `unit` exposes, if just one does.
    pub(crate) fn in_dependency(&self, unit: &Unit, name: &str) -> Option<Found> {
        let dependencies = unit.dependencies.iter().filter_map(|id| self.by_id.get(id));
        let mut found = dependencies.filter_map(|dependency| self.exposed_by(dependency, name));
        found.next().filter(|_| found.next().is_none())
    }

    /// Why an import was not found. The cause names the module only if an unlisted package has it,
    /// so that all imports from unbuilt packages share one warning.
    fn absence(
        &self,
        name: &str,
        package: Option<&str>,
        dependencies: Option<&[PackageDependency]>,
    ) -> Absence {
        let Some(dependencies) = dependencies else { return Absence::NotFound };
        let is_missing = |package: &&String| {
            !package.starts_with("liquid") && self.units.iter().all(|unit| unit.name != **package)
        };
        let missing = dependencies.iter().map(|dependency| &dependency.name).filter(is_missing);
        let missing: Vec<_> = missing.map(|package| format!("`{package}`")).collect();
        let tool = if self.databases.is_stack { "stack" } else { "cabal" };
        let build = format!("run `{tool} build --only-dependencies`");
        let is_listed =
            |unit: &Unit| dependencies.iter().any(|dependency| dependency.name == unit.name);
        let offering = || self.units.iter().filter(|unit| unit.exposed_modules.contains_key(name));
        if let Some(unit) = offering().rfind(|unit| !is_listed(unit)) {
            // The interface of one of the project's own packages would lack its annotations.
            let is_of_project = |unit: &Unit| {
                unit.interface_file(name).is_some_and(|file| file.starts_with(&self.scope.folder))
            };
            if missing.is_empty()
                && package.is_none_or(|package| package == unit.name)
                && offering().all(|other| other.name == unit.name && !is_of_project(other))
            {
                return Absence::Undeclared { package: unit.name.clone(), module: name.into() };
            }
            let cause = format!(
                "the module `{name}` is in a package that this component does not depend on"
            );
            let add = format!("add `{}` to `build-depends`", unit.name);
            // A package that is not built may have a module of the same name.
            let advice = match missing.is_empty() {
                true => add,
                false => {
                    format!("{add}, or {build} if it is meant to be from {}", missing.join(" or "))
                }
            };
            return Absence::Unavailable { cause, advice };
        }
        let number = &self.compiler.version;
        let cause = match &missing[..] {
            [] => return Absence::NotFound,
            [only] => format!("the package {only} is not built for GHC {number}"),
            all => format!("the packages {} are not built for GHC {number}", all.join(", ")),
        };
        Absence::Unavailable { cause, advice: build }
    }
}
