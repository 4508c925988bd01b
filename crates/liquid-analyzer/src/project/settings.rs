//! From a build to what it tells the compiler about one file.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use ide::{Fact, FileSettings, GENERATOR_INPUTS, PackageScope, Predefined};

use super::build::Build;
use super::component::{Claim, Component, Kind, Package, is_generator_input};
use super::imports::Imports;
use super::toolchain::Toolchain;
use crate::paths::shortened;

pub(super) struct Project {
    build: Build,
    imports: Imports,
    /// By the positions of the package and the component.
    predefined: HashMap<(usize, Option<usize>), Arc<Predefined>>,
}

/// What the descriptions around a folder say is compiled.
#[derive(Default)]
pub(crate) struct Contents {
    pub(crate) source_folders: Vec<PathBuf>,
    pub(crate) files: Vec<PathBuf>,
    /// What is listed but not there, each with the folder of its description.
    pub(crate) absent: Vec<(PathBuf, String)>,
}

/// A file outside any package gets the newest compiler.
pub(super) fn outside_projects(file: &Path) -> FileSettings {
    static PREDEFINED: LazyLock<Arc<Predefined>> = LazyLock::new(|| {
        Arc::new(Toolchain::releases().next().unwrap_or_default().predefined(None))
    });
    let doubts = Vec::from_iter(is_generator_input(file).then(|| generator_doubt(file)));
    // Links to one folder share its packages.
    let folder = file.parent().unwrap_or(file);
    let folder = folder.canonicalize().unwrap_or_else(|_| folder.to_owned());
    let packages = Arc::new(PackageScope { folder, compiler: None });
    FileSettings { predefined: PREDEFINED.clone(), packages, doubts, ..FileSettings::default() }
}

impl Project {
    pub(super) fn new(build: Build) -> Project {
        Project { build, imports: Imports::default(), predefined: HashMap::new() }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.build.packages.is_empty()
    }

    pub(super) fn position(&self, root: &Path) -> Option<usize> {
        self.build.packages.iter().position(|package| package.root == root)
    }

    pub(super) fn compiles(&self, package: usize, file: &Path) -> bool {
        let mut components = self.build.packages[package].components.iter();
        components
            .any(|component| component.claim(file).is_some_and(|claim| claim <= Claim::Inferred))
    }

    pub(super) fn package_compiling(&self, file: &Path) -> Option<usize> {
        (0..self.build.packages.len()).find(|&package| self.compiles(package, file))
    }

    pub(super) fn settings(&mut self, home: usize, file: &Path) -> FileSettings {
        let (build, packages) = (&self.build, &self.build.packages);
        let package = &packages[home];
        let claims = package.components.iter().enumerate().filter_map(|(position, component)| {
            let is_left_out = (component.is_unbuildable, component.kind == Kind::Optional);
            Some((component.claim(file)?, is_left_out, position))
        });
        let (claim, position) = claims.min().map(|(claim, _, position)| (claim, position)).unzip();
        let component = position.map(|position| &package.components[position]);
        let is_member = claim.is_some_and(|claim| claim <= Claim::Inferred);
        let has_dependencies =
            component.is_some_and(|component| !component.dependencies.is_empty());
        let predefined = self.predefined.entry((home, position));
        let mut settings = FileSettings {
            package_modules: match position.filter(|_| is_member && has_dependencies) {
                Some(position) => self.imports.declared(packages, (home, position)),
                None => self.imports.lenient(packages, home, position),
            },
            dependencies: component
                .filter(|_| is_member && has_dependencies)
                .map(|component| build.outside_dependencies(package, component).into()),
            packages: build.scope.clone(),
            package: package.version.clone().map(|version| (package.name.clone(), version)),
            working_directory: Some(package.root.clone()),
            predefined: predefined
                .or_insert_with(|| build.predefined(package, component).into())
                .clone(),
            doubts: [&*build.configuration.doubts, &package.doubts].concat(),
            ..FileSettings::default()
        };
        let inputs = GENERATOR_INPUTS.iter().map(|extension| file.with_extension(extension));
        let is_source = file.extension().is_some_and(|end| end == "hs" || end == "lhs");
        let mut inputs = inputs.filter(|input| match input == file {
            true => is_generator_input(file),
            false => is_member && is_source && input.is_file(),
        });
        settings.doubts.extend(inputs.next().map(|input| generator_doubt(&input)));
        if let Some(component) = component {
            settings.import_directories.clone_from(&component.source_folders);
            settings.compiler_flags.clone_from(&component.compiler_flags);
            settings.options = component.plugin_options();
            settings.doubts.extend_from_slice(&component.doubts);
            let shares = |other: &&Component| {
                is_member
                    && other.kind != Kind::Optional
                    && !other.is_unbuildable
                    && other.claim(file) == claim
            };
            forget_disputed_macros(&mut settings, package.components.iter().filter(shares));
        }
        settings
    }

    /// Of one package, or else of the whole project in `root`.
    pub(super) fn contents(&self, root: &Path, only: Option<usize>) -> Contents {
        let mut contents = Contents::default();
        let packages = self.build.packages.iter().enumerate();
        for (_, package) in
            packages.filter(|(position, _)| only.is_none_or(|wanted| wanted == *position))
        {
            add_contents(package, &mut contents);
        }
        if only.is_none() {
            let absent = self.build.configuration.absent.iter();
            let absent = absent.map(|place| {
                format!("the project lists `{place}`, which is not a package's folder")
            });
            contents.absent.extend(absent.map(|message| (root.to_owned(), message)));
            // What could not be read may list packages anywhere.
            if !self.build.configuration.doubts.is_empty() {
                contents.source_folders.push(root.to_owned());
            }
        }
        contents
    }
}

fn add_contents(package: &Package, contents: &mut Contents) {
    if !package.doubts.is_empty() {
        contents.source_folders.push(package.root.clone());
    }
    for component in &package.components {
        contents
            .source_folders
            .extend(component.source_folders.iter().filter(|folder| folder.is_dir()).cloned());
        for source in component.sources() {
            match source {
                Ok(file) => contents.files.push(file),
                Err(_) if component.is_unbuildable => {}
                Err(name) => contents.absent.push((
                    package.root.clone(),
                    format!(
                        "the package `{}` lists `{name}`, whose source was not found",
                        package.name
                    ),
                )),
            }
        }
    }
}

fn generator_doubt(input: &Path) -> String {
    format!("the build runs a tool on {} to get this code", shortened(input).display())
}

/// A file that several components list is compiled once for each. If they differ over a macro,
/// a verdict for one says nothing of the other, so the macro counts as unknown.
fn forget_disputed_macros<'a>(
    settings: &mut FileSettings,
    sharers: impl Iterator<Item = &'a Component>,
) {
    fn macro_name(flag: &str) -> Option<&str> {
        let flag = flag.strip_prefix("-optP").unwrap_or(flag);
        flag.strip_prefix("-D").or(flag.strip_prefix("-U"))?.split(['=', '(']).next()
    }
    let ours = settings.compiler_flags.clone();
    for theirs in sharers.map(|component| &component.compiler_flags) {
        let flags = ours.iter().chain(theirs);
        let disputed = flags.filter(|flag| ours.contains(flag) != theirs.contains(flag));
        for name in disputed.filter_map(|flag| macro_name(flag)) {
            settings.compiler_flags.retain(|flag| macro_name(flag) != Some(name));
            Arc::make_mut(&mut settings.predefined).macros.push((name.to_owned(), Fact::Unknown));
        }
    }
}
