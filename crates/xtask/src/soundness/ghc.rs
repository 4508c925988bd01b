//! Runs GHC: to check types, and to interpret experiments against `tests/soundness/runtime`.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use anyhow::{Context, Result, bail, ensure};
use tempfile::TempDir;

use super::sources::Module;
use crate::project_root;

pub(super) fn support_folder() -> PathBuf {
    project_root().join("tests/soundness")
}

/// A quiet GHC that sees only the packages that are installed globally.
pub(super) fn command() -> Command {
    let mut command = Command::new("ghc");
    command.args([
        "-v0",
        "-w",
        "-package-env",
        "-",
        "-no-user-package-db",
        "+RTS",
        "-A64m",
        "-RTS",
    ]);
    command.env("LC_ALL", "C.UTF-8");
    command
}

pub(super) fn output(command: &mut Command) -> Result<Output> {
    let program = command.get_program().to_string_lossy().into_owned();
    command.output().with_context(|| format!("could not run {program}, which must be on PATH"))
}

pub(super) fn stdout(command: &mut Command) -> Result<String> {
    let output = output(command)?;
    ensure!(output.status.success(), "GHC failed:\n{}", String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

/// The modules of the global packages, apart from the compiler's own.
pub(super) fn installed_modules() -> Result<HashSet<String>> {
    let mut command = Command::new("ghc-pkg");
    let fields = stdout(command.args(["field", "--global", "*", "name,exposed-modules"]))?;
    let packages = fields.split("name: ").filter(|package| !package.starts_with("ghc\n"));
    Ok(packages.flat_map(|package| package.split([' ', ',', '\n'])).map(str::to_owned).collect())
}

/// What `:browse` prints for each module.
pub(super) fn browse(modules: &[&str]) -> Result<Vec<String>> {
    const END: &str = "-- end of module";
    let mut command = command();
    for module in modules {
        command.args(["-e", &format!(":browse {module}"), "-e", &format!("putStrLn {END:?}")]);
    }
    Ok(stdout(command.arg("-ignore-dot-ghci"))?.split(END).map(str::to_owned).collect())
}

/// The compiled support modules.
pub(super) struct Runtime {
    objects: TempDir,
}

/// What `Trial.hs` says of one experiment.
pub(super) struct Outcome {
    pub(super) status: Status,
    pub(super) details: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Status {
    Held,
    Broke,
    Endless,
    Inadmissible,
    Unusable,
}

/// By label.
pub(super) struct Outcomes(HashMap<String, Outcome>);

impl Outcomes {
    pub(super) fn get(&self, label: &str) -> Result<&Outcome> {
        self.0.get(label).with_context(|| format!("the experiment `{label}` did not report"))
    }
}

impl Runtime {
    pub(super) fn build() -> Result<Runtime> {
        let runtime = Runtime { objects: TempDir::new()? };
        // The interpreter loads only objects that are linked as it is.
        let is_dynamic = stdout(command().arg("--info"))?.contains(r#"("GHC Dynamic","YES")"#);
        let mut command = runtime.command();
        command.args(is_dynamic.then_some("-dynamic"));
        stdout(command.args([
            "--make",
            "-O",
            "Trial",
            "Counterparts",
            "Survival",
            "MachineNumbers",
        ]))?;
        Ok(runtime)
    }

    pub(super) fn command(&self) -> Command {
        let mut command = command();
        command.arg(format!("-i{}", support_folder().join("runtime").display()));
        command.arg("-outputdir").arg(self.objects.path());
        command
    }

    /// Runs each module's list `experiments`. A type error makes only its own experiment unusable.
    pub(super) fn interpret(&self, modules: &[Module]) -> Result<Outcomes> {
        let folder = TempDir::new()?;
        let mut text = "module Main (main) where\n".to_owned();
        let mut lists = Vec::new();
        for module in modules {
            module.write_under(folder.path())?;
            writeln!(text, "import qualified {}", module.name)?;
            lists.push(format!("{}.experiments", module.name));
        }
        writeln!(text, "main :: IO ()\nmain = mapM_ sequence_ [{}]", lists.join(", "))?;
        let main = Module { name: "Main".to_owned(), text }.write_under(folder.path())?;
        self.run_main(folder.path(), &main, &["-fdefer-type-errors"])
    }

    /// Runs a `Main` that imports the modules in a folder. All of them must be well typed.
    pub(super) fn interpret_beside(&self, folder: &Path, main: &Module) -> Result<Outcomes> {
        self.run_main(folder, &main.write_under(folder)?, &["-fkeep-going"])
    }

    fn run_main(&self, folder: &Path, main: &Path, flags: &[&str]) -> Result<Outcomes> {
        let mut command = self.command();
        command.args(["-ignore-dot-ghci", "-fno-show-valid-hole-fits"]).args(flags);
        let printed = stdout(command.current_dir(folder).args(["-e", "main"]).arg(main))?;
        printed.lines().map(read_outcome).collect::<Result<_>>().map(Outcomes)
    }
}

pub(super) fn read_outcome(line: &str) -> Result<(String, Outcome)> {
    let [label, status, details] = line.splitn(3, '\t').collect::<Vec<_>>()[..] else {
        bail!("an experiment printed `{line}`");
    };
    let status = match status {
        "held" => Status::Held,
        "broke" => Status::Broke,
        "endless" => Status::Endless,
        "inadmissible" => Status::Inadmissible,
        _ => Status::Unusable,
    };
    Ok((label.to_owned(), Outcome { status, details: details.to_owned() }))
}
