//! Routes the protocol's methods. Each handler enqueues before its first await, which keeps edits
//! and requests in the client's order.

use std::path::PathBuf;
use std::sync::OnceLock;
use std::sync::mpsc::Sender;

use ide::Interruption;
use parking_lot::Mutex;
use serde_json::{Map, Value};
use tokio::sync::oneshot;
use tower_lsp::jsonrpc::{Error, ErrorCode, Result};
use tower_lsp::lsp_types::notification::{DidChangeConfiguration, Notification};
use tower_lsp::lsp_types::*;
use tower_lsp::{Client, LanguageServer};

use super::abilities::Abilities;
use super::capabilities;
use super::requests::{
    Answer, Failure, actions, assistance, decoration, navigation, proofs, symbols,
};
use super::settings::{self, Settings};
use super::snapshot::Snapshot;
use super::state::{State, Task};

/// The protocol's code for a request that was well formed, but could not be met.
const REQUEST_FAILED: ErrorCode = ErrorCode::ServerError(-32803);

pub(super) struct Handlers {
    client: Client,
    tasks: Sender<Task>,
    /// The path on the command line.
    solver: Option<PathBuf>,
    abilities: OnceLock<Abilities>,
    /// The settings that the client last sent unasked.
    sent_settings: Mutex<Map<String, Value>>,
}

/// Cancels a request's work when tower-lsp drops its future, as it does at `$/cancelRequest`.
struct Withdrawal(Box<dyn Fn() + Send>);

impl Drop for Withdrawal {
    fn drop(&mut self) {
        self.0();
    }
}

impl Handlers {
    pub(super) fn new(client: Client, tasks: Sender<Task>, solver: Option<PathBuf>) -> Handlers {
        Handlers {
            client,
            tasks,
            solver,
            abilities: OnceLock::new(),
            sent_settings: Mutex::default(),
        }
    }

    pub(super) fn client(&self) -> &Client {
        &self.client
    }

    pub(super) async fn goal(
        &self,
        at: TextDocumentPositionParams,
    ) -> Result<Option<proofs::ProofState>> {
        self.answer(proofs::goal, at).await
    }

    pub(super) async fn trusted_base(
        &self,
        of: proofs::DocumentParams,
    ) -> Result<Vec<proofs::Trusted>> {
        self.answer(proofs::trusted_base, of).await.map(Option::unwrap_or_default)
    }

    pub(super) async fn smt_query(
        &self,
        at: TextDocumentPositionParams,
    ) -> Result<Option<proofs::SmtQuery>> {
        let Some(write) = self.answer(proofs::smt_query, at).await? else { return Ok(None) };
        let (solver, (sender, script)) = (self.solver.clone(), oneshot::channel());
        ide::spawn_detached(move || _ = sender.send(write(solver.as_deref()))).ok();
        let script = script.await.map_err(|_| Error::internal_error())?;
        script.map(Some).map_err(|error| refusal(format!("{error:#}")))
    }

    fn enqueue(&self, task: impl FnOnce(&mut State) + Send + 'static) {
        self.tasks.send(Box::new(task)).ok();
    }

    fn abilities(&self) -> Abilities {
        self.abilities.get().copied().unwrap_or_default()
    }

    fn receive_settings(&self, section: &Value) {
        *self.sent_settings.lock() = section.as_object().cloned().unwrap_or_default();
        self.configure(Settings::read(section));
    }

    /// The answer is merged into the settings that were sent, since a client whose settings are all in its
    /// initialization options may answer with an empty section.
    async fn fetch_settings(&self) {
        if !self.abilities().gives_configuration {
            return;
        }
        let section = Some(settings::SECTION.to_owned());
        let item = ConfigurationItem { scope_uri: None, section };
        let answers = self.client.configuration(vec![item]).await.unwrap_or_default();
        if let Some(Value::Object(answer)) = answers.into_iter().next() {
            let mut section = self.sent_settings.lock().clone();
            section.extend(answer);
            self.configure(Settings::read(&section.into()));
        }
    }

    async fn subscribe_to_settings(&self) {
        if self.abilities().registers_configuration {
            let (id, method) = ("settings".to_owned(), DidChangeConfiguration::METHOD.to_owned());
            let registration = Registration { id, method, register_options: None };
            self.client.register_capability(vec![registration]).await.ok();
        }
    }

    fn configure(&self, settings: Settings) {
        self.enqueue(move |state| state.configure(settings));
    }

    /// Runs `request` on a snapshot that has every earlier edit.
    async fn answer<P: Send + 'static, R: Send + 'static>(
        &self,
        request: fn(&Snapshot, P) -> Answer<R>,
        parameters: P,
    ) -> Result<Option<R>> {
        let ((sender, answer), (hand_over, _withdrawal)) = (oneshot::channel(), oneshot::channel());
        self.enqueue(move |state| {
            state.catch_up_with_disk();
            let snapshot = state.snapshot();
            if hand_over.send(Withdrawal(Box::new(snapshot.analysis.canceller()))).is_ok() {
                snapshot.spawn(move |snapshot| _ = sender.send(request(snapshot, parameters)));
            }
        });
        answer.await.map_err(|_| Error::internal_error())?.map_err(|failure| match failure {
            Failure::Refused(message) => refusal(message),
            Failure::Interrupted(Interruption::Cancelled) => Error::content_modified(),
            Failure::Interrupted(panic) => {
                Error { message: panic.to_string().into(), ..Error::internal_error() }
            }
        })
    }
}

fn refusal(message: String) -> Error {
    Error { code: REQUEST_FAILED, message: message.into(), data: None }
}

