//! Builds the green tree from the parser's events and the trivia between its tokens.

use rowan::{GreenNode, GreenToken, Language, NodeOrToken};

use crate::parser::Event;
use crate::{Haskell, SyntaxKind};

/// A token or a finished node, and the offset at which it starts.
pub(crate) type Piece = (usize, NodeOrToken<GreenNode, GreenToken>);

pub(crate) fn token(kind: SyntaxKind, text: &str, range: std::ops::Range<usize>) -> Piece {
    (range.start, GreenToken::new(Haskell::kind_to_raw(kind), &text[range]).into())
}

pub(crate) fn build(
    root: SyntaxKind,
    text: &str,
    events: Vec<Event>,
    trivia: Vec<Piece>,
) -> GreenNode {
    let node = |kind, pieces: std::vec::Drain<'_, Piece>| {
        GreenNode::new(Haskell::kind_to_raw(kind), pieces.map(|(_, piece)| piece))
    };
    let (mut stack, mut trivia) = (Vec::<Piece>::new(), trivia.into_iter().peekable());
    for event in events {
        let (Event::Token(_, range) | Event::Node(_, range)) = &event;
        stack.extend(std::iter::from_fn(|| trivia.next_if(|(start, _)| *start < range.end)));
        let piece = match event {
            Event::Token(kind, range) => token(kind, text, range),
            Event::Node(kind, range) => {
                let first = stack.partition_point(|(start, _)| *start < range.start);
                (range.start, node(kind, stack.drain(first..)).into())
            }
        };
        stack.push(piece);
    }
    stack.extend(trivia);
    node(root, stack.drain(..))
}
