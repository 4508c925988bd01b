//! Compares the checker with GHC. `docs/soundness.md` describes the method.

mod assumptions;
mod checker;
mod compilation;
mod generate;
mod ghc;
mod harness;
mod programs;
mod sources;
mod translate;

use std::path::{self, PathBuf};

use anyhow::{Result, ensure};

use crate::executable;
use checker::Checker;
use ghc::Runtime;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The parts to run [default: all]
    parts: Vec<Part>,
    /// The checker to test, in place of a fresh debug build
    #[arg(long, value_name = "PATH")]
    executable: Option<PathBuf>,
    #[command(flatten)]
    generation: programs::Options,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Part {
    /// GHC accepts the test programs and the examples
    Compile,
    /// The library's specifications hold of the real functions
    Library,
    /// No generated program that the checker calls safe goes wrong
    Generated,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let wants = |part| options.parts.is_empty() || options.parts.contains(&part);
    let checker = Checker::new(match &options.executable {
        Some(given) => path::absolute(given)?,
        None => executable::prepare()?,
    });
    let mut problems = Vec::new();
    if wants(Part::Compile) {
        problems.extend(compilation::run(&checker)?);
    }
    if wants(Part::Library) || wants(Part::Generated) {
        let runtime = Runtime::build()?;
        if wants(Part::Library) {
            problems.extend(assumptions::run(&runtime)?);
        }
        if wants(Part::Generated) {
            problems.extend(programs::run(&checker, &runtime, &options.generation)?);
        }
    }
    for problem in &problems {
        eprintln!("\n{problem}");
    }
    ensure!(problems.is_empty(), "{} of the comparisons with GHC failed", problems.len());
    Ok(())
}
