//! Reads stack.yaml.

use std::path::Path;

use super::configuration::{Configuration, EVERY_PACKAGE};
use super::range::version;
use super::yaml::{Loader, Yaml};

pub(super) const STACK_FILE: &str = "stack.yaml";

/// The keys of `ghc-options` that cover the project's own packages, in the order that they apply.
const LOCAL_SCOPES: [&str; 4] = ["*", "$everything", "$locals", "$targets"];

pub(super) fn read(root: &Path) -> Configuration {
    let (path, mut found) = (root.join(STACK_FILE), Configuration::default());
    let project = Loader::default().load(&path).unwrap_or_else(|reason| {
        found.doubts.push(super::unreadable(&path, &reason));
        Yaml::Null
    });
    if *project.get("packages") == Yaml::Null {
        found.add_packages(root, ".", false);
    }
    for package in project.get("packages").items() {
        match package.text() {
            Some(folder) => found.add_packages(root, folder, true),
            None => {
                found.doubts.push("an entry of `packages` in stack.yaml is not a path".to_owned())
            }
        }
    }
    let compiler = ["compiler", "snapshot", "resolver"].map(|key| project.get(key).text());
    found.compiler = compiler.into_iter().flatten().next().map(str::to_owned);
    found.has_snapshot = true;
    for dependency in project.get("extra-deps").items().iter().filter_map(Yaml::text) {
        let pinned = dependency.split('@').next().and_then(|name| name.rsplit_once('-'));
        let pinned = pinned.and_then(|(name, number)| Some((name.to_owned(), version(number)?)));
        found.pinned.extend(pinned);
    }
    if project.get("allow-newer").boolean() == Some(true) {
        found.unbounded.push(EVERY_PACKAGE.to_owned());
    }
    for (package, flags) in project.get("flags").pairs() {
        let flag =
            |(name, value): &(String, Yaml)| Some((name.to_ascii_lowercase(), value.boolean()?));
        found.flags.insert(package.clone(), flags.pairs().iter().filter_map(flag).collect());
    }
    let options = project.get("ghc-options");
    let shared = LOCAL_SCOPES.iter().map(|scope| (EVERY_PACKAGE, options.get(scope)));
    let specific = options.pairs().iter().filter(|(key, _)| !LOCAL_SCOPES.contains(&key.as_str()));
    for (package, flags) in shared.chain(specific.map(|(key, flags)| (key.as_str(), flags))) {
        let flags = flags.items().iter().filter_map(Yaml::text).flat_map(super::split_options);
        found.add_compiler_flags(package, flags.collect());
    }
    let folders = project.get("extra-include-dirs").items().iter().filter_map(Yaml::text);
    let flags = folders.map(|folder| format!("-I{}", root.join(folder).display()));
    found.add_compiler_flags(EVERY_PACKAGE, flags.collect());
    found
}
