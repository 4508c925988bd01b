//! Builds the green tree from the parser's events and the trivia between its tokens.

use std::ops::Range;

use rowan::{GreenNode, GreenToken, Language, NodeOrToken};
use rustc_hash::FxHashMap;

use crate::parser::Event;
use crate::size::Size;
use crate::tree::text_range;
use crate::{Haskell, SyntaxError, SyntaxErrorKind, SyntaxKind};

/// A token or a finished node, and the offset at which it starts.
pub(crate) type Piece = (usize, NodeOrToken<GreenNode, GreenToken>);

/// Shares equal tokens, and equal nodes with one child, which together are most of a tree.
pub(crate) struct Builder<'a> {
    text: &'a str,
    tokens: FxHashMap<(SyntaxKind, &'a str), GreenToken>,
    /// By the address of the child, which the node keeps alive.
    wrappers: FxHashMap<(SyntaxKind, usize), GreenNode>,
    pub(crate) errors: Vec<SyntaxError>,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        let (tokens, wrappers, errors) = Default::default();
        Builder { text, tokens, wrappers, errors }
    }

    pub(crate) fn token(&mut self, kind: SyntaxKind, range: Range<usize>) -> Piece {
        let text = &self.text[range.clone()];
        let token = self
            .tokens
            .entry((kind, text))
            .or_insert_with(|| GreenToken::new(Haskell::kind_to_raw(kind), text));
        (range.start, token.clone().into())
    }

    pub(crate) fn build(
        &mut self,
        root: SyntaxKind,
        events: Vec<Event>,
        trivia: Vec<Piece>,
    ) -> GreenNode {
        let (mut stack, mut trivia) = (Vec::<Piece>::new(), trivia.into_iter().peekable());
        // One for each piece on the stack.
        let mut sizes = Vec::new();
        for event in events {
            let (Event::Token(_, range) | Event::Node(_, range)) = &event;
            while trivia.peek().is_some_and(|(start, _)| *start < range.end) {
                stack.extend(trivia.next());
                sizes.push(Size::default());
            }
            let (piece, size) = match event {
                Event::Token(kind, range) => (self.token(kind, range), Size::TOKEN),
                Event::Node(kind, range) => {
                    let first = stack
                        .iter()
                        .rposition(|(start, _)| *start < range.start)
                        .map_or(0, |before| before + 1);
                    let mut node = self.node(kind, stack.drain(first..));
                    let mut size = Size::of(&node, sizes.drain(first..).as_slice());
                    if let Some((error, message)) = size.excess(&node) {
                        self.report(root, range.clone(), error, message);
                        (node, size) = (as_error(&node), Size::default());
                    }
                    ((range.start, node.into()), size)
                }
            };
            stack.push(piece);
            sizes.push(size);
        }
        stack.extend(trivia);
        self.node(root, stack.drain(..))
    }

    fn node(&mut self, kind: SyntaxKind, children: std::vec::Drain<'_, Piece>) -> GreenNode {
        let address = match children.as_slice() {
            [(_, NodeOrToken::Node(only))] => Some(std::ptr::from_ref(&**only).addr()),
            [(_, NodeOrToken::Token(only))] => Some(std::ptr::from_ref(&**only).addr()),
            _ => None,
        };
        let make = || GreenNode::new(Haskell::kind_to_raw(kind), children.map(|(_, child)| child));
        match address {
            Some(address) => self.wrappers.entry((kind, address)).or_insert_with(make).clone(),
            None => make(),
        }
    }

    fn report(
        &mut self,
        root: SyntaxKind,
        range: Range<usize>,
        kind: SyntaxErrorKind,
        message: String,
    ) {
        let kind = if root == SyntaxKind::Annotation { SyntaxErrorKind::Annotation } else { kind };
        self.errors.push(SyntaxError { range: text_range(range), kind, message });
    }
}

fn as_error(node: &GreenNode) -> GreenNode {
    let children = node.children().map(|child| child.to_owned());
    GreenNode::new(Haskell::kind_to_raw(SyntaxKind::Error), children)
}
