//! Has GHC check the types of the test programs and the examples.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::Result;
use syntax::ast::{self, AstNode};
use tempfile::TempDir;

use super::checker::Checker;
use super::ghc;
use super::sources::{self, Module};
use crate::project_root;

pub(super) fn run(checker: &Checker) -> Result<Vec<String>> {
    let packages = missing_packages()?;
    let root = project_root().canonicalize()?;
    let mut folders: BTreeMap<PathBuf, Vec<PathBuf>> = BTreeMap::new();
    for top in ["tests/programs", "tests/extensions/established", "docs/examples"] {
        for file in sources::haskell_files(&root.join(top))? {
            folders.entry(file.with_file_name("")).or_default().push(file);
        }
    }
    let (mut accepted, mut invalid, mut problems) = (0, 0, Vec::new());
    for (folder, files) in &folders {
        let rejected = rejected(folder, files, packages.path())?;
        accepted += files.len() - rejected.len();
        for (file, errors) in rejected {
            if is_invalid_haskell(checker, &file)? {
                invalid += 1;
            } else {
                problems.push(format!("GHC rejects {}:\n{errors}", file.display()));
            }
        }
    }
    println!(
        "compile: GHC accepts {accepted} programs, and rejects {invalid} that are meant to be invalid"
    );
    Ok(problems)
}

/// The files that GHC rejects, each with its errors.
fn rejected(folder: &Path, files: &[PathBuf], packages: &Path) -> Result<Vec<(PathBuf, String)>> {
    let objects = TempDir::new()?;
    let mut command = ghc::command();
    command.current_dir(folder).args(["--make", "-fno-code", "-outputdir"]).arg(objects.path());
    for imports in [&ghc::support_folder().join("stand-ins"), packages] {
        command.arg(format!("-i{}", imports.display()));
    }
    let output = ghc::output(command.args(files))?;
    match files {
        _ if output.status.success() => Ok(Vec::new()),
        [file] => Ok(vec![(file.clone(), String::from_utf8_lossy(&output.stderr).into_owned())]),
        // One error can hide others, so halve the batch until each stands alone.
        _ => {
            let (first, second) = files.split_at(files.len() / 2);
            Ok([rejected(folder, first, packages)?, rejected(folder, second, packages)?].concat())
        }
    }
}

/// The harness tests that the report matches the program's marks, so it shows what was intended.
fn is_invalid_haskell(checker: &Checker, file: &Path) -> Result<bool> {
    let reports = checker.check(file)?;
    let mut diagnostics = reports.iter().flat_map(|report| &report.diagnostics);
    Ok(diagnostics.any(|diagnostic| ["syntax", "name", "type"].contains(&diagnostic.kind.as_str())))
}

/// The library's versions of the modules that GHC lacks, with their primitives left undefined.
fn missing_packages() -> Result<TempDir> {
    let (folder, installed) = (TempDir::new()?, ghc::installed_modules()?);
    for module in sources::library()?.into_iter().filter(|module| !installed.contains(&module.name))
    {
        let primitives = sources::find::<ast::ForeignDeclaration>(&module.tree());
        let edits = primitives.iter().filter_map(|primitive| {
            let (name, ty) = (primitive.name()?, primitive.ty()?);
            let text = format!("{0} :: {1}; {0} = {0}", name.syntax(), ty.syntax());
            Some((primitive.syntax().text_range(), text))
        });
        let text = sources::edited(&module.text, edits.collect());
        Module { name: module.name, text }.write_under(folder.path())?;
    }
    Ok(folder)
}
