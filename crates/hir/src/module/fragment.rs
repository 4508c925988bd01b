//! The syntax of one item, cut loose from its file.
//!
//! Lowering reads only a fragment, whose offsets count from its own start. An edit elsewhere in the
//! file leaves the fragment equal, so the item is not lowered again.

use rowan::{GreenNode, Language};
use syntax::ast::AstNode;
use syntax::{Haskell, SyntaxKind, SyntaxNode, TextRange};

use super::collect::collect;
use super::site::Site;
use crate::{Db, Item, SourceFile};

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
    let pieces = site.nodes().map(Into::into);
    let green = GreenNode::new(Haskell::kind_to_raw(SyntaxKind::SourceFile), pieces);
    Some(Fragment { green, is_broken: site.is_broken })
}

/// Turns a range of an item's source map into one of its file.
pub(crate) fn file_range(db: &dyn Db, item: Item, range: TextRange) -> TextRange {
    match item {
        Item::Module(_) => range,
        _ => site(db, item).map(|site| site.to_file(range)).unwrap_or_default(),
    }
}
