//! Builds the executable, finds it a solver, and tests it.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::project_root;

pub(crate) fn test() -> Result<()> {
    prepare()?;
    run(cargo().args(["test", "--locked", "--workspace", "--exclude", "xtask"]))
}

/// The debug executable, with a solver installed.
pub(crate) fn prepare() -> Result<PathBuf> {
    // The same selection as for the tests, so that dependencies are built once.
    run(cargo().args([
        "build",
        "--locked",
        "--workspace",
        "--exclude",
        "xtask",
        "--tests",
        "--bins",
    ]))?;
    let executable = target_folder()?.join("debug").join(file_name());
    let example = project_root().join("docs/examples/Average.hs");
    run(Command::new(&executable).args(["check", "--install-solver", "--no-cache"]).arg(example))?;
    Ok(executable)
}

pub(crate) fn release() -> Result<PathBuf> {
    run(cargo().args(["build", "--locked", "--release"]))?;
    Ok(target_folder()?.join("release").join(file_name()))
}

pub(crate) fn file_name() -> String {
    format!("liquid-analyzer{}", env::consts::EXE_SUFFIX)
}

/// Copies it into `folder`, under the name by which users and editors look for it.
pub(crate) fn copy(executable: &Path, folder: &Path) -> Result<PathBuf> {
    let copy = folder.join(file_name());
    fs::create_dir_all(folder)?;
    fs::copy(executable, &copy)
        .with_context(|| format!("could not copy {}", executable.display()))?;
    Ok(copy)
}

pub(crate) fn target_folder() -> Result<PathBuf> {
    Ok(env::current_exe()?
        .ancestors()
        .nth(2)
        .context("xtask is not in a target folder")?
        .to_owned())
}

pub(crate) fn cargo() -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    command.current_dir(project_root());
    command
}

pub(crate) fn run(command: &mut Command) -> Result<()> {
    let program = command.get_program().to_string_lossy().into_owned();
    let status = command.status().with_context(|| format!("could not run {program}"))?;
    ensure!(status.success(), "{program} failed ({status})");
    Ok(())
}

/// What the command prints on standard output.
pub(crate) fn output(command: &mut Command) -> Result<String> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("could not run {program}"))?;
    ensure!(output.status.success(), "{program} failed ({})", output.status);
    Ok(String::from_utf8(output.stdout)?)
}
