//! Conversions between the protocol's positions, which count UTF-16 units, and offsets.

use std::path::PathBuf;

use ide::{Columns, Document, TextRange, TextSize};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use tower_lsp::lsp_types::{Position, Range, Url};

use crate::paths;

/// A buffer that was never saved is given a path in a folder that holds no files.
pub(super) fn path(uri: &Url) -> Option<PathBuf> {
    if uri.scheme() == "untitled" {
        let name = utf8_percent_encode(uri.path(), NON_ALPHANUMERIC);
        return Some(paths::absolute(&PathBuf::from(format!("/untitled buffers/{name}.hs"))));
    }
    let path = uri.to_file_path().ok().filter(|_| uri.scheme() == "file")?;
    Some(paths::absolute(&path))
}

pub(super) fn offset(document: &Document, Position { line, character }: Position) -> TextSize {
    document.offset(ide::Position { line, column: character }, Columns::Utf16)
}

pub(super) fn text_range(document: &Document, range: Range) -> TextRange {
    let [start, end] = [range.start, range.end].map(|position| offset(document, position));
    TextRange::new(start.min(end), start.max(end))
}

pub(super) fn range(document: &Document, range: TextRange) -> Range {
    let [start, end] = [range.start(), range.end()].map(|offset| {
        let position = document.position(offset, Columns::Utf16);
        Position::new(position.line, position.column)
    });
    Range::new(start, end)
}
