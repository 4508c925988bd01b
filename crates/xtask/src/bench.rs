//! Measures the release executable on generated programs, and on any files given.

mod command_line;
mod programs;
mod server;
mod timing;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use self::command_line::Checker;
use crate::executable;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Further modules or folders to measure
    files: Vec<PathBuf>,
    /// Measure this executable, and build none
    #[arg(long)]
    executable: Option<PathBuf>,
    /// Of the generated programs, measure only those whose name contains this
    #[arg(long, default_value = "")]
    only: String,
    /// How often each check runs; the median is shown
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u16).range(1..))]
    runs: u16,
    /// Also time edits in the server, to this expression of the first file
    #[arg(long, value_name = "EXPRESSION", requires = "files")]
    edit: Option<String>,
    /// How many edits the server gets
    #[arg(long, default_value_t = 100, value_parser = clap::value_parser!(u32).range(1..))]
    edits: u32,
    /// Write the generated programs to this folder, and leave them
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let executable = options.executable.clone().map_or_else(executable::release, Ok)?;
    let scratch = tempfile::tempdir()?;
    let folder = options.keep.as_deref().unwrap_or(scratch.path());
    let checker = Checker { executable: &executable, runs: options.runs.into() };
    let mut edited = Vec::new();

    command_line::print_heading();
    for program in programs::all().iter().filter(|program| program.name.contains(&options.only)) {
        let path = program.write(folder)?;
        checker.report(&program.name, &path)?;
        edited.extend(program.edit.map(|text| (program.name.clone(), path, text)));
    }
    for file in &options.files {
        checker.report(&name_of(file), file)?;
    }
    for file in &options.files {
        checker.compare_with_solver(&name_of(file), file)?;
    }

    if let Some((file, text)) = options.files.first().zip(options.edit.as_deref()) {
        edited.push((name_of(file), file.clone(), text));
    }
    for (name, path, expression) in edited {
        let path = fs::canonicalize(path)?;
        server::report(&executable, &name, &path, expression, options.edits)
            .with_context(|| format!("editing {name}"))?;
    }
    Ok(())
}

fn name_of(file: &Path) -> String {
    file.file_name().unwrap_or(file.as_os_str()).to_string_lossy().into_owned()
}
