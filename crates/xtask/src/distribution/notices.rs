//! Gathers the licences of the packages that are compiled into a release.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::Value;

use crate::executable::{cargo, output};

const LICENCE_NAMES: [&str; 5] = ["LICENSE", "LICENCE", "COPYING", "NOTICE", "UNLICENSE"];

/// A licence may be this far down, as that of the C code in a `-sys` crate is.
const DEEPEST_LICENCE: usize = 4;

/// Each text stands once, under the packages that it is for.
pub(super) fn text(npm_packages: &[PathBuf]) -> Result<String> {
    let mut packages = crates()?;
    for folder in npm_packages {
        let manifest = serde_json::from_slice(&fs::read(folder.join("package.json"))?)?;
        packages.push((manifest, folder.clone()));
    }
    let mut users = BTreeMap::<String, BTreeSet<String>>::new();
    for (manifest, folder) in packages {
        let [name, version, licence] =
            ["name", "version", "license"].map(|key| manifest[key].as_str().unwrap_or("unknown"));
        let mut texts = licences_in(&folder)?;
        if texts.is_empty() {
            texts.push("These packages name their licence, and hold no copy of it.".to_owned());
        }
        for text in texts {
            users.entry(text).or_default().insert(format!("{name} {version} ({licence})\n"));
        }
    }
    let rule = "=".repeat(80);
    let section = |(text, users)| format!("{rule}\n{}{rule}\n\n{text}\n", String::from_iter(users));
    Ok(users.into_iter().map(section).collect::<Vec<_>>().join("\n"))
}

/// The manifest and the folder of each crate from a registry that the executable links here.
fn crates() -> Result<Vec<(Value, PathBuf)>> {
    let about = output(cargo().arg("-vV"))?;
    let host = about.lines().find_map(|line| line.strip_prefix("host: ")).context("no host")?;
    let tree = ["tree", "--locked", "--edges=normal,no-proc-macro", "--prefix=none"];
    let tree = output(cargo().args(tree))?;
    let linked: BTreeSet<Vec<_>> =
        tree.lines().map(|line| line.split(' ').take(2).collect()).collect();
    let metadata = ["metadata", "--locked", "--format-version=1", "--filter-platform", host];
    let metadata: Value = serde_json::from_str(&output(cargo().args(metadata))?)?;
    let describe = |package: &Value| {
        let (name, version) = (package["name"].as_str()?, package["version"].as_str()?);
        let folder = Path::new(package["manifest_path"].as_str()?).parent()?;
        let is_shipped = linked.contains(&vec![name, format!("v{version}").as_str()]);
        (is_shipped && package["source"].is_string()).then(|| (package.clone(), folder.to_owned()))
    };
    let packages = metadata["packages"].as_array().context("cargo lists no packages")?;
    Ok(packages.iter().filter_map(describe).collect())
}

fn licences_in(folder: &Path) -> Result<Vec<String>> {
    let mut walk = ignore::WalkBuilder::new(folder);
    walk.standard_filters(false).max_depth(Some(DEEPEST_LICENCE));
    let mut texts = Vec::new();
    for entry in walk.filter_entry(|entry| entry.file_name() != "node_modules").build() {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().to_uppercase();
        if LICENCE_NAMES.iter().any(|start| name.starts_with(start)) && entry.path().is_file() {
            texts.push(String::from_utf8_lossy(&fs::read(entry.path())?).trim().to_owned());
        }
    }
    Ok(texts)
}
