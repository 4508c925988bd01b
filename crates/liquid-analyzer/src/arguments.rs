//! The command line.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};

#[derive(Debug, Parser)]
#[command(version, about)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    /// Verify Haskell files or folders
    #[command(after_help = EXIT_STATUS)]
    Check(CheckArguments),
    /// Speak the Language Server Protocol on standard input and output
    Server(ServerArguments),
    /// List what is trusted rather than proved, and try to refute each assumption
    #[command(after_help = AUDIT_EXIT_STATUS)]
    Audit(AuditArguments),
    /// Describe a diagnostic code, with an example
    Explain {
        /// A code such as `precondition`; without one, all are listed
        code: Option<String>,
    },
    /// Put the pinned z3 in your data folder
    InstallSolver {
        /// Put it beside this executable instead, so that the two can be moved together
        #[arg(long)]
        portable: bool,
    },
    /// Print what a stage of the checker makes of a file; the output is not stable
    #[command(after_help = "This is for work on the checker. Any release may change its output.")]
    Inspect(InspectArguments),
}

#[derive(Debug, Args)]
pub(crate) struct InspectArguments {
    #[arg(value_enum)]
    pub(crate) stage: Stage,
    /// A .hs, .lhs or .hsc file
    pub(crate) file: PathBuf,
    /// Print only this top-level function or method
    pub(crate) function: Option<String>,
    #[command(flatten)]
    pub(crate) project: ProjectArguments,
    #[command(flatten)]
    pub(crate) compiler: CompilerArguments,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Stage {
    /// The syntax tree, after the preprocessor
    Syntax,
    /// The typed Core of each function
    Core,
    /// The refinement type of each constructor, function and annotated local
    Types,
    /// The Horn constraints of each unit
    Constraints,
}

const EXIT_STATUS: &str = "\
Exit status:
  0  safe: every obligation was proved
  1  unsafe or invalid: there are errors
  2  wrong usage, no such path, or no solver
  3  incomplete: something went unchecked

With --confirmed-only or a baseline, the status follows what is reported.
The nearest liquid-analyzer.toml at or above a file's folder holds its project's settings.";

#[derive(Debug, Args)]
pub(crate) struct CheckArguments {
    /// .hs, .lhs and .hsc files, or folders of them [default: the current project]
    #[arg(value_name = "PATH")]
    pub(crate) paths: Vec<PathBuf>,
    /// How to print the result
    #[arg(long, value_enum, default_value_t = Format::Human)]
    pub(crate) format: Format,
    #[command(flatten)]
    pub(crate) project: ProjectArguments,
    /// Check again whenever a file is saved
    #[arg(long)]
    pub(crate) watch: bool,
    /// Print each unit's constraints on standard error
    #[arg(long, hide = true)]
    pub(crate) dump_constraints: bool,
    #[command(flatten)]
    pub(crate) selection: SelectionArguments,
    #[command(flatten)]
    pub(crate) compiler: CompilerArguments,
    #[command(flatten)]
    pub(crate) solver: SolverArguments,
}

const AUDIT_EXIT_STATUS: &str = "\
Exit status:
  0  nothing was refuted
  1  an assumption is false
  2  wrong usage, or no such path

An audit runs no solver. It accepts the solver's options so that it can share a command line with `check`.";

#[derive(Debug, Args)]
pub(crate) struct AuditArguments {
    /// .hs, .lhs and .hsc files, or folders of them [default: the current project]
    #[arg(value_name = "PATH")]
    pub(crate) paths: Vec<PathBuf>,
    /// How to print the result
    #[arg(long, value_enum, default_value_t = AuditFormat::Human)]
    pub(crate) format: AuditFormat,
    /// Also list the assumptions of the bundled library that the proofs rest on
    #[arg(long)]
    pub(crate) library: bool,
    #[command(flatten)]
    pub(crate) project: ProjectArguments,
    #[command(flatten)]
    pub(crate) compiler: CompilerArguments,
    #[command(flatten)]
    pub(crate) solver: SolverArguments,
}

#[derive(Debug, Args)]
pub(crate) struct ServerArguments {
    /// Accepted because clients pass it; there is no other transport
    #[arg(long, alias = "lsp", overrides_with = "stdio")]
    stdio: bool,
    /// Accepted because clients pass it; the server ends when its input does
    #[arg(long = "clientProcessId", value_name = "ID", hide = true)]
    client_process: Option<String>,
    #[command(flatten)]
    pub(crate) compiler: CompilerArguments,
    #[command(flatten)]
    pub(crate) solver: SolverArguments,
}

#[derive(Debug, Args)]
pub(crate) struct ProjectArguments {
    /// Look for imported modules in this folder too
    #[arg(short = 'i', long = "import-dir", value_name = "DIR")]
    pub(crate) import_folders: Vec<PathBuf>,
    /// A Liquid Haskell option for every file, as in --option=--no-termination
    #[arg(long = "option", value_name = "OPTION", allow_hyphen_values = true, value_parser = option)]
    pub(crate) options: Vec<String>,
    /// Give `Int` 64 bits and report overflow; let `Double` round and be NaN
    #[arg(long)]
    pub(crate) machine_numbers: bool,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "What is reported")]
