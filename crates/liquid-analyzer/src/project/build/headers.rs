//! The folders of headers that a build adds to those that a component lists.

use std::collections::BTreeSet;
use std::path::Path;

use packages::Installed;

use super::Build;
use crate::project::component::{Component, Kind, Setup};
use crate::project::setup::build_folder;

impl Build {
    pub(super) fn add_generated_headers(&mut self, root: &Path) {
        for package in self.packages.iter_mut().filter(|package| package.setup != Setup::Simple) {
            let parts: Vec<_> = package.version.iter().flatten().map(u64::to_string).collect();
            let name = format!("{}-{}", package.name, parts.join("."));
            package.build_folder =
                build_folder(root, &package.root, &name, &self.toolchain.compiler);
            if let Some(folder) = &package.build_folder {
                package
                    .components
                    .iter_mut()
                    .for_each(|component| component.add_generated_headers(folder));
            }
        }
    }

    /// GHC looks in the folders of a component's packages after those of its flags.
    pub(super) fn add_installed_headers(&mut self, installed: &Installed) {
        let packages_of = |component: &Component| {
            let listed = component.dependencies.iter().map(|dependency| dependency.package.clone());
            listed.chain(["base", "rts"].map(str::to_owned)).collect::<Vec<_>>()
        };
        let components = self.packages.iter().flat_map(|package| &package.components);
        let wanted: BTreeSet<_> = components.flat_map(packages_of).collect();
        let is_wanted = |name: &str| wanted.contains(name) && self.local(name).is_none();
        let mut folders =
            installed.header_folders(&self.scope, &self.toolchain.compiler.least, is_wanted);
        for package in &self.packages {
            let libraries =
                package.components.iter().filter(|component| component.kind == Kind::Library);
            let library_folders = libraries
                .flat_map(Component::header_folders)
                .map(|folder| package.root.join(folder));
            folders.insert(package.name.clone(), library_folders.collect());
        }
        for component in self.packages.iter_mut().flat_map(|package| &mut package.components) {
            let packages = packages_of(component);
            let found = packages.iter().filter_map(|name| folders.get(name)).flatten();
            component.compiler_flags.extend(found.map(|folder| format!("-I{}", folder.display())));
        }
    }
}
