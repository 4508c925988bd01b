//! Groups a chain of operators by their fixities, for expressions, patterns, types and terms.

use syntax::ast::{self, AstNode};

use super::Lowering;
use crate::{Associativity, Code, Fixity};

pub(crate) enum Element<Operand, Operator> {
    Operand(Operand),
    Infix(Operator, Fixity),
    /// Its operand reaches as far as the operators that bind tighter than it.
    Prefix(Operator, Fixity),
}

/// The elements of a chain in postfix order, so that each operator follows its operands.
pub(crate) struct Grouped<Operand, Operator> {
    elements: Vec<Element<Operand, Operator>>,
    /// The first operator that cannot follow the one before it without parentheses.
    pub(crate) conflict: Option<usize>,
}

/// Conflicting operators are grouped to the left. `conflict` counts infix operators from 0.
pub(crate) fn group<Operand, Operator>(
    chain: impl IntoIterator<Item = Element<Operand, Operator>>,
) -> Grouped<Operand, Operator> {
    let mut grouped = Grouped { elements: Vec::new(), conflict: None };
    let mut pending = Vec::new();
    let mut position = 0;
    for element in chain {
        match element {
            Element::Operand(_) => grouped.elements.push(element),
            Element::Prefix(..) => pending.push(element),
            Element::Infix(_, right) => {
                while let Some(Element::Infix(_, left) | Element::Prefix(_, left)) = pending.last()
                    && left.precedence >= right.precedence
                {
                    if left.precedence == right.precedence {
                        match (left.associativity, right.associativity) {
                            (Associativity::Right, Associativity::Right) => break,
                            (Associativity::Left, Associativity::Left) => {}
                            _ => grouped.conflict = grouped.conflict.or(Some(position)),
                        }
                    }
                    grouped.elements.extend(pending.pop());
                }
                pending.push(element);
                position += 1;
            }
        }
    }
    grouped.elements.extend(pending.into_iter().rev());
    grouped
}

impl<Operand, Operator> Grouped<Operand, Operator> {
    /// Builds the tree. `combine` gets no left operand for a prefix operator. `None` if operands
    /// and operators did not alternate, as after a syntax error.
    pub(crate) fn fold(
        self,
        mut combine: impl FnMut(Option<Operand>, Operator, Operand) -> Operand,
    ) -> Option<Operand> {
        let mut stack = Vec::new();
        for element in self.elements {
            let operand = match element {
                Element::Operand(operand) => operand,
                Element::Prefix(operator, _) => combine(None, operator, stack.pop()?),
                Element::Infix(operator, _) => {
                    let right = stack.pop()?;
                    combine(Some(stack.pop()?), operator, right)
                }
            };
            stack.push(operand);
        }
        stack.pop().filter(|_| stack.is_empty())
    }
}

impl Lowering<'_> {
    /// Reports a conflict, unless an operator is unresolved, which leaves its fixity unknown.
    pub(super) fn check_fixities(
        &mut self,
        conflict: Option<usize>,
        operators: &[(ast::Name, Option<Fixity>)],
    ) {
        if let Some((operator, _)) = conflict.and_then(|position| operators.get(position))
            && operators.iter().all(|(_, fixity)| fixity.is_some())
        {
            let message = format!(
                "`{}` cannot follow an operator of the same precedence here; add parentheses",
                operator.text()
            );
            self.error(operator.syntax().text_range(), Code::Fixity, message);
        }
    }
}