fn uris(folders: Vec<WorkspaceFolder>) -> Vec<Url> {
    folders.into_iter().map(|folder| folder.uri).collect()
}

#[tower_lsp::async_trait]
impl LanguageServer for Handlers {
    async fn initialize(&self, parameters: InitializeParams) -> Result<InitializeResult> {
        let abilities = *self.abilities.get_or_init(|| Abilities::of(&parameters.capabilities));
        let roots = parameters.workspace_folders.map(uris).filter(|folders| !folders.is_empty());
        #[expect(deprecated, reason = "older clients send nothing else")]
        let root = parameters.root_uri.or_else(|| Url::from_file_path(parameters.root_path?).ok());
        let roots = roots.unwrap_or_else(|| root.into_iter().collect());
        self.enqueue(move |state| {
            state.abilities = abilities;
            state.change_roots(&roots, &[]);
        });
        let options = parameters.initialization_options.unwrap_or_default();
        self.receive_settings(options.get(settings::SECTION).unwrap_or(&options));
        let name = env!("CARGO_PKG_NAME").to_owned();
        let server_info = ServerInfo { name, version: Some(env!("CARGO_PKG_VERSION").to_owned()) };
        Ok(InitializeResult {
            capabilities: capabilities::offered(abilities),
            server_info: Some(server_info),
        })
    }

    async fn initialized(&self, _: InitializedParams) {
        self.enqueue(|state| state.greet());
        // Subscribing comes first, so that a change just after the fetch is not missed.
        futures::future::join(self.subscribe_to_settings(), self.fetch_settings()).await;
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

    /// Even a client that watches files may miss some, such as those outside its folders.
    async fn did_save(&self, _: DidSaveTextDocumentParams) {
        self.enqueue(State::doubt_disk);
    }

    async fn did_close(&self, parameters: DidCloseTextDocumentParams) {
        self.enqueue(move |state| state.close(&parameters.text_document.uri));
    }

    async fn did_change_watched_files(&self, _: DidChangeWatchedFilesParams) {
        self.enqueue(State::doubt_disk);
    }

    /// A client that sends no settings expects to be asked for them.
    async fn did_change_configuration(&self, parameters: DidChangeConfigurationParams) {
        match parameters.settings.get(settings::SECTION) {
            Some(section) => self.receive_settings(section),
            None => self.fetch_settings().await,
        }
    }

    async fn did_change_workspace_folders(&self, parameters: DidChangeWorkspaceFoldersParams) {
        let WorkspaceFoldersChangeEvent { added, removed } = parameters.event;
        self.enqueue(|state| state.change_roots(&uris(added), &uris(removed)));
    }

    async fn hover(&self, parameters: HoverParams) -> Result<Option<Hover>> {
        self.answer(navigation::hover, parameters).await
    }

    async fn goto_definition(
        &self,
        parameters: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.answer(navigation::definition, parameters).await
    }

    async fn code_action(
        &self,
        parameters: CodeActionParams,
    ) -> Result<Option<CodeActionResponse>> {
        self.answer(actions::code_actions, parameters).await
    }

    async fn code_lens(&self, parameters: CodeLensParams) -> Result<Option<Vec<CodeLens>>> {
        self.answer(actions::code_lenses, parameters).await
    }

    async fn references(&self, parameters: ReferenceParams) -> Result<Option<Vec<Location>>> {
        self.answer(navigation::references, parameters).await
    }

    async fn document_highlight(
        &self,
        parameters: DocumentHighlightParams,
    ) -> Result<Option<Vec<DocumentHighlight>>> {
        self.answer(navigation::highlights, parameters).await
    }

    async fn prepare_rename(
        &self,
        parameters: TextDocumentPositionParams,
    ) -> Result<Option<PrepareRenameResponse>> {
        self.answer(navigation::prepare_rename, parameters).await
    }

    async fn rename(&self, parameters: RenameParams) -> Result<Option<WorkspaceEdit>> {
        // Its edits are applied to the files as they are on disk now.
        self.enqueue(State::doubt_disk);
        self.answer(navigation::rename, parameters).await
    }

    async fn document_symbol(
        &self,
        parameters: DocumentSymbolParams,
    ) -> Result<Option<DocumentSymbolResponse>> {
        self.answer(symbols::document_symbols, parameters).await
    }

    async fn symbol(
        &self,
        parameters: WorkspaceSymbolParams,
    ) -> Result<Option<Vec<SymbolInformation>>> {
        self.answer(symbols::workspace_symbols, parameters).await
    }

    async fn folding_range(
        &self,
        parameters: FoldingRangeParams,
    ) -> Result<Option<Vec<FoldingRange>>> {
        self.answer(symbols::folding_ranges, parameters).await
    }

    async fn selection_range(
        &self,
        parameters: SelectionRangeParams,
    ) -> Result<Option<Vec<SelectionRange>>> {
        self.answer(symbols::selection_ranges, parameters).await
    }

    async fn completion(&self, parameters: CompletionParams) -> Result<Option<CompletionResponse>> {
        self.answer(assistance::completion, parameters).await
    }

    async fn signature_help(
        &self,
        parameters: SignatureHelpParams,
    ) -> Result<Option<SignatureHelp>> {
        self.answer(assistance::signature_help, parameters).await
    }

    async fn semantic_tokens_full(
        &self,
        parameters: SemanticTokensParams,
    ) -> Result<Option<SemanticTokensResult>> {
        self.answer(decoration::semantic_tokens, parameters).await
    }

    async fn inlay_hint(&self, parameters: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
        self.answer(decoration::inlay_hints, parameters).await
    }
}
