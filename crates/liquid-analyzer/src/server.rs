//! The language server.
//!
//! `transport` reads messages and calls `handlers`, which only enqueue work for the one thread that
//! owns the `state`. That thread never computes: checks and requests run on snapshots, on threads
//! of their own, until an edit cancels them.
//!
//! To add a request, write its function in `requests`, route it in `handlers`, and announce it in
//! `capabilities`.

mod capabilities;
mod convert;
mod diagnostics;
mod handlers;
mod library_files;
mod requests;
mod state;
mod transport;

use std::process::ExitCode;
use std::sync::mpsc;
use std::thread;

use ide::Checker;
use tower_lsp::LspService;

use self::handlers::Handlers;
use self::library_files::LibraryFiles;
use self::state::{Editor, State};
use self::transport::Ending;
use crate::arguments::SolverArguments;
use crate::solver;

pub(crate) fn run(arguments: SolverArguments) -> anyhow::Result<ExitCode> {
    let (checker, solver_error) = match solver::start(&arguments) {
        Ok(checker) => (checker, None),
        Err(error) => {
            let reason = format!("{error:#}");
            (Checker::without_solver(reason.clone(), verify::Options::default().jobs), Some(reason))
        }
    };
    let runtime = tokio::runtime::Builder::new_current_thread().build()?;
    let (sender, tasks) = mpsc::channel();
    let (service, socket) = LspService::new(|client| Handlers::new(client, sender, solver_error));
    let editor = Editor::new(service.inner().client().clone(), runtime.handle().clone());
    let state = State::new(editor, checker, LibraryFiles::new(solver::cache_folder(&arguments)));
    thread::Builder::new().stack_size(ide::STACK_SIZE).spawn(move || state.run(&tasks))?;
    let ending = runtime.block_on(transport::serve(service, socket));
    Ok(if ending == Ending::Orderly { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
