//! What the server offers, and what the client can take.

use tower_lsp::lsp_types::{
    ClientCapabilities, HoverProviderCapability, MarkupKind, OneOf, ServerCapabilities,
    TextDocumentSyncKind, TextDocumentSyncOptions,
};

pub(super) fn offered() -> ServerCapabilities {
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::INCREMENTAL),
        save: Some(tower_lsp::lsp_types::TextDocumentSyncSaveOptions::Supported(true)),
        ..TextDocumentSyncOptions::default()
    };
    ServerCapabilities {
        text_document_sync: Some(sync.into()),
        hover_provider: Some(HoverProviderCapability::Simple(true)),
        definition_provider: Some(OneOf::Left(true)),
        ..ServerCapabilities::default()
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Abilities {
    pub(super) markdown_hover: bool,
    pub(super) related_information: bool,
    pub(super) watches_files: bool,
    /// Whether it asked for `liquid-analyzer/checked` notifications.
    pub(super) check_status: bool,
}

impl Abilities {
    pub(super) fn of(client: &ClientCapabilities) -> Abilities {
        let text = client.text_document.as_ref();
        let hover_formats = text.and_then(|it| it.hover.as_ref()?.content_format.as_ref());
        let related = text.and_then(|it| it.publish_diagnostics.as_ref()?.related_information);
        let watching = client.workspace.as_ref().and_then(|it| it.did_change_watched_files);
        Abilities {
            markdown_hover: hover_formats.is_some_and(|it| it.contains(&MarkupKind::Markdown)),
            related_information: related == Some(true),
            watches_files: watching.is_some_and(|it| it.dynamic_registration == Some(true)),
            check_status: client.experimental.as_ref().is_some_and(|it| it["checkStatus"] == true),
        }
    }
}
