//! Writes calls of lemmas next to the expression that needs them.

use hir::{Definition, KnownValue, Name, Node};
use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, SyntaxNode};

use super::candidate::Change;
use super::context::Context;

/// `e ? lemma`, or `const e lemma` in a module that has no `?`.
pub(super) fn changes(context: &Context<'_>, calls: &[&str]) -> Option<Vec<Change>> {
    let Node::Expression(_) = context.obligation.location.node else { return None };
    let (range, tree) = (context.error.range, hir::parse(context.db, context.module).syntax());
    let covering = tree.covering_element(range).ancestors().find_map(ast::Expression::cast)?;
    let node = covering.syntax();
    // A part of a chain of operators has no node of its own.
    let is_whole = node.text_range() == range;
    let stands_alone =
        is_whole && node.parent().is_some_and(|parent| holds_any_expression(&parent));
    let (open, close) = if stands_alone { ("", "") } else { ("(", ")") };
    let (subject, calls) = match (&context.source()[range], calls) {
        ("()" | "trivial", [first, rest @ ..]) => (Some(*first), rest),
        _ => (None, calls),
    };
    let (before, after) = match combinator(context) {
        _ if calls.is_empty() => (String::new(), String::new()),
        Some(operator) => {
            let cited: String = calls.iter().map(|call| format!(" {operator} {call}")).collect();
            match subject.is_some() || (is_whole && binds_tightly(&covering, &operator)) {
                true => (String::new(), cited),
                false => ("(".to_owned(), format!("){cited}")),
            }
        }
        None => {
            let constant = in_scope(context, KnownValue::Const)?;
            let cited = match calls {
                [only] => format!("({only})"),
                _ => format!("({})", calls.join(", ")),
            };
            match subject.is_none() && is_whole && is_atom(node) {
                true => (format!("{constant} "), format!(" {cited}")),
                false => (format!("{constant} ("), format!(") {cited}")),
            }
        }
    };
    let mut changes = vec![
        Change::insert(range.start(), format!("{open}{before}")),
        Change::insert(range.end(), format!("{after}{close}")),
    ];
    changes.extend(subject.map(|call| Change { range, text: call.to_owned() }));
    changes.retain(|change| !change.text.is_empty());
    Some(changes)
}

/// The library's `?`, or one that the project defines as many do.
fn combinator(context: &Context<'_>) -> Option<Name> {
    let spelled = context.scope.iter().find(|(name, _)| name == "?").map(|(name, _)| name.clone());
    spelled.or_else(|| in_scope(context, KnownValue::Because))
}

fn in_scope(context: &Context<'_>, known: KnownValue) -> Option<Name> {
    let value = known.id(context.db);
    hir::name_in_scope(context.db, context.module, &Definition::Value(value))
}

fn holds_any_expression(parent: &SyntaxNode) -> bool {
    use SyntaxKind::*;
    matches!(
        parent.kind(),
        Branch
            | ParenthesizedExpression
            | TupleExpression
            | ListExpression
            | IfExpression
            | LetExpression
            | Lambda
            | FieldBinding
    )
}

fn is_atom(node: &SyntaxNode) -> bool {
    use SyntaxKind::*;
    matches!(
        node.kind(),
        NameExpression | Literal | ParenthesizedExpression | TupleExpression | ListExpression
    )
}

/// Whether all of the expression is the left operand if `combinator` follows it.
fn binds_tightly(expression: &ast::Expression, combinator: &str) -> bool {
    let is_operand = |operand: &ast::Expression| {
        is_atom(operand.syntax()) || matches!(operand, ast::Expression::Application(_))
    };
    let is_step = |step: ast::Name| {
        let operator = step.syntax().to_string();
        operator == combinator || ["===", "***", "+", "-", "*", ":", "++"].contains(&&*operator)
    };
    match expression {
        ast::Expression::OperatorChain(chain) => {
            chain.operators().all(is_step) && chain.operands().all(|operand| is_operand(&operand))
        }
        _ => is_operand(expression),
    }
}
