//! Reads stack.yaml.

use std::path::Path;

use super::configuration::{Configuration, EVERY_PACKAGE, split_options};
use super::files::{STACK_FILE, unreadable};
use super::range::version;
use super::yaml::{Loader, Yaml};

/// The keys of `ghc-options` that cover the project's own packages, in the order that they apply.
const LOCAL_SCOPES: [&str; 4] = ["*", "$everything", "$locals", "$targets"];

const DEEPEST_SNAPSHOT: usize = 16;

pub(super) fn read(root: &Path) -> Configuration {
    let (path, mut found) = (root.join(STACK_FILE), Configuration::default());
    let project = Loader::default().load(&path).unwrap_or_else(|reason| {
        found.doubts.push(unreadable(&path, &reason));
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
    found.has_snapshot = true;
    add_layer(&mut found, &project, &path, 0);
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
        let flags = flags.items().iter().filter_map(Yaml::text).flat_map(split_options);
        found.add_compiler_flags(package, flags.collect());
    }
    let folders = project.get("extra-include-dirs").items().iter().filter_map(Yaml::text);
    let flags = folders.map(|folder| format!("-I{}", root.join(folder).display()));
    found.add_compiler_flags(EVERY_PACKAGE, flags.collect());
    found
}

/// What stack.yaml says of the compiler and of packages, on top of its snapshot. A snapshot in a
/// local file is such a layer too, `depth` files away.
fn add_layer(found: &mut Configuration, layer: &Yaml, path: &Path, depth: usize) {
    let parents = ["snapshot", "resolver"].map(|key| layer.get(key));
    match parents.iter().find_map(|parent| parent.text().or(parent.get("url").text())) {
        Some(file) if file.ends_with(".yaml") && !file.contains(':') => {
            let path = path.with_file_name(file);
            let loaded = match depth < DEEPEST_SNAPSHOT {
                true => Loader::default().load(&path),
                false => Err("snapshots form a cycle, or are too many".to_owned()),
            };
            match loaded {
                Ok(snapshot) => add_layer(found, &snapshot, &path, depth + 1),
                Err(reason) => found.doubts.push(unreadable(&path, &reason)),
            }
        }
        name => found.compiler = name.map(snapshot_name),
    }
    if let Some(compiler) = layer.get("compiler").text() {
        found.compiler = Some(compiler.to_owned());
    }
    let dependencies = layer.get(if depth == 0 { "extra-deps" } else { "packages" }).items().iter();
    for dependency in dependencies.filter_map(|entry| entry.text().or(entry.get("hackage").text()))
    {
        let pinned = dependency.split('@').next().and_then(|name| name.rsplit_once('-'));
        let pinned = pinned.and_then(|(name, number)| Some((name.to_owned(), version(number)?)));
        found.pinned.extend(pinned);
    }
}

/// `lts-22.4` for an address that ends in `/lts/22/4.yaml`.
fn snapshot_name(written: &str) -> String {
    match written.strip_suffix(".yaml").and_then(|address| address.rsplit_once("/lts/")) {
        Some((_, release)) => format!("lts-{}", release.replace('/', ".")),
        None => written.to_owned(),
    }
}
