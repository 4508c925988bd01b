//! Builds the green tree from the parser's events and the trivia between its tokens.

use rowan::{GreenNode, GreenToken, Language, NodeOrToken};

use crate::parser::{Event, text_range};
use crate::{Haskell, SyntaxError, SyntaxErrorKind, SyntaxKind};

/// As in GHC.
const LARGEST_TUPLE: usize = 64;

/// A function's type nests once for each.
const MOST_ARGUMENTS: usize = 256;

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
    errors: &mut Vec<SyntaxError>,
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
                let excess = excess(kind, &stack[first..]);
                let kind = if excess.is_some() { SyntaxKind::Error } else { kind };
                errors.extend(excess.map(|message| SyntaxError {
                    range: text_range(range.clone()),
                    kind: if root == SyntaxKind::Annotation {
                        SyntaxErrorKind::Annotation
                    } else {
                        SyntaxErrorKind::Code
                    },
                    message,
                }));
                (range.start, node(kind, stack.drain(first..)).into())
            }
        };
        stack.push(piece);
    }
    stack.extend(trivia);
    node(root, stack.drain(..))
}

/// What is wrong with a node that is too wide to check.
fn excess(kind: SyntaxKind, children: &[Piece]) -> Option<String> {
    use SyntaxKind::*;
    let (limit, others, parts) = match kind {
        TupleExpression | TuplePattern | TupleType => (LARGEST_TUPLE, 0, "components"),
        Application | ApplicationType | ConstructorPattern | Lambda => {
            (MOST_ARGUMENTS, 1, "arguments")
        }
        FunctionClause => (MOST_ARGUMENTS, 2, "parameters"),
        _ => return None,
    };
    let nodes = children.iter().filter(|(_, child)| child.as_node().is_some());
    (children.len() > limit && nodes.count() > limit + others)
        .then(|| format!("this has more than {limit} {parts}"))
}
