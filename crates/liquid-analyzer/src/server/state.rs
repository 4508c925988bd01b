//! The open buffers and the workspace, and the loop that owns them.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::Receiver;
use std::thread;

use ide::{Analysis, Checker, Document, Origin, Span, TextSize, Workspace};
use tokio::runtime::Handle;
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::Notification;
use tower_lsp::lsp_types::{
    Location, TextDocumentContentChangeEvent, TextDocumentItem, TextDocumentPositionParams, Url,
    VersionedTextDocumentIdentifier,
};

use super::capabilities::Abilities;
use super::library_files::LibraryFiles;
use super::{convert, diagnostics};
use crate::disk::Disk;

pub(super) type Task = Box<dyn FnOnce(&mut State) + Send>;

pub(super) struct State {
    pub(super) abilities: Abilities,
    editor: Editor,
    disk: Arc<Disk>,
    workspace: Workspace,
    checker: Arc<Checker>,
    library_files: Arc<LibraryFiles>,
    buffers: BTreeMap<PathBuf, Buffer>,
    last_edit: Option<(PathBuf, TextSize)>,
    needs_check: bool,
}

/// All that a check or a request sees. While one lives, the next edit waits.
pub(super) struct Snapshot {
    pub(super) abilities: Abilities,
    pub(super) editor: Editor,
    pub(super) analysis: Analysis,
    pub(super) checker: Arc<Checker>,
    pub(super) library_files: Arc<LibraryFiles>,
    pub(super) buffers: BTreeMap<PathBuf, Buffer>,
}

#[derive(Clone)]
pub(super) struct Buffer {
    /// As the client spells it.
    pub(super) uri: Url,
    pub(super) version: i32,
    pub(super) document: Arc<Document>,
}

/// Sends notifications from outside the async runtime, in the order of the calls.
#[derive(Clone)]
pub(super) struct Editor {
    client: Client,
    runtime: Handle,
}

impl State {
    pub(super) fn new(editor: Editor, checker: Checker, library_files: LibraryFiles) -> State {
        let disk = Arc::new(Disk::new(&[]));
        State {
            abilities: Abilities::default(),
            editor,
            workspace: Workspace::new(disk.clone()),
            disk,
            checker: Arc::new(checker),
            library_files: Arc::new(library_files),
            buffers: BTreeMap::new(),
            last_edit: None,
            needs_check: false,
        }
    }

    /// A check starts only when the queue is empty, so a burst of edits costs one.
    pub(super) fn run(mut self, tasks: &Receiver<Task>) {
        while let Ok(first) = tasks.recv() {
            for task in [first].into_iter().chain(tasks.try_iter()) {
                task(&mut self);
            }
            if std::mem::take(&mut self.needs_check) {
                let last_edit = self.last_edit.clone();
                self.spawn(move |snapshot| diagnostics::check(snapshot, last_edit));
            }
        }
    }

    pub(super) fn spawn(&self, work: impl FnOnce(&Snapshot) + Send + 'static) {
        let snapshot = Snapshot {
            abilities: self.abilities,
            editor: self.editor.clone(),
            analysis: self.workspace.analysis(),
            checker: self.checker.clone(),
            library_files: self.library_files.clone(),
            buffers: self.buffers.clone(),
        };
        let builder = thread::Builder::new().stack_size(ide::STACK_SIZE);
        if let Err(error) = builder.spawn(move || work(&snapshot)) {
            crate::report(&anyhow::Error::new(error).context("cannot start a thread"));
        }
    }

    pub(super) fn open(&mut self, TextDocumentItem { uri, version, text, .. }: TextDocumentItem) {
        let Some(path) = convert::path(&uri) else { return };
        let document = Arc::new(Document::new(Origin::File(path.clone()), text.into()));
        self.store(path, Buffer { uri, version, document }, TextSize::default());
    }

    pub(super) fn change(
        &mut self,
        identifier: &VersionedTextDocumentIdentifier,
        changes: Vec<TextDocumentContentChangeEvent>,
    ) {
        let Some(path) = convert::path(&identifier.uri) else { return };
        let Some(mut buffer) = self.buffers.remove(&path) else { return };
        let mut edited_at = TextSize::default();
        for TextDocumentContentChangeEvent { range, mut text, .. } in changes {
            if let Some(range) = range {
                let range = convert::text_range(&buffer.document, range);
                let (old, start, end) = (&buffer.document.text, range.start(), range.end());
                text = [&old[..start.into()], &text, &old[end.into()..]].concat();
                edited_at = start;
            }
            buffer.document = Arc::new(Document::new(Origin::File(path.clone()), text.into()));
        }
        buffer.version = identifier.version;
        self.store(path, buffer, edited_at);
    }

    pub(super) fn close(&mut self, uri: &Url) {
        let Some(path) = convert::path(uri) else { return };
        self.buffers.remove(&path);
        self.changing().reload(&path);
        diagnostics::clear(&self.editor, uri.clone());
    }

    /// A client that watches no files gives no other sign that some may have changed.
    pub(super) fn saved(&mut self) {
        if !self.abilities.watches_files {
            self.reload_from_disk();
        }
    }

    /// Reads all files, not only those the client names, since it may name just a moved folder.
    pub(super) fn reload_from_disk(&mut self) {
        for path in self.changing().paths() {
            if !self.buffers.contains_key(&path) {
                self.workspace.reload(&path);
            }
        }
        self.disk.projects().forget();
        self.workspace.reload_settings();
    }

    fn store(&mut self, path: PathBuf, buffer: Buffer, edited_at: TextSize) {
        self.changing().set_text(&path, &buffer.document.text);
        self.last_edit = Some((path.clone(), edited_at));
        self.buffers.insert(path, buffer);
    }

    /// Ends the running check, so that nothing it found is published after the change.
    fn changing(&mut self) -> &mut Workspace {
        self.needs_check = true;
        self.workspace.cancel_analyses();
        &mut self.workspace
    }
}

impl Snapshot {
    /// The open document and the offset in it.
    pub(super) fn place(
        &self,
        at: &TextDocumentPositionParams,
    ) -> Option<(PathBuf, &Document, TextSize)> {
        let path = convert::path(&at.text_document.uri)?;
        let document = &self.buffers.get(&path)?.document;
        Some((path, document, convert::offset(document, at.position)))
    }

    pub(super) fn location(&self, Span { document, range }: &Span) -> Option<Location> {
        let path = match &document.origin {
            Origin::File(path) => path.clone(),
            Origin::Library(path) => self.library_files.write(path, &document.text).ok()?,
        };
        let uri = match self.buffers.get(&path) {
            Some(buffer) => buffer.uri.clone(),
            None => Url::from_file_path(path).ok()?,
        };
        Some(Location::new(uri, convert::range(document, *range)))
    }
}

impl Editor {
    pub(super) fn new(client: Client, runtime: Handle) -> Editor {
        Editor { client, runtime }
    }

    pub(super) fn notify<N: Notification>(&self, parameters: N::Params) {
        self.runtime.block_on(self.client.send_notification::<N>(parameters));
    }
}
