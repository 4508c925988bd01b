//! Small changes of the code under which a function that was seen to fail verifies.

mod comparison;
mod completion;
mod mutation;
mod names;

use std::sync::Arc;

use hir::{Db, TextRange, ValueId};
use logic::{ObligationId, System};
use syntax::SyntaxNode;
use syntax::ast::{self, AstNode};

use self::comparison::Results;
use self::names::Names;
use super::attempt::Attempt;
use super::candidate::{Candidate, Proposal, Reach, Remedy};
use super::reliability::is_proof;
use crate::inspection::Inspection;
use crate::tree;

const TRIES_PER_FUNCTION: usize = 24;
const TRIES_PER_FILE: usize = 96;

/// Each try parses the file again, so a large file gets fewer.
const BYTES_PER_FILE: usize = 1 << 20;

pub(super) fn tries_for(text: &str) -> usize {
    TRIES_PER_FILE.min(BYTES_PER_FILE / text.len().max(1))
}

/// The likeliest repair of the function that works. Each try is taken from `budget`.
pub(super) fn search(attempt: &Attempt<'_>, budget: &mut usize) -> Option<Candidate> {
    let (db, error) = (&attempt.analysis.db, attempt.error);
    let function = hir::enclosing_value(db, attempt.module, error.range.start())?;
    // No change of its proof makes a false theorem true.
    if is_proof(db, &spec::signature(db, attempt.module, function).ty) {
        return None;
    }
    let code = code_of(db, function);
    let reach = match spec::role(db, attempt.module, function) {
        Some(_) => Reach::Module,
        None => Reach::UsersOf(function.name(db).to_string()),
    };
    let candidate = |(message, changes): Proposal| {
        Candidate::new(message, changes, reach.clone()).with_remedy(Remedy::Repair)
    };
    let mut works = |candidate: &Candidate| {
        *budget = budget.checked_sub(1)?;
        Some(attempt.succeeds(candidate)? && keeps_every_branch(attempt, candidate)?)
    };
    let names = Names { db, module: attempt.module };
    let goal = &error.unproved.as_ref()?.failure.goal;
    let mut mutations = mutation::all(names, &code, error.range, goal);
    mutations.truncate(TRIES_PER_FUNCTION);
    let mut verdicts = vec![None; mutations.len()];
    let mut verifies = |position: usize| {
        verdicts[position] =
            verdicts[position].or_else(|| works(&candidate(mutations[position].proposal())));
        verdicts[position]
    };
    for (position, mutation) in mutations.iter().enumerate() {
        if !verifies(position)? {
            continue;
        }
        let found = candidate(mutation.proposal());
        match comparison::compare(attempt, function, &found) {
            Results::Kept => {}
            Results::Unknown if mutation.is_in_test(names) => {}
            Results::Unknown | Results::Changed => continue,
        }
        // The specification does not say which of two is meant, and the wrong one hides the bug.
        for (other, rival) in mutations.iter().enumerate() {
            if other != position && rival.rivals(names, mutation, error.range) && verifies(other)? {
                return None;
            }
        }
        return Some(found);
    }
    let guard = completion::guard(&attempt.report.document.text, &code, error).map(candidate);
    if let Some(guard) = guard
        && works(&guard)?
    {
        return Some(guard);
    }
    // If several results verify, the specification does not say which is meant.
    let mut fitting = None;
    for candidate in completion::cases(db, attempt.module, error).into_iter().map(candidate) {
        if works(&candidate)? && fitting.replace(candidate).is_some() {
            return None;
        }
    }
    fitting
}

/// The nodes of the function's equations, less their annotations.
fn code_of(db: &dyn Db, function: ValueId) -> Vec<SyntaxNode> {
    let whole = hir::Item::Body(function).at(hir::Node::Whole).range(db);
    let overlaps = |node: &SyntaxNode| node.text_range().intersect(whole.range).is_some();
    let declarations = tree::root(db, whole.file).children().filter(overlaps);
    let nodes = declarations.flat_map(|declaration| declaration.descendants());
    let inside = nodes.filter(|node| whole.range.contains_range(node.text_range()));
    inside.filter(|node| !tree::is_in_annotation(node)).collect()
}

/// A changed test also makes a function verify if the faulty branch can no longer be taken, as with
/// `n < 0` for `n > 0` where `n` is a `Nat`. That repairs nothing. A branch that only crashes may go.
fn keeps_every_branch(attempt: &Attempt<'_>, candidate: &Candidate) -> Option<bool> {
    let db = &attempt.analysis.db;
    let function = hir::enclosing_value(db, attempt.module, attempt.error.range.start())?;
    let reached = |(system, marks): Probe| -> Option<Vec<bool>> {
        let outcome = attempt.solve([system])?.pop()?;
        let fails = |mark| outcome.failures.iter().any(|failure| Some(failure.obligation) == mark);
        Some(marks.into_iter().map(fails).collect())
    };
    let before = reached(branch_probe(db, function)?)?;
    let after = reached(attempt.supposing(candidate, branch_probe)?)?;
    let count = |branches: &[bool]| branches.iter().filter(|is_reached| **is_reached).count();
    Some(match before.len() == after.len() {
        true => before.iter().zip(&after).all(|(was, is)| !was || *is),
        false => count(&after) >= count(&before),
    })
}

/// A system with a goal for each result of the function's branches, which fails if that is reached.
type Probe = (Arc<System>, Vec<Option<ObligationId>>);

fn branch_probe(db: &dyn Db, function: ValueId) -> Option<Probe> {
    let inspection = Inspection::of(db, function)?;
    let code = code_of(db, function);
    let names = Names { db, module: function.file(db) };
    let results = code.iter().flat_map(results).flatten().filter(|result| !is_crash(names, result));
    let mark = |result: TextRange| {
        let inside =
            inspection.observations(function).filter(|(range, _)| result.contains_range(*range));
        inside.max_by_key(|(range, _)| range.len()).map(|(_, observation)| observation.mark)
    };
    let marks: Vec<_> = results.map(|result| mark(result.syntax().text_range())).collect();
    Some((inspection.system_with(&|id| marks.contains(&Some(id))), marks))
}

fn results(node: &SyntaxNode) -> [Option<ast::Expression>; 2] {
    match (ast::Branch::cast(node.clone()), ast::IfExpression::cast(node.clone())) {
        (Some(branch), _) => [branch.expression(), None],
        (_, Some(conditional)) => [conditional.then_branch(), conditional.else_branch()],
        _ => [None, None],
    }
}

/// Whether it calls a function of the library that no argument satisfies, as `error "empty"` does.
fn is_crash(names: Names<'_>, result: &ast::Expression) -> bool {
    let head = result.syntax().descendants().find(|node| ast::Name::can_cast(node.kind()));
    head.and_then(|name| names.value(&name)).is_some_and(|callee| {
        let (parameters, _) = spec::signature(names.db, names.module, callee).ty.split_function();
        parameters.iter().any(|(_, parameter)| parameter.refinement().is_false())
    })
}
