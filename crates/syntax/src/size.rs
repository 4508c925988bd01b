//! Finds the nodes that are too large for the later stages.

use limits::size;
use rowan::{GreenNodeData, Language, NodeOrToken};

use crate::SyntaxKind::{self, *};
use crate::{Haskell, SyntaxErrorKind};

#[derive(Clone, Copy, Default)]
pub(crate) struct Size {
    /// Without trivia.
    tokens: usize,
    /// The depth that the node will have once flat chains, such as `a + b + c` or a list of
    /// statements, are nested. Later stages recurse that deep.
    links: usize,
}

impl Size {
    pub(crate) const TOKEN: Size = Size { tokens: 1, links: 0 };

    pub(crate) fn of(node: &GreenNodeData, children: &[Size]) -> Size {
        let chain_links = match Haskell::kind_from_raw(node.kind()) {
            // Every other child is an operator.
            OperatorChain | InfixPattern | InfixType => nodes(node).count() / 2,
            DoExpression | RecursiveStatement | Comprehension | ParallelBranch | Branch
            | Declarations | ListPattern | ListType => nodes(node).count().saturating_sub(1),
            _ => 0,
        };
        Size {
            tokens: children.iter().map(|child| child.tokens).sum(),
            links: chain_links + children.iter().map(|child| child.links).max().unwrap_or(0),
        }
    }

    /// What is wrong with a node of this size, if it is too large to check.
    pub(crate) fn excess(
        self,
        node: &GreenNodeData,
    ) -> Option<(SyntaxErrorKind, std::string::String)> {
        let kind = Haskell::kind_from_raw(node.kind());
        let (limit, count, parts) = match kind {
            TupleExpression | TuplePattern | TupleType | Name => {
                (size::TUPLE, commas(node) + 1, "components")
            }
            Application | ApplicationType | ConstructorPattern | Lambda => {
                (size::ARGUMENTS, nodes(node).skip(1).count(), "arguments")
            }
            FunctionClause => (size::ARGUMENTS, nodes(node).skip(2).count(), "parameters"),
            _ => return Some((SyntaxErrorKind::Unsupported, self.too_long(kind, node)?)),
        };
        (count > limit)
            .then(|| (SyntaxErrorKind::Code, format!("this has more than {limit} {parts}")))
    }

    fn too_long(self, kind: SyntaxKind, node: &GreenNodeData) -> Option<std::string::String> {
        let (limit, count, parts) = match kind {
            RecordFields => {
                (size::FIELDS, 1 + commas(node) + nodes(node).map(commas).sum::<usize>(), "fields")
            }
            Body if self.tokens > size::BODY_TOKENS => (size::BODY_TOKENS, self.tokens, "tokens"),
            Body | OperatorChain | InfixPattern | InfixType | ListPattern | ListType => {
                (size::CHAIN, self.links, "operators, statements, bindings or patterns in a row")
            }
            _ => return None,
        };
        (count > limit).then(|| format!("this has more than {limit} {parts}, so it is not checked"))
    }
}

fn nodes(node: &GreenNodeData) -> impl Iterator<Item = &GreenNodeData> {
    node.children().filter_map(NodeOrToken::into_node)
}

fn commas(node: &GreenNodeData) -> usize {
    node.children().filter(|child| child.kind() == Haskell::kind_to_raw(Comma)).count()
}
