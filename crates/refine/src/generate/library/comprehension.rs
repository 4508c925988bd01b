//! How many elements a list comprehension yields for each that it draws. Core writes it with `concatMap`.

use hir::Db;
use logic::Term;
use types::{Body, ExprId, ExprKind, PatternId, PatternKind};

/// `None` unless every branch is a literal list of at most one element.
pub(super) fn is_always_one(body: &Body, expr: ExprId) -> Option<bool> {
    match &body[expr].kind {
        ExprKind::List(elements) => (elements.len() <= 1).then_some(elements.len() == 1),
        ExprKind::Let(_, inner) => is_always_one(body, *inner),
        ExprKind::Match(matching) => {
            let mut branches = matching.clauses.iter().flat_map(|clause| &clause.alternatives);
            branches.try_fold(true, |all, branch| Some(is_always_one(body, branch.body)? && all))
        }
        ExprKind::TypeApply(head, _) => {
            matches!(body[*head].kind, ExprKind::Constructor(_)).then_some(false)
        }
        _ => None,
    }
}

/// For the function of `[h | h : _ <- rows]`: the pattern, if it alone decides whether an element
/// yields one.
pub(super) fn deciding_pattern(body: &Body, function: ExprId) -> Option<PatternId> {
    let ExprKind::Lambda(parameter, inner) = body[function].kind else { return None };
    let ExprKind::Match(matching) = &body[inner].kind else { return None };
    let clause = matching.clauses.first()?;
    let (&[scrutinee], &[pattern], [branch]) =
        (&matching.scrutinees[..], &clause.patterns[..], &clause.alternatives[..])
    else {
        return None;
    };
    let is_deciding = body[scrutinee].kind == ExprKind::Local(parameter)
        && branch.guards.is_empty()
        && is_always_one(body, branch.body)?;
    is_deciding.then_some(pattern)
}

/// That the value matches a pattern of constructors and variables. `sort_of` gives the sort of a type.
pub(super) fn matches(
    db: &dyn Db,
    body: &Body,
    pattern: PatternId,
    value: &Term,
    sort_of: &impl Fn(&types::Type) -> logic::Sort,
) -> Option<Term> {
    match &body[pattern].kind {
        PatternKind::Wildcard | PatternKind::Bind(_, None) | PatternKind::Lazy(_) => {
            Some(Term::bool(true))
        }
        PatternKind::Bind(_, Some(inner)) | PatternKind::Bang(inner) => {
            matches(db, body, *inner, value, sort_of)
        }
        PatternKind::Constructor(built)
            if built.existentials.is_empty() && built.equalities.is_empty() =>
        {
            let mut tests = vec![spec::test(db, built.constructor, value)];
            for (index, &field) in built.fields.iter().enumerate() {
                let sort = sort_of(&body[field].ty);
                let part = spec::select(db, built.constructor, index, value, sort);
                tests.push(matches(db, body, field, &part, sort_of)?);
            }
            Some(Term::and(tests))
        }
        _ => None,
    }
}
