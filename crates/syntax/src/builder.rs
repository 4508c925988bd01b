//! Builds the green tree from the parser's events and the trivia between its tokens.

use std::ops::Range;

use rowan::{GreenNode, GreenToken, Language, NodeOrToken};
use rustc_hash::FxHashMap;

use crate::parser::{Event, text_range};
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
        for event in events {
            let (Event::Token(_, range) | Event::Node(_, range)) = &event;
            while trivia.peek().is_some_and(|(start, _)| *start < range.end) {
                stack.extend(trivia.next());
            }
            let piece = match event {
                Event::Token(kind, range) => self.token(kind, range),
                Event::Node(mut kind, range) => {
                    let first = stack
                        .iter()
                        .rposition(|(start, _)| *start < range.start)
                        .map_or(0, |before| before + 1);
                    if let Some(message) = excess(kind, &stack[first..]) {
                        self.report(root, range.clone(), message);
                        kind = SyntaxKind::Error;
                    }
                    (range.start, self.node(kind, stack.drain(first..)).into())
                }
            };
            stack.push(piece);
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

    fn report(&mut self, root: SyntaxKind, range: Range<usize>, message: String) {
        let kind = if root == SyntaxKind::Annotation {
            SyntaxErrorKind::Annotation
        } else {
            SyntaxErrorKind::Code
        };
        self.errors.push(SyntaxError { range: text_range(range), kind, message });
    }
}

/// What is wrong with a node that is too wide to check.
fn excess(kind: SyntaxKind, children: &[Piece]) -> Option<String> {
    use SyntaxKind::*;
    let (limit, others, parts) = match kind {
        TupleExpression | TuplePattern | TupleType => (limits::size::TUPLE, 0, "components"),
        Application | ApplicationType | ConstructorPattern | Lambda => {
            (limits::size::ARGUMENTS, 1, "arguments")
        }
        FunctionClause => (limits::size::ARGUMENTS, 2, "parameters"),
        _ => return None,
    };
    let nodes = children.iter().filter(|(_, child)| child.as_node().is_some());
    (children.len() > limit && nodes.count() > limit + others)
        .then(|| format!("this has more than {limit} {parts}"))
}
