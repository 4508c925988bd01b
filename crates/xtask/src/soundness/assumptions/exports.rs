//! Finds the functions of a real module that the library's version lacks.

use std::collections::BTreeSet;

use anyhow::Result;
use tempfile::TempDir;

use crate::soundness::checker::{Checker, FileReport};
use crate::soundness::ghc;
use crate::soundness::sources::Module;

/// A line such as `Data.Vector lacks fromArray toArray` for each module that lacks any.
pub(super) fn gaps(checker: &Checker, modules: &[&str]) -> Result<Vec<String>> {
    if modules.is_empty() {
        return Ok(Vec::new());
    }
    let folder = TempDir::new()?;
    let importer = |module: &str| module.replace('.', "");
    for (module, listing) in modules.iter().zip(ghc::browse(modules)?) {
        let names: Vec<_> = listing.lines().filter_map(function_name).collect();
        let name = importer(module);
        let text = format!(
            "{{-# LANGUAGE MagicHash #-}}\nmodule {name} where\nimport qualified {module} ({})\n",
            names.join(", ")
        );
        Module { name, text }.write_under(folder.path())?;
    }
    let reports = checker.check(folder.path())?;
    let mut gaps = Vec::new();
    for module in modules {
        // Each complaint about an import begins by quoting the name.
        let diagnostics = FileReport::find(&reports, &importer(module))?.diagnostics.iter();
        let quoted = diagnostics
            .map(|complaint| complaint.message.split('`').nth(1).unwrap_or(&complaint.message));
        let missing = Vec::from_iter(quoted.collect::<BTreeSet<_>>());
        if !missing.is_empty() {
            gaps.push(format!("{module} lacks {}", missing.join(" ")));
        }
    }
    Ok(gaps)
}

/// The unqualified name in a line such as `Data.Vector.map :: ...` or `(Data.Vector.!) :: ...`.
fn function_name(line: &str) -> Option<String> {
    let name = line.split_once(" ::").map(|(name, _)| name).filter(|name| !name.contains(' '))?;
    let unqualified = name.rsplit('.').next()?;
    Some(match name.starts_with('(') {
        true => format!("({}", unqualified.trim_start_matches('(')),
        false => unqualified.to_owned(),
    })
}
