//! A guard or a case that the code may lack.

use hir::{Code, Db, SourceFile};
use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, SyntaxNode};

use crate::actions::cases::Lacking;
use crate::suggest::candidate::{Change, Proposal};
use crate::{Diagnostic, tree};

/// What a base case usually returns, besides an argument, a list of one or `Just` it. Each type that has a choice has two, so
/// that one is offered only if the specification rules the other out.
const BASE_RESULTS: [&str; 6] = ["[]", "Nothing", "0", "1", "False", "True"];

/// For a variable that is returned after other guards, though it may be beyond a bound: a guard
/// that returns the bound.
pub(super) fn guard(source: &str, code: &[SyntaxNode], error: &Diagnostic) -> Option<Proposal> {
    let is_blamed = |result: ast::Expression| {
        let node = result.syntax();
        node.kind() == SyntaxKind::NameExpression && node.text_range() == error.range
    };
    let mut branches = code.iter().cloned().filter_map(ast::Branch::cast);
    let branch = branches.find(|branch| branch.expression().is_some_and(is_blamed))?;
    branch.guards().next().filter(|_| error.code == Code::Postcondition)?;
    let goal = error.goal.as_deref()?;
    let (less, more) = goal
        .split_once(" <= ")
        .or_else(|| goal.split_once(" >= ").map(|(more, less)| (less, more)))?;
    let value = &source[error.range];
    let (beyond, bound) = match (less == value, more == value) {
        (true, false) => (">", more),
        (false, true) => ("<", less),
        _ => return None,
    };
    let is_alternative =
        branch.syntax().children_with_tokens().any(|part| part.kind() == SyntaxKind::RightArrow);
    let line =
        format!("| {value} {beyond} {bound} {} {bound}", if is_alternative { "->" } else { "=" });
    let start = tree::tokens(branch.syntax()).next()?.text_range().start();
    Some((format!("add the guard `{line}`"), vec![Change::line_above(source, start, &line)]))
}

/// For a match that lacks one case: that case with each result that it might have.
pub(super) fn cases(db: &dyn Db, module: SourceFile, error: &Diagnostic) -> Vec<Proposal> {
    let lacking = (error.code == Code::Totality).then(|| Lacking::at(db, module, error.range));
    let Some(lacking) = lacking.flatten() else { return Vec::new() };
    let [row] = lacking.rows.as_slice() else { return Vec::new() };
    let separator = match module.text(db).contains("\r\n") {
        true => lacking.separator.replace('\n', "\r\n"),
        false => lacking.separator.clone(),
    };
    let proposal = |clause: String| {
        let change = Change::insert(lacking.offset, format!("{separator}{clause}"));
        (format!("add the case `{clause}`"), vec![change])
    };
    let columns = row.iter().zip(&lacking.variables).enumerate();
    let of_arguments = columns.filter_map(|(column, (pattern, variable))| {
        let (variable, mut named) = (variable.as_ref().filter(|_| pattern == "_")?, row.clone());
        named[column].clone_from(variable);
        Some(
            [variable.clone(), format!("[{variable}]"), format!("Just {variable}")]
                .map(|result| lacking.clause(&named, &result)),
        )
    });
    let of_constants = BASE_RESULTS.iter().map(|result| lacking.clause(row, result));
    of_arguments.flatten().chain(of_constants).map(proposal).collect()
}
