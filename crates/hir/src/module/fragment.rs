//! The syntax of one item, cut loose from its file.
//!
//! Lowering reads only a fragment, whose offsets count from its own start. An edit elsewhere in the
//! file leaves the fragment equal, so the item is not lowered again.

use std::sync::Arc;

use rowan::{GreenNode, Language};
use syntax::ast::AstNode;
use syntax::{Haskell, Origins, SyntaxKind, SyntaxNode, TextRange, TextSize};

use super::collect::collect;
use crate::{Db, Item, SourceFile};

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

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fragment {
    green: GreenNode,
    /// It has a syntax error, or is defined twice. A problem says so already.
    pub(crate) is_broken: bool,
}

impl Fragment {
    pub(crate) fn nodes(&self) -> impl Iterator<Item = SyntaxNode> + use<> {
        SyntaxNode::new_root(self.green.clone()).children()
    }

    pub(crate) fn first<N: AstNode<Language = Haskell>>(&self) -> Option<N> {
        self.nodes().next().and_then(N::cast)
    }
}

pub(crate) fn site(db: &dyn Db, item: Item) -> Option<&Site> {
    collect(db, item.file(db)).sites.get(&item)
}

pub(crate) fn fragment(db: &dyn Db, item: Item) -> Option<&Fragment> {
    cut(db, item.file(db), item).as_ref()
}

#[salsa::tracked]
fn cut(db: &dyn Db, file: SourceFile, item: Item) -> Option<Fragment> {
    let site = collect(db, file).sites.get(&item)?;
    let pieces = site.pieces.iter().map(|piece| piece.green.clone().into());
    let green = GreenNode::new(Haskell::kind_to_raw(SyntaxKind::SourceFile), pieces);
    Some(Fragment { green, is_broken: site.is_broken })
}
