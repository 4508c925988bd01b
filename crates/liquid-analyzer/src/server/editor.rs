//! Messages to the client, from threads outside the async runtime.

use std::sync::atomic::{AtomicI32, Ordering};

use serde::Serialize;
use tokio::runtime::Handle;
use tokio::sync::watch;
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::{
    DidChangeWatchedFiles, Notification, Progress, ShowMessage,
};
use tower_lsp::lsp_types::request::{
    CodeLensRefresh, InlayHintRefreshRequest, Request, SemanticTokensRefresh,
    WorkDoneProgressCreate,
};
use tower_lsp::lsp_types::{
    DidChangeWatchedFilesRegistrationOptions, FileSystemWatcher, MessageType, ProgressParams,
    ProgressParamsValue, ProgressToken, Registration, ShowMessageParams, WorkDoneProgress,
    WorkDoneProgressBegin, WorkDoneProgressCreateParams, WorkDoneProgressEnd,
    WorkDoneProgressReport,
};

use super::abilities::Abilities;
use super::transport;

#[derive(Clone)]
pub(super) struct Editor {
    client: Client,
    runtime: Handle,
}

/// Work-done progress, which ends when this is dropped.
pub(super) struct ProgressBar {
    percentage: watch::Sender<u32>,
}

impl Editor {
    pub(super) fn new(client: Client, runtime: Handle) -> Editor {
        Editor { client, runtime }
    }

    /// Notifications go out in the order of the calls.
    pub(super) fn notify<N: Notification>(&self, parameters: N::Params) {
        transport::notify(N::METHOD, &parameters);
    }

    /// A notification of the server's own, whose name is given without its prefix.
    pub(super) fn notify_extension(&self, name: &str, parameters: &impl Serialize) {
        transport::notify(&format!("liquid-analyzer/{name}"), parameters);
    }

    pub(super) fn show_error(&self, message: String) {
        self.notify::<ShowMessage>(ShowMessageParams { typ: MessageType::ERROR, message });
    }

    /// Sends a request whose answer does not matter. A task still awaits it, since tower-lsp
    /// panics at the answer to a dropped request.
    pub(super) fn request<R: Request<Params = (), Result = ()> + 'static>(&self) {
        let client = self.client.clone();
        self.runtime.spawn(async move { client.send_request::<R>(()).await.ok() });
    }

    /// Tells the client to request code lenses, inlay hints and semantic tokens again.
    pub(super) fn refresh(&self, abilities: Abilities) {
        if abilities.refreshes_lenses {
            self.request::<CodeLensRefresh>();
        }
        if abilities.refreshes_hints {
            self.request::<InlayHintRefreshRequest>();
        }
        if abilities.refreshes_tokens {
            self.request::<SemanticTokensRefresh>();
        }
    }

    /// Asks to be told when the files of these watchers change, and calls `then` once the
    /// client has agreed. If it refuses, files are still read again on each save.
    pub(super) fn watch(
        &self,
        watchers: Vec<FileSystemWatcher>,
        then: impl FnOnce() + Send + 'static,
    ) {
        static REGISTRATIONS: AtomicI32 = AtomicI32::new(0);
        let options = DidChangeWatchedFilesRegistrationOptions { watchers };
        let registration = Registration {
            id: format!("files {}", REGISTRATIONS.fetch_add(1, Ordering::Relaxed)),
            method: DidChangeWatchedFiles::METHOD.to_owned(),
            register_options: serde_json::to_value(options).ok(),
        };
        let client = self.client.clone();
        self.runtime.spawn(async move {
            if client.register_capability(vec![registration]).await.is_ok() {
                then();
            }
        });
    }

    pub(super) fn progress(&self, title: &str) -> ProgressBar {
        static TOKENS: AtomicI32 = AtomicI32::new(0);
        let token = ProgressToken::Number(TOKENS.fetch_add(1, Ordering::Relaxed));
        let (percentage, mut changes) = watch::channel(0);
        let (client, title) = (self.client.clone(), title.to_owned());
        self.runtime.spawn(async move {
            let create = WorkDoneProgressCreateParams { token: token.clone() };
            if client.send_request::<WorkDoneProgressCreate>(create).await.is_err() {
                return;
            }
            let send = |progress| {
                let value = ProgressParamsValue::WorkDone(progress);
                client.send_notification::<Progress>(ProgressParams { token: token.clone(), value })
            };
            let begin = WorkDoneProgressBegin { title, percentage: Some(0), ..Default::default() };
            send(WorkDoneProgress::Begin(begin)).await;
            while changes.changed().await.is_ok() {
                let percentage = Some(*changes.borrow_and_update());
                let report = WorkDoneProgressReport { percentage, ..Default::default() };
                send(WorkDoneProgress::Report(report)).await;
            }
            send(WorkDoneProgress::End(WorkDoneProgressEnd::default())).await;
        });
        ProgressBar { percentage }
    }
}

impl ProgressBar {
    pub(super) fn advance(&self, done: usize, total: usize) {
        let now = (100 * done / total.max(1)) as u32;
        self.percentage.send_if_modified(|shown| std::mem::replace(shown, now) != now);
    }
}
