//! The executable: the command line, project discovery and the language server.
//!
//! Arguments, files and LSP messages go in, and reports and replies come out. All checking is done by
//! `ide`. Start at `arguments`, and then read a command's module, such as `check` or `server`. `disk`
//! gives `ide` its files, with the settings that `project` finds, and `output` prints the result.

mod arguments;
mod audit;
mod baseline;
mod check;
mod disk;
mod explain;
mod inspect;
mod installed;
mod log;
mod output;
mod paths;
mod project;
mod server;
mod solver;
mod source_text;

use std::collections::BTreeSet;
use std::process::ExitCode;
use std::thread;

use anyhow::anyhow;
use clap::Parser;
use parking_lot::Mutex;

use crate::arguments::{Arguments, Command};

/// Trees and terms are many small allocations, on several threads.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The exit status for an error of usage or of the environment, which clap uses too.
const USAGE_ERROR: u8 = 2;

fn main() -> ExitCode {
    let command = Arguments::parse().command;
    let outcome = log::start().and_then(|log| {
        let outcome = run_with_large_stack(command);
        log.iter().for_each(log::Log::print_times);
        outcome
    });
    outcome.unwrap_or_else(|error| {
        report(&error);
        ExitCode::from(USAGE_ERROR)
    })
}

fn run_with_large_stack(command: Command) -> anyhow::Result<ExitCode> {
    let thread = thread::Builder::new().stack_size(ide::STACK_SIZE).spawn(|| match command {
        Command::Check(arguments) => check::run(&arguments),
        Command::Audit(arguments) => audit::run(&arguments),
        Command::Server(arguments) => server::run(arguments.solver, arguments.compiler),
        Command::Explain { code } => explain::run(code.as_deref()).map(|()| ExitCode::SUCCESS),
        Command::Inspect(arguments) => inspect::run(&arguments).map(|()| ExitCode::SUCCESS),
        Command::InstallSolver { portable } => solver::install(portable).map(|_| ExitCode::SUCCESS),
    })?;
    thread.join().map_err(|_| anyhow!("stopped by a bug in liquid-analyzer"))?
}

fn report(error: &anyhow::Error) {
    let style = annotate_snippets::renderer::DEFAULT_ERROR_STYLE;
    anstream::eprintln!("{style}error{style:#}: {error:#}");
}

/// Prints each warning once, though `--watch` lists the files again for every run.
fn warn(message: &str) {
    static SAID: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    if SAID.lock().insert(message.to_owned()) {
        let style = annotate_snippets::renderer::DEFAULT_WARNING_STYLE;
        anstream::eprintln!("{style}warning{style:#}: {message}");
    }
}
