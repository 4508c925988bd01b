//! An open file, and the edits to it.

use std::path::Path;
use std::sync::Arc;

use ide::{Document, Origin, TextSize};
use tower_lsp::lsp_types::{TextDocumentContentChangeEvent, TextDocumentItem, Url};

use super::convert;
use crate::source_text;

#[derive(Clone)]
pub(super) struct Buffer {
    /// As the client spells it.
    pub(super) uri: Url,
    pub(super) version: i32,
    /// What is checked: the text as it would be read from disk.
    pub(super) document: Arc<Document>,
    /// The client's text. Only its line ends can differ, and they move no offset.
    written: Arc<str>,
}

impl Buffer {
    pub(super) fn new(path: &Path, item: TextDocumentItem) -> Buffer {
        let written = item.text.into();
        let document = document(Origin::File(path.to_owned()), &written);
        Buffer { uri: item.uri, version: item.version, document, written }
    }

    /// Gives the offset at which the change starts.
    pub(super) fn apply(&mut self, change: TextDocumentContentChangeEvent) -> TextSize {
        let range = change.range.map(|range| convert::text_range(&self.document, range));
        self.written = match range {
            Some(range) => {
                let (start, end) = (range.start().into(), range.end().into());
                [&self.written[..start], &change.text, &self.written[end..]].concat().into()
            }
            None => change.text.into(),
        };
        self.document = document(self.document.origin.clone(), &self.written);
        range.unwrap_or_default().start()
    }

    pub(super) fn written(&self) -> &str {
        &self.written
    }
}

fn document(origin: Origin, written: &Arc<str>) -> Arc<Document> {
    let text = source_text::with_line_feeds(written).map_or_else(|| written.clone(), Arc::from);
    Arc::new(Document::new(origin, text))
}
