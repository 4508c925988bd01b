//! Compares the checker with GHC, and with its own evaluator. `docs/oracles.md` describes the
//! methods.

mod assumptions;
mod checker;
mod compilation;
mod corpus;
mod cross_check;
mod evaluation;
mod generate;
mod ghc;
mod harness;
mod mutants;
mod programs;
mod sources;
mod translate;
mod workers;

use std::path::{self, PathBuf};

use anyhow::{Result, ensure};
use clap::ValueEnum;

use crate::executable;
use checker::Checker;
use corpus::Corpus;
use ghc::Runtime;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The parts to run, out of compile, library, generated, evaluator, cross-check and mutants
    /// [default: all but evaluator]. Then the files and folders for the last two
    /// [default: tests/programs and docs/examples]
    #[arg(value_name = "PART|PATH", value_parser = operand)]
    operands: Vec<Operand>,
    /// Look for the modules that those files import in this folder too
    #[arg(short = 'i', long = "import-dir", value_name = "DIR")]
    import_folders: Vec<PathBuf>,
    /// The checker to test, in place of a fresh debug build
    #[arg(long, value_name = "PATH")]
    executable: Option<PathBuf>,
    /// Run the parts library and evaluator on this module of the library only
    #[arg(long = "module", value_name = "MODULE")]
    modules: Vec<String>,
    #[command(flatten)]
    generation: programs::Options,
}

#[derive(Clone, PartialEq)]
enum Operand {
    Part(Part),
    Path(PathBuf),
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    /// GHC accepts the test programs and the examples
    Compile,
    /// The library's specifications hold of the real functions
    Library,
    /// No generated program that the checker calls safe goes wrong
    Generated,
    /// The evaluator gives what GHC gives on the functions of the library
    Evaluator,
    /// The evaluator finds no failing input for a verified function
    CrossCheck,
    /// No mutant that the checker calls safe goes wrong
    Mutants,
}

fn operand(word: &str) -> Result<Operand> {
    if let Ok(part) = Part::from_str(word, false) {
        return Ok(Operand::Part(part));
    }
    let path = PathBuf::from(word);
    ensure!(path.exists(), "it is neither a part nor a file or folder; `--help` lists the parts");
    Ok(Operand::Path(path))
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let (mut parts, mut paths) = (Vec::new(), Vec::new());
    for operand in &options.operands {
        match operand {
            Operand::Part(part) => parts.push(*part),
            Operand::Path(path) => paths.push(path.clone()),
        }
    }
    let wants = |part| parts.is_empty() || parts.contains(&part);
    let wants_corpus = wants(Part::CrossCheck) || wants(Part::Mutants);
    ensure!(wants_corpus || paths.is_empty(), "only `cross-check` and `mutants` take files");
    let checker = Checker::new(match &options.executable {
        Some(given) => path::absolute(given)?,
        None => executable::prepare()?,
    });
    let needs_runtime = [Part::Library, Part::Generated, Part::Mutants].into_iter().any(wants);
    let runtime = needs_runtime.then(Runtime::build).transpose()?;
    let runtime_for = |part| runtime.as_ref().filter(|_| wants(part));

    let mut problems = Vec::new();
    if wants(Part::Compile) {
        problems.extend(compilation::run(&checker)?);
    }
    if let Some(runtime) = runtime_for(Part::Library) {
        problems.extend(assumptions::run(&checker, runtime, &options.modules)?);
    }
    if let Some(runtime) = runtime_for(Part::Generated) {
        problems.extend(programs::run(&checker, runtime, &options.generation)?);
    }
    if parts.contains(&Part::Evaluator) {
        problems.extend(evaluation::run(&options.modules)?);
    }
    if wants_corpus {
        let corpus = Corpus::check(&checker, &paths, &options.import_folders)?;
        if wants(Part::CrossCheck) {
            problems.extend(cross_check::run(&corpus)?);
        }
        if let Some(runtime) = runtime_for(Part::Mutants) {
            problems.extend(mutants::run(&corpus, runtime, &options.generation)?);
        }
    }
    for problem in &problems {
        eprintln!("\n{problem}");
    }
    ensure!(problems.is_empty(), "{} of the comparisons failed", problems.len());
    Ok(())
}
