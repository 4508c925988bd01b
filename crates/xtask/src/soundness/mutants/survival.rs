//! Runs the functions of many programs in one session of GHC, which goes on past any that it rejects.

use std::collections::HashMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use syntax::ast::{self, AstNode};
use tempfile::TempDir;

use super::claims::{Library, Translator};
use crate::soundness::ghc::{self, Outcome, Runtime};
use crate::soundness::sources::{self, Module};

pub(super) struct Ghc<'a> {
    runtime: &'a Runtime,
    library: Library,
    /// The library's modules that GHC lacks, unless they have primitives, which it cannot run.
    packages: TempDir,
}

/// One function's experiment.
pub(super) struct Run {
    pub(super) function: String,
    /// If not, its postcondition could not be translated.
    pub(super) has_whole_type: bool,
    pub(super) outcome: Outcome,
}

impl<'a> Ghc<'a> {
    pub(super) fn new(runtime: &'a Runtime) -> Result<Ghc<'a>> {
        let (modules, installed) = (sources::library()?, ghc::installed_modules()?);
        let packages = TempDir::new()?;
        for module in modules.iter().filter(|module| !installed.contains(&module.name)) {
            if sources::find::<ast::ForeignDeclaration>(&module.tree()).is_empty() {
                module.write_under(packages.path())?;
            }
        }
        Ok(Ghc { runtime, library: Library::new(&modules), packages })
    }

    /// For each program, the runs of those of the named functions that could be translated and loaded.
    pub(super) fn run(
        &self,
        programs: &[(&Module, &[String])],
        imports: &[PathBuf],
    ) -> Result<Vec<Vec<Run>>> {
        let folder = TempDir::new()?;
        let (mut tests, mut subjects) = (Vec::new(), Vec::new());
        for (program, functions) in programs {
            let (test, found) = Translator::new(program, imports, &self.library).test(functions);
            if !found.is_empty() {
                exporting_everything(program).write_under(folder.path())?;
                test.write_under(folder.path())?;
                tests.push(test.name);
            }
            subjects.push(found);
        }
        let mut outcomes = self.interpret(&tests, folder.path(), imports)?;
        let runs = subjects.into_iter().map(|found| {
            let runs = found.into_iter().filter_map(|subject| {
                let outcome = outcomes.remove(&subject.label)?;
                let (function, has_whole_type) = (subject.function, subject.has_whole_type);
                Some(Run { function, has_whole_type, outcome })
            });
            runs.collect()
        });
        Ok(runs.collect())
    }

    fn interpret(
        &self,
        tests: &[String],
        folder: &Path,
        imports: &[PathBuf],
    ) -> Result<HashMap<String, Outcome>> {
        if tests.is_empty() {
            return Ok(HashMap::new());
        }
        let calls: String = tests.iter().map(|test| format!("{test}.experiments\n")).collect();
        let script = folder.join("script");
        fs::write(&script, format!(":load {}\n:module\n{calls}", tests.join(" ")))?;
        let mut command = self.runtime.command();
        command.args(["--interactive", "-ignore-dot-ghci", "-fno-ghci-history", "-fkeep-going"]);
        command.args(["-fdefer-type-errors", "-fno-show-valid-hole-fits"]);
        let support = [ghc::support_folder().join("stand-ins"), self.packages.path().to_owned()];
        for source in imports.iter().chain(&support) {
            command.arg(format!("-i{}", source.display()));
        }
        let output = ghc::output(command.current_dir(folder).stdin(File::open(script)?))?;
        let stderr = String::from_utf8_lossy(&output.stderr);
        ensure!(output.status.success(), "GHC failed:\n{stderr}");
        let printed = String::from_utf8_lossy(&output.stdout);
        printed.lines().map(ghc::read_outcome).collect()
    }
}

/// The test needs the constructors and the measures too.
fn exporting_everything(program: &Module) -> Module {
    let exports = program.tree().header().and_then(|header| header.exports());
    let edits = exports.map(|list| (list.syntax().text_range(), String::new()));
    let text = sources::edited(&program.text, Vec::from_iter(edits));
    Module { name: program.name.clone(), text }
}