pub(crate) struct SelectionArguments {
    /// Report only the failures with an input that was run and failed
    #[arg(long)]
    pub(crate) confirmed_only: bool,
    /// Leave out the diagnostics that this file records
    #[arg(long, value_name = "FILE")]
    pub(crate) baseline: Option<PathBuf>,
    /// Write the current diagnostics to the baseline
    #[arg(long, conflicts_with = "watch")]
    pub(crate) update_baseline: bool,
    /// Make an error of each function that rests on `assume` or `undefined`
    #[arg(long, conflicts_with = "confirmed_only")]
    pub(crate) deny_assumptions: bool,
    /// Do not look for edits that remove the errors, which saves time
    #[arg(long)]
    pub(crate) no_suggestions: bool,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Installed packages")]
pub(crate) struct CompilerArguments {
    /// The GHC whose packages are read [default: $LIQUID_ANALYZER_GHC, or the project's version on PATH]
    #[arg(long, value_name = "PATH")]
    pub(crate) ghc: Option<PathBuf>,
    /// Read no installed packages, and use only the bundled library
    #[arg(long, conflicts_with_all = ["ghc", "project_ghc"])]
    pub(crate) no_ghc: bool,
    /// Run the program that the project's `with-compiler` names, whatever it is
    #[arg(long, conflicts_with = "ghc")]
    pub(crate) project_ghc: bool,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Solver")]
pub(crate) struct SolverArguments {
    /// The z3 or cvc5 to run [default: $LIQUID_ANALYZER_SOLVER, the pinned z3, or z3 on PATH]
    #[arg(long = "solver", value_name = "PATH")]
    pub(crate) path: Option<PathBuf>,
    /// Install the pinned z3 first if none is found
    #[arg(long)]
    pub(crate) install_solver: bool,
    /// How many functions to check at once [default: one per core]
    #[arg(short, long, value_name = "N")]
    pub(crate) jobs: Option<NonZeroUsize>,
    /// The time limit for each function
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) timeout: Option<Duration>,
    /// Neither read nor write the cache of verdicts
    #[arg(long)]
    pub(crate) no_cache: bool,
    /// Keep the cache here [default: your cache folder]
    #[arg(long = "cache-dir", value_name = "DIR")]
    pub(crate) cache_folder: Option<PathBuf>,
    /// Write one replayable script for each solver process here
    #[arg(long = "dump-smt", value_name = "DIR")]
    pub(crate) script_folder: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    Human,
    Json,
    Sarif,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum AuditFormat {
    Human,
    Json,
}

/// A pragma ignores a word without dashes, but as a flag's value it can only be a mistake.
pub(crate) fn option(text: &str) -> Result<String, String> {
    if !text.trim_start().starts_with("--") {
        return Err("an option starts with `--`, as `--no-termination` does".to_owned());
    }
    ide::Options::validate(text).map(|()| text.to_owned())
}

pub(crate) fn seconds(text: &str) -> Result<Duration, &'static str> {
    const YEAR: f64 = 365.0 * 24.0 * 3600.0;
    let seconds = text.parse().ok().filter(|seconds: &f64| *seconds > 0.0);
    let duration = seconds.map(|seconds| Duration::from_secs_f64(seconds.min(YEAR)));
    duration.ok_or("expected a number of seconds above 0")
}
