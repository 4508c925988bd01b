//! One build of a project: its compiler, and its packages with their conditions decided.

mod headers;

use std::cell::LazyCell;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ide::{Fact, PackageDependency, PackageScope, Predefined, Versions};
use packages::Installed;

use super::cabal::{DeclaredFlag, Description};
use super::component::{Component, Package};
use super::condition::Flags;
use super::configuration::Configuration;
use super::dependency::Dependency;
use super::files::{CABAL_FILES, HPACK_FILE, STACK_FILE, is_cabal_file, unreadable};
use super::toolchain::{Toolchain, version_string};
use super::{hpack, outline, setup, stack};
use crate::paths::entries;
use crate::source_text;

/// How many assignments of a package's automatic flags are tried for one compiler.
const MOST_ASSIGNMENTS: usize = 64;
/// Each assignment reads every flag's conditions again, so a package with very many gets fewer.
const MOST_FLAG_SETTINGS: usize = 4_096;

pub(super) struct Build {
    pub(super) configuration: Configuration,
    toolchain: Toolchain,
    pub(super) scope: Arc<PackageScope>,
    /// The names of the project's packages, which are known before their conditions are decided.
    local_names: Vec<String>,
    pub(super) packages: Vec<Package>,
}

impl Build {
    /// The build of the project in `root`, with `package` added if the project does not list it.
    pub(super) fn new(root: &Path, package: Option<&Path>, installed: &Installed) -> Build {
        let is_stack = is_built_by_stack(root);
        let configure = |toolchain: &Toolchain| match is_stack {
            true => stack::read(root),
            false => Configuration::of_cabal(root, &toolchain.compiler),
        };
        let stated = configure(&Toolchain::default());
        let scope =
            Arc::new(PackageScope { folder: root.to_owned(), compiler: stated.compiler.clone() });
        let attempt = |mut toolchain: Toolchain| {
            let configuration = configure(&toolchain);
            configuration.pinned.iter().for_each(|(name, version)| toolchain.pin(name, version));
            let mut folders = configuration.package_folders.clone();
            folders.extend(package.map(Path::to_owned).filter(|folder| !folders.contains(folder)));
            let described: Vec<_> =
                folders.iter().map(|folder| (folder, describe(folder))).collect();
            let local_names =
                described.iter().map(|(_, description)| description.name().to_owned()).collect();
            let mut build = Build {
                configuration,
                toolchain,
                scope: scope.clone(),
                local_names,
                packages: Vec::new(),
            };
            let resolve = |(folder, description): &(&PathBuf, _)| {
                build.resolve(folder, description, !is_stack)
            };
            build.packages = described.iter().map(resolve).collect();
            build
        };
        let named = stated.compiler.as_deref().and_then(Toolchain::named);
        let planned = Toolchain::planned(root).filter(|planned| {
            let least = &planned.compiler.least;
            !is_stack && named.as_ref().is_none_or(|named| least.starts_with(&named.compiler.least))
        });
        let is_free = stated.compiler.is_none() && !stated.has_snapshot;
        let present = LazyCell::new(|| {
            Toolchain::installed(installed, &scope, || attempt(Toolchain::default()).packages)
        });
        let is_allowed = |present: &Toolchain| {
            let least = &present.compiler.least;
            is_free || named.as_ref().is_some_and(|named| least.starts_with(&named.compiler.least))
        };
        let allowed = std::iter::once_with(|| present.clone().filter(is_allowed)).flatten();
        let releases = Toolchain::releases().filter(|_| is_free);
        let mut builds = planned.into_iter().chain(allowed).chain(releases).map(attempt);
        let fitting = builds.find(|build| build.packages.iter().all(|package| build.fits(package)));
        let mut build = fitting.unwrap_or_else(|| {
            // The compiler that the project names is not here. If its name leaves versions open, and
            // the one that is here can build the project, that one's packages are read anyway.
            let as_named = attempt(named.clone().unwrap_or_default());
            let is_open = named.is_none() || !as_named.is_complete();
            let substitute = present.clone().filter(|_| is_open).map(attempt);
            // A name such as `lts-6.13` tells no version at all, so a missing package is no reason
            // to keep to it: that would leave every condition on the compiler undecided.
            let is_unknown = named.is_none() && !is_free;
            let can_stand_in = |build: &Build| {
                build.is_complete()
                    || (is_unknown && build.packages.iter().all(|package| build.fits(package)))
            };
            substitute.filter(can_stand_in).unwrap_or(as_named)
        });
        build.add_generated_headers(root);
        build.add_installed_headers(installed);
        build
    }

