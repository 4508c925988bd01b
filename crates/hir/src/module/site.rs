//! Where the syntax of an item lies, and the map between its offsets and those of its file.

use std::sync::Arc;

use rowan::GreenNode;
use syntax::{Origins, SyntaxNode, TextRange, TextSize};

/// Where the syntax of an item lies in its file.
#[derive(Clone, Debug)]
pub(crate) struct Site {
    pub(crate) name: TextRange,
    pub(crate) whole: TextRange,
    pub(crate) is_broken: bool,
    pieces: Vec<Piece>,
    /// Set if the pieces lie in the text with its macros expanded.
    origins: Option<Arc<Origins>>,
}

#[derive(Clone, Debug)]
struct Piece {
    green: GreenNode,
    in_file: TextRange,
    in_fragment: TextSize,
}

impl Site {
    pub(crate) fn new(name: TextRange, whole: TextRange) -> Self {
        Self { name, whole, is_broken: false, pieces: Vec::new(), origins: None }
    }

    pub(crate) fn leave_expansion(&mut self, origins: &Arc<Origins>) {
        (self.name, self.whole) = (origins.to_source(self.name), origins.to_source(self.whole));
        self.origins = Some(origins.clone());
    }

    pub(crate) fn push(&mut self, node: &SyntaxNode) {
        let in_fragment = self.pieces.last().map(|last| last.in_fragment + last.in_file.len());
        self.pieces.push(Piece {
            green: node.green().into_owned(),
            in_file: node.text_range(),
            in_fragment: in_fragment.unwrap_or_default(),
        });
    }

    /// The nodes of the item, in order.
    pub(crate) fn nodes(&self) -> impl ExactSizeIterator<Item = GreenNode> {
        self.pieces.iter().map(|piece| piece.green.clone())
    }

    pub(crate) fn to_file(&self, range: TextRange) -> TextRange {
        let after = self.pieces.partition_point(|piece| piece.in_fragment <= range.start());
        self.pieces[..after].last().map_or(self.whole, |piece| {
            let start = piece.in_file.start() + (range.start() - piece.in_fragment);
            let range = TextRange::at(start, range.len());
            self.origins.as_ref().map_or(range, |origins| origins.to_source(range))
        })
    }

    pub(crate) fn to_fragment(&self, offset: TextSize) -> Option<TextSize> {
        let offset = self.origins.as_ref().map_or(offset, |origins| origins.to_expansion(offset));
        let piece = self.pieces.iter().find(|piece| piece.in_file.contains_inclusive(offset))?;
        Some(piece.in_fragment + (offset - piece.in_file.start()))
    }
}
