//! Routes the protocol's methods. Each handler enqueues before its first await, which keeps edits
//! and requests in the client's order.

use std::sync::OnceLock;
use std::sync::mpsc::Sender;

use ide::Interruption;
use serde_json::json;
use tokio::sync::oneshot;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::notification::{DidChangeWatchedFiles, Notification};
use tower_lsp::lsp_types::*;
use tower_lsp::{Client, LanguageServer};

use super::capabilities::{self, Abilities};
use super::requests;
use super::state::{Snapshot, State, Task};

pub(super) struct Handlers {
    client: Client,
    tasks: Sender<Task>,
    solver_error: Option<String>,
    abilities: OnceLock<Abilities>,
}

impl Handlers {
    pub(super) fn new(
        client: Client,
        tasks: Sender<Task>,
        solver_error: Option<String>,
    ) -> Handlers {
        Handlers { client, tasks, solver_error, abilities: OnceLock::new() }
    }

    pub(super) fn client(&self) -> &Client {
        &self.client
    }

    fn enqueue(&self, task: impl FnOnce(&mut State) + Send + 'static) {
        self.tasks.send(Box::new(task)).ok();
    }

    /// Runs `request` on a snapshot that has every earlier edit.
    async fn answer<P: Send + 'static, R: Send + 'static>(
        &self,
        request: fn(&Snapshot, P) -> std::result::Result<R, Interruption>,
        parameters: P,
    ) -> Result<R> {
        let (sender, answer) = oneshot::channel();
        self.enqueue(move |state| {
            state.spawn(move |snapshot| _ = sender.send(request(snapshot, parameters)));
        });
        answer.await.map_err(|_| Error::internal_error())?.map_err(
            |interruption| match interruption {
                Interruption::Cancelled => Error::content_modified(),
                panic => Error { message: panic.to_string().into(), ..Error::internal_error() },
            },
        )
    }
}

#[tower_lsp::async_trait]
impl LanguageServer for Handlers {
    async fn initialize(&self, parameters: InitializeParams) -> Result<InitializeResult> {
        let abilities = *self.abilities.get_or_init(|| Abilities::of(&parameters.capabilities));
        self.enqueue(move |state| state.abilities = abilities);
        let name = env!("CARGO_PKG_NAME").to_owned();
        let server_info = ServerInfo { name, version: Some(env!("CARGO_PKG_VERSION").to_owned()) };
        Ok(InitializeResult {
            capabilities: capabilities::offered(),
            server_info: Some(server_info),
        })
    }

    async fn initialized(&self, _: InitializedParams) {
        if let Some(error) = &self.solver_error {
            let message = format!("liquid-analyzer cannot verify anything: {error}");
            self.client.show_message(MessageType::ERROR, message).await;
        }
        if self.abilities.get().is_some_and(|abilities| abilities.watches_files) {
            let patterns = ["**/*.{hs,lhs,cabal}", "**/cabal.project", "**/package.yaml"];
            let watchers = patterns.map(|pattern| json!({"globPattern": pattern}));
            let registration = Registration {
                id: "files".to_owned(),
                method: DidChangeWatchedFiles::METHOD.to_owned(),
                register_options: Some(json!({"watchers": watchers})),
            };
            // If the client refuses, files are still read again whenever one is saved.
            self.client.register_capability(vec![registration]).await.ok();
        }
    }

    async fn shutdown(&self) -> Result<()> {
        Ok(())
    }

    async fn did_open(&self, parameters: DidOpenTextDocumentParams) {
        self.enqueue(|state| state.open(parameters.text_document));
    }

    async fn did_change(&self, parameters: DidChangeTextDocumentParams) {
        self.enqueue(move |state| {
            state.change(&parameters.text_document, parameters.content_changes)
        });
    }

    async fn did_save(&self, _: DidSaveTextDocumentParams) {
        self.enqueue(State::saved);
    }

    async fn did_close(&self, parameters: DidCloseTextDocumentParams) {
        self.enqueue(move |state| state.close(&parameters.text_document.uri));
    }

    async fn did_change_watched_files(&self, _: DidChangeWatchedFilesParams) {
        self.enqueue(State::reload_from_disk);
    }

    async fn hover(&self, parameters: HoverParams) -> Result<Option<Hover>> {
        self.answer(requests::hover, parameters).await
    }

    async fn goto_definition(
        &self,
        parameters: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.answer(requests::definition, parameters).await
    }
}