    /// As cabal does, this flips automatic flags if their defaults do not fit the compiler, or need
    /// a package that is not installed.
    fn resolve(&self, folder: &Path, description: &Description, may_flip: bool) -> Package {
        let (name, declared) = (description.name(), description.flags());
        let given = self.configuration.flags_of(name);
        let planned = self.toolchain.flags.get(name);
        let is_automatic =
            |flag: &&DeclaredFlag| may_flip && !flag.is_manual && !given.contains_key(&flag.name);
        let extra_flags = self.configuration.compiler_flags_of(name);
        let with_flipped = |mask: usize| {
            let stated = declared
                .iter()
                .map(|flag| (&flag.name, *given.get(&flag.name).unwrap_or(&flag.default)));
            let mut flags: Flags = stated.map(|(name, value)| (name.clone(), value)).collect();
            for (index, flag) in declared.iter().filter(is_automatic).rev().enumerate() {
                let usual =
                    planned.and_then(|flags| flags.get(&flag.name)).unwrap_or(&flag.default);
                let is_flipped = mask.checked_shr(index as u32).is_some_and(|rest| rest & 1 == 1);
                flags.insert(flag.name.clone(), *usual != is_flipped);
            }
            description.resolve(folder, &flags, &self.toolchain.compiler, &extra_flags)
        };
        let automatic = declared.iter().filter(is_automatic).count() as u32;
        let affordable = (MOST_FLAG_SETTINGS / declared.len().max(1)).clamp(1, MOST_ASSIGNMENTS);
        let count = 2_usize.saturating_pow(automatic).min(affordable);
        let assignments = || (0..count).map(with_flipped);
        let complete = (self.toolchain.is_installed && count > 1)
            .then(|| assignments().find(|package| self.has_dependencies_of(package)));
        let fitting =
            complete.flatten().or_else(|| assignments().find(|package| self.fits(package)));
        fitting.unwrap_or_else(|| with_flipped(0))
    }

    fn fits(&self, package: &Package) -> bool {
        let dependencies = package.needed_dependencies();
        ["base", "ghc", "template-haskell"].into_iter().all(|name| {
            let bounds = dependencies
                .clone()
                .filter(|dependency| dependency.package == name)
                .map(|dependency| &dependency.range);
            self.toolchain.fits(name, &self.configuration.range_of(name, bounds))
        })
    }

    /// Whether the toolchain has each package that the project needs, in a version that it admits.
    fn is_complete(&self) -> bool {
        self.packages.iter().all(|package| self.has_dependencies_of(package))
    }

    fn has_dependencies_of(&self, package: &Package) -> bool {
        package.needed_dependencies().all(|Dependency { package: name, range, .. }| {
            let range = self.configuration.range_of(name, [range].into_iter());
            self.local_names.contains(name)
                || package.has_library(name)
                // Its modules are bundled, and checking stands in for its plugin.
                || name.starts_with("liquid")
                || (self.toolchain.knows(name) && self.toolchain.fits(name, &range))
        })
    }

    fn local(&self, name: &str) -> Option<&Package> {
        self.packages.iter().find(|package| package.name == name)
    }

