//! Packs the release executable with its manual, and tries the result outside the checkout.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use crate::executable::{self, run, target_folder};
use crate::project_root;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Pack this executable, and build none
    #[arg(long, value_name = "PATH")]
    executable: Option<PathBuf>,
}

pub(crate) fn build(options: &Options) -> Result<()> {
    let built = fs::canonicalize(options.executable.clone().map_or_else(executable::release, Ok)?)?;
    let (folder, name) = built.parent().zip(built.file_name()).context("that is no file")?;
    let archive = target_folder()?
        .join(format!("liquid-analyzer-{}-{ARCH}-{OS}.tar.gz", env!("CARGO_PKG_VERSION")));
    let mut pack = Command::new("tar");
    pack.arg("-czf").arg(&archive).arg("-C").arg(folder).arg(name);
    run(pack.arg("-C").arg(project_root()).args([
        "README.md",
        "LICENSE-APACHE",
        "LICENSE-MIT",
        "docs",
    ]))?;

    let scratch = tempfile::tempdir()?;
    run(Command::new("tar").arg("-xzf").arg(&archive).current_dir(&scratch))?;
    let mut check = Command::new(scratch.path().join(name));
    run(check
        .args(["check", "--install-solver", "--no-cache", "docs/examples"])
        .current_dir(&scratch))?;
    println!("{}", archive.display());
    Ok(())
}
