//! Finds or installs z3, and starts a checker on it.

use std::fs;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::Context;
use ide::Checker;
use verify::{DiscoveryError, Options, Place, Solver, Verifier};

use crate::arguments::SolverArguments;

/// Returns while the solver's processes are still starting.
pub(crate) fn start(arguments: &SolverArguments) -> anyhow::Result<Checker> {
    start_on(find(arguments)?, arguments)
}

pub(crate) fn find(arguments: &SolverArguments) -> anyhow::Result<Solver> {
    let solver = match Solver::discover(arguments.path.as_deref()) {
        Err(DiscoveryError::NotFound) if arguments.install_solver => install(false)?,
        found => found?,
    };
    Ok(solver)
}

pub(crate) fn start_on(solver: Solver, arguments: &SolverArguments) -> anyhow::Result<Checker> {
    if let Some(folder) = &arguments.script_folder {
        fs::create_dir_all(folder)
            .with_context(|| format!("cannot create {}", folder.display()))?;
    }
    let defaults = Options::default();
    let jobs = arguments.jobs.map_or(defaults.jobs, NonZeroUsize::get);
    let options = Options {
        jobs,
        timeout: arguments.timeout.or(defaults.timeout),
        cache_folder: verdict_folder(arguments),
        dump_folder: arguments.script_folder.clone(),
    };
    Ok(Checker::new(Verifier::new(solver, options), jobs))
}

/// `None` if verdicts are not cached. `--dump-smt` turns the cache off, since a cached verdict would
/// leave its queries out of the scripts.
pub(crate) fn verdict_folder(arguments: &SolverArguments) -> Option<PathBuf> {
    cache_folder(arguments).filter(|_| !arguments.no_cache && arguments.script_folder.is_none())
}

pub(crate) fn cache_folder(arguments: &SolverArguments) -> Option<PathBuf> {
    arguments.cache_folder.clone().or_else(verify::default_cache_folder)
}

pub(crate) fn install(is_portable: bool) -> anyhow::Result<Solver> {
    anstream::eprintln!("Installing z3 with pip...");
    let solver =
        verify::install(if is_portable { Place::BesideExecutable } else { Place::DataFolder })?;
    anstream::eprintln!("z3 is at {}", solver.path().display());
    Ok(solver)
}