    /// What is known of a package's version, for a component with these dependencies.
    fn version_of(&self, name: &str, dependencies: &[Dependency]) -> Versions {
        let entries = dependencies.iter().filter(|dependency| dependency.package == name);
        let range = self.configuration.range_of(name, entries.map(|dependency| &dependency.range));
        match self.local(name) {
            Some(local) => local.version.as_deref().map(Versions::exactly).unwrap_or_default(),
            None => self.toolchain.version_of(name, &range),
        }
    }

    /// The packages in the component's `build-depends` that are not the project's, by name.
    pub(super) fn outside_dependencies(
        &self,
        package: &Package,
        component: &Component,
    ) -> Vec<PackageDependency> {
        let names = component.dependencies.iter().map(|dependency| &dependency.package);
        let names = names.filter(|name| self.local(name).is_none() && !package.has_library(name));
        let dependency = |name: &String| PackageDependency {
            name: name.clone(),
            versions: self.version_of(name, &component.dependencies),
        };
        BTreeSet::from_iter(names).into_iter().map(dependency).collect()
    }

    /// The macros that the compiler and cabal define for a component, or for a file outside all.
    pub(super) fn predefined(
        &self,
        package: &Package,
        component: Option<&Component>,
    ) -> Predefined {
        let dependencies = component.map_or(&[][..], |component| &component.dependencies);
        let version_of = |name: &String| self.version_of(name, dependencies);
        let names =
            dependencies.iter().map(|dependency| &dependency.package).chain([&package.name]);
        let versions: Vec<_> = names.map(|name| (name.clone(), version_of(name))).collect();
        let mut predefined =
            self.toolchain.predefined((!dependencies.is_empty()).then_some(&versions));
        let cabal_macros = [
            ("CURRENT_PACKAGE_VERSION", version_string(&version_of(&package.name))),
            ("CURRENT_PACKAGE_KEY", Fact::Defined),
            ("CURRENT_COMPONENT_ID", Fact::Defined),
        ];
        let any_macro = setup::may_define_macros(package);
        let any_macro = any_macro.then_some(("*", Fact::Unknown));
        let more = cabal_macros.into_iter().chain(any_macro);
        predefined.macros.extend(more.map(|(name, fact)| (name.to_owned(), fact)));
        predefined
    }
}

/// Many projects ship a stack.yaml but are built with cabal, so the build folders decide.
fn is_built_by_stack(root: &Path) -> bool {
    let has = |name: &str| root.join(name).exists();
    has(STACK_FILE) && !has(CABAL_FILES[0]) && (has(".stack-work") || !has("dist-newstyle"))
}

/// package.yaml comes first, since the .cabal file beside it is generated and may be stale. But if
/// package.yaml uses a feature that is not understood here, the generated file is read instead.
fn describe(folder: &Path) -> Description {
    let cabal_files: Vec<PathBuf> =
        entries(folder).into_iter().filter(|path| is_cabal_file(path)).collect();
    let hpack_file = folder.join(HPACK_FILE);
    let of_hpack = hpack_file
        .symlink_metadata()
        .is_ok()
        .then(|| hpack::read(&hpack_file).map_err(|reason| unreadable(&hpack_file, &reason)));
    let description = match (of_hpack, &cabal_files[..]) {
        (Some(Ok(description)), [path]) if !description.doubts.is_empty() => read_cabal_file(path),
        (Some(description), _) => description,
        (None, [path]) => read_cabal_file(path),
        (None, _) => Err("the package has more than one .cabal file".to_owned()),
    };
    description.unwrap_or_else(|reason| Description { entries: Vec::new(), doubts: vec![reason] })
}

fn read_cabal_file(path: &Path) -> Result<Description, String> {
    let text = source_text::read(path).map_err(|error| error.to_string());
    let entries = text.and_then(|text| outline::parse(&text));
    let entries = entries.map_err(|reason| unreadable(path, &reason))?;
    Ok(Description { entries, doubts: Vec::new() })
}
