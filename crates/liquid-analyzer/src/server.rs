//! The language server.
//!
//! `transport` reads messages and calls `handlers`, which only enqueue work for the one thread that
//! owns the `state`. That thread never computes: checks and requests run on snapshots, on threads
//! of their own, until an edit cancels them.
//!
//! To add a request, write its function under `requests`, route it in `handlers`, and announce it
//! in `capabilities`.

mod abilities;
mod baselines;
mod buffer;
mod capabilities;
mod checking;
mod convert;
mod diagnostics;
mod editor;
mod handlers;
mod installed;
mod library_files;
mod markup;
mod overlay;
mod reports;
mod requests;
mod settings;
mod snapshot;
mod state;
mod status;
mod transport;
mod watchers;

use std::process::ExitCode;
use std::sync::mpsc;
use std::thread;

use tower_lsp::LspService;

use self::editor::Editor;
use self::handlers::Handlers;
use self::state::State;
use self::transport::Ending;
use crate::arguments::{CompilerArguments, SolverArguments};

pub(crate) fn run(
    arguments: SolverArguments,
    compiler: CompilerArguments,
) -> anyhow::Result<ExitCode> {
    let runtime = tokio::runtime::Builder::new_current_thread().build()?;
    let (sender, tasks) = mpsc::channel();
    let solver = arguments.path.clone();
    let (service, socket) =
        LspService::build(|client| Handlers::new(client, sender.clone(), solver))
            .custom_method("liquid-analyzer/goal", Handlers::goal)
            .custom_method("liquid-analyzer/trustedBase", Handlers::trusted_base)
            .custom_method("liquid-analyzer/smtQuery", Handlers::smt_query)
            .finish();
    let editor = Editor::new(service.inner().client().clone(), runtime.handle().clone());
    let state = State::new(editor, sender, arguments, &compiler);
    thread::Builder::new().stack_size(ide::STACK_SIZE).spawn(move || state.run(&tasks))?;
    let ending = runtime.block_on(transport::serve(service, socket));
    Ok(if ending == Ending::Orderly { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
