//! Which modules of the project's packages a component can import, and under which names.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use ide::PackageModule;

use super::component::{Component, Kind, Package};
use super::dependency::{Renaming, View};
use super::generated;

/// For each name that can be imported, the modules that it may mean.
pub(super) type Offers = BTreeMap<String, Vec<PackageModule>>;

/// The positions of a package and of one of its components.
pub(super) type Place = (usize, usize);

/// Remembers what it has worked out about the packages of one build.
#[derive(Default)]
pub(super) struct Imports {
    declared: HashMap<Place, Arc<Offers>>,
    exposed: HashMap<Place, Arc<Offers>>,
    lenient: HashMap<(usize, Option<usize>), Arc<Offers>>,
}

impl Imports {
    /// What the component's `build-depends` and `mixins` give it.
    pub(super) fn declared(&mut self, packages: &[Package], place: Place) -> Arc<Offers> {
        if let Some(known) = self.declared.get(&place) {
            return known.clone();
        }
        // This empty entry ends the recursion when libraries re-export from each other.
        self.declared.insert(place, Arc::default());
        let component = &packages[place.0].components[place.1];
        let mut offers = generated_offers(&packages[place.0]);
        for dependency in &component.dependencies {
            for library in &dependency.libraries {
                let mixins = component.mixins.iter();
                let mixins = mixins.filter(|mixin| {
                    mixin.package == dependency.package && mixin.library == *library
                });
                let mut views: Vec<_> = mixins.map(|mixin| mixin.view.clone()).collect();
                if views.is_empty() {
                    views.push(View::Hiding(Vec::new()));
                }
                let found = find_library(packages, place.0, &dependency.package, library);
                let exposed = found.map(|library| self.exposed(packages, library));
                for view in &views {
                    match &exposed {
                        Some(exposed) => add_local(&mut offers, exposed, view),
                        None => add_external(&mut offers, &dependency.package, view),
                    }
                }
            }
        }
        self.declared.entry(place).insert_entry(Arc::new(offers)).get().clone()
    }

    /// For a file whose dependencies nobody has written down: also every module of the package's
    /// libraries, and then of the project's.
    pub(super) fn lenient(
        &mut self,
        packages: &[Package],
        home: usize,
        component: Option<usize>,
    ) -> Arc<Offers> {
        if let Some(known) = self.lenient.get(&(home, component)) {
            return known.clone();
        }
        let mut offers = match component {
            Some(component) => Offers::clone(&self.declared(packages, (home, component))),
            None => generated_offers(&packages[home]),
        };
        for is_home in [true, false] {
            let mut more = Offers::new();
            for (index, package) in
                packages.iter().enumerate().filter(|(index, _)| (*index == home) == is_home)
            {
                for (position, library) in package.components.iter().enumerate() {
                    if library.kind == Kind::Library && (index, Some(position)) != (home, component)
                    {
                        for name in library.modules_on_disk() {
                            add(&mut more, &name, &[module_of(package, library, &name)]);
                        }
                    }
                }
            }
            more.append(&mut offers);
            offers = more;
        }
        self.lenient.entry((home, component)).or_insert(Arc::new(offers)).clone()
    }

    fn exposed(&mut self, packages: &[Package], place: Place) -> Arc<Offers> {
        if let Some(known) = self.exposed.get(&place) {
            return known.clone();
        }
        let package = &packages[place.0];
        let library = &package.components[place.1];
        let mut names = library.exposed_modules.clone();
        if names.is_empty() && (library.infers_modules || library.reexports.is_empty()) {
            names = library.modules_on_disk();
            names.retain(|name| !library.other_modules.contains(name));
        }
        let (mut offers, generated) = (Offers::new(), generated_offers(package));
        for name in &names {
            let written = [module_of(package, library, name)];
            add(&mut offers, name, generated.get(name).map_or(&written, Vec::as_slice));
        }
        for reexport in &library.reexports {
            let Renaming { old, new } = &reexport.renaming;
            let wanted = reexport.package.as_ref();
            let declared = self.declared(packages, place);
            let imported = declared.get(old).into_iter().flatten();
            let imported =
                imported.filter(|module| wanted.is_none_or(|wanted| *wanted == module.package));
            let mut modules: Vec<_> = imported.cloned().collect();
            if wanted.is_none_or(|wanted| *wanted == package.name)
                && library.listed_modules().any(|listed| listed == old)
            {
                modules = vec![module_of(package, library, old)];
            } else if modules.is_empty() {
                let dependencies = library.dependencies.iter().map(|entry| &entry.package);
                let origins = dependencies.filter(|name| {
                    wanted.is_none_or(|wanted| wanted == *name)
                        && find_library(packages, place.0, name, "").is_none()
                });
                let origins = origins.cloned().collect();
                modules.push(PackageModule { origins, ..external(&package.name, old) });
            }
            for module in &mut modules {
                let origin = std::mem::replace(&mut module.package, package.name.clone());
                // A mixin has given the name to a module of an installed package.
                if module.directories.is_empty() && module.origins.is_empty() {
                    module.origins.push(origin);
                }
            }
            add(&mut offers, new, &modules);
        }
        self.exposed.entry(place).insert_entry(Arc::new(offers)).get().clone()
    }
}

/// Before Cabal 3.4, the bare name of an internal library stands for it.
fn find_library(packages: &[Package], home: usize, package: &str, library: &str) -> Option<Place> {
    let within = |index: usize, name: &str| {
        let mut components = packages[index].components.iter();
        Some((
            index,
            components
                .position(|component| component.kind == Kind::Library && component.name == name)?,
        ))
    };
    let internal = within(home, package).filter(|_| library.is_empty());
    internal.or_else(|| {
        within(packages.iter().position(|candidate| candidate.name == package)?, library)
    })
}

fn generated_offers(package: &Package) -> Offers {
    generated::modules(package).map(|module| (module.name.clone(), vec![module])).into()
}

fn module_of(package: &Package, library: &Component, name: &str) -> PackageModule {
    PackageModule { directories: library.source_folders.clone(), ..external(&package.name, name) }
}

fn external(package: &str, name: &str) -> PackageModule {
    PackageModule {
        package: package.to_owned(),
        name: name.to_owned(),
        directories: Vec::new(),
        origins: Vec::new(),
    }
}

fn add(offers: &mut Offers, name: &str, modules: &[PackageModule]) {
    let known = offers.entry(name.to_owned()).or_default();
    for module in modules {
        if !known.contains(module) {
            known.push(module.clone());
        }
    }
}

fn add_local(offers: &mut Offers, exposed: &Offers, view: &View) {
    match view {
        View::Hiding(hidden) => {
            let shown = exposed.iter().filter(|(name, _)| !hidden.contains(name));
            shown.for_each(|(name, modules)| add(offers, name, modules));
        }
        View::Only(renamings) => {
            for Renaming { old, new } in renamings {
                add(offers, new, exposed.get(old).map_or(&[], Vec::as_slice));
            }
        }
    }
}

/// The modules of such a package are not known, so only those that the view names are noted.
fn add_external(offers: &mut Offers, package: &str, view: &View) {
    match view {
        View::Hiding(hidden) => hidden.iter().for_each(|name| add(offers, name, &[])),
        View::Only(renamings) => {
            renamings.iter().for_each(|renaming| {
                add(offers, &renaming.new, &[external(package, &renaming.old)])
            });
        }
    }
}
