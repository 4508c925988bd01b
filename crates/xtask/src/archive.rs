//! Packs the executable with z3 and the manual, and tries the result outside the checkout.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::executable::{self, run, target_folder};
use crate::{distribution, project_root};

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Pack this executable, and build none
    #[arg(long, value_name = "PATH")]
    executable: Option<PathBuf>,
}

pub(crate) fn build(options: &Options) -> Result<()> {
    let built = options.executable.clone().map_or_else(executable::release, Ok)?;
    let name = format!("liquid-analyzer-{}-{ARCH}-{OS}", env!("CARGO_PKG_VERSION"));
    let stage = tempfile::tempdir()?;
    let folder = stage.path().join(&name);
    distribution::assemble(&built, &folder, &[])?;
    for part in ["README.md", "docs", "editors/emacs", "editors/helix", "editors/neovim"] {
        copy_tree(&project_root().join(part), &folder.join(part))?;
    }
    // The `tar` of Windows writes either format, as the name says.
    let format = if cfg!(windows) { "zip" } else { "tar.gz" };
    let archive = target_folder()?.join(format!("{name}.{format}"));
    run(Command::new("tar").arg("-acf").arg(&archive).arg(&name).current_dir(&stage))?;
    try_out(&archive, &name)?;
    println!("{}", archive.display());
    Ok(())
}

fn copy_tree(from: &Path, to: &Path) -> Result<()> {
    if from.is_file() {
        fs::copy(from, to)?;
        return Ok(());
    }
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let name = entry?.file_name();
        copy_tree(&from.join(&name), &to.join(&name))?;
    }
    Ok(())
}

/// Verifies an example where no solver but the archive's can be found.
fn try_out(archive: &Path, name: &str) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    run(Command::new("tar").arg("-xf").arg(archive).current_dir(&scratch))?;
    let (folder, nowhere) = (scratch.path().join(name), scratch.path().join("nowhere"));
    run(Command::new(folder.join(executable::file_name()))
        .args(["check", "--no-cache", "docs/examples/Average.hs"])
        .current_dir(folder)
        .env_remove("LIQUID_ANALYZER_SOLVER")
        .envs(["PATH", "XDG_DATA_HOME", "APPDATA"].map(|variable| (variable, &nowhere))))
}
