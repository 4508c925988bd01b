//! Functions that fail on one constructor alone, and the calls that avoid it.
//!
//! ```haskell
//! popLeast Tip = throw Empty
//! popLeast (Bin Tip x r) = (x, r)
//! popLeast (Bin l x r) = let (least, rest) = popLeast l in (least, Bin rest x r)
//! ```
//!
//! The second equation has taken the case where `l` is `Tip`. So the recursive call returns, and its
//! facts hold although nothing forces it.

use hir::{ConstructorId, Db, ValueId, ValueKind};
use limits::effort;
use rustc_hash::FxHashSet;
use types::{Body, Clause, ExprId, ExprKind, LocalId, PatternId, PatternKind};

use crate::calls::{Spine, split_lambdas};

/// A clause that is reached only if an argument has a certain constructor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct FailingCase {
    position: usize,
    constructor: ConstructorId,
    pub(super) result: ExprId,
}

/// The first such clause of the function whose result looks like a failure.
#[salsa::tracked(returns(copy))]
pub(super) fn failing_case(db: &dyn Db, value: ValueId) -> Option<FailingCase> {
    let body = types::body(db, value).filter(|_| value.kind(db) == ValueKind::Function)?;
    let (parameters, mut expr) = split_lambdas(body, body.root);
    // Each name of a parameter, with its position.
    let mut parameters: Vec<_> = parameters.into_iter().zip(0..).collect();
    while let ExprKind::Match(matching) = &body[expr].kind {
        let position_of = |scrutinee: &ExprId| {
            let mut named = parameters.iter();
            Some(named.find(|(local, _)| body[*scrutinee].kind == ExprKind::Local(*local))?.1)
        };
        let positions: Vec<_> = matching.scrutinees.iter().map(position_of).collect();
        for clause in &matching.clauses {
            let result = clause.alternatives.first()?.body;
            for (pattern, position) in clause.patterns.iter().zip(&positions) {
                match (&body[*pattern].kind, *position) {
                    (PatternKind::Constructor(built), Some(position))
                        if stops(db, body, result) =>
                    {
                        return Some(FailingCase {
                            position,
                            constructor: built.constructor,
                            result,
                        });
                    }
                    (PatternKind::Bind(alias, _), Some(position)) => {
                        parameters.push((*alias, position))
                    }
                    _ => {}
                }
            }
        }
        expr = matching.clauses.last()?.alternatives.last()?.body;
    }
    None
}

/// Whether it calls a function like `throw`, whose result has a type that no argument has.
fn stops(db: &dyn Db, body: &Body, expr: ExprId) -> bool {
    let ExprKind::Global(callee) = body[Spine::without_dollar(db, body, expr).head].kind else {
        return false;
    };
    never_returns(db, callee)
}

/// Whether the type of the function's result is a variable that no argument has.
pub(super) fn never_returns(db: &dyn Db, callee: ValueId) -> bool {
    let (parameters, result) = types::value_type(db, callee).split_forall().2.split_function();
    result.as_variable().is_some_and(|variable| {
        parameters.iter().all(|parameter| !parameter.free_variables().contains(variable))
    })
}

/// Whether this call, in the body of `owner`, cannot reach the failing case of its callee.
pub(crate) fn avoids_failing_case(
    db: &dyn Db,
    owner: ValueId,
    body: &Body,
    call: &Spine<'_>,
) -> bool {
    let ExprKind::Global(callee) = body[call.head].kind else { return false };
    let Some(case) = failing_case(db, callee) else { return false };
    call.arguments.get(case.position).is_some_and(|argument| {
        match body[Spine::of(body, *argument).head].kind {
            ExprKind::Constructor(built) => built != case.constructor,
            ExprKind::Local(local) => excluded(db, owner).contains(&(local, case.constructor)),
            _ => false,
        }
    })
}

/// Variables of patterns, each with a constructor that its value cannot have.
#[salsa::tracked]
fn excluded(db: &dyn Db, owner: ValueId) -> FxHashSet<(LocalId, ConstructorId)> {
    let mut found = FxHashSet::default();
    let Some(body) = types::body(db, owner) else { return found };
    for expr in body.exprs.values() {
        let ExprKind::Match(matching) = &expr.kind else { continue };
        let clauses = || matching.clauses.iter().take(effort::EXCLUDING_CLAUSES);
        for (index, clause) in clauses().enumerate() {
            // A view may use a variable before the rest of its clause has matched.
            if !clause.patterns.iter().any(|pattern| has_view(body, *pattern)) {
                let earlier = clauses().take(index);
                found.extend(earlier.filter_map(|earlier| excluded_by(body, earlier, clause)));
            }
        }
    }
    found
}

fn has_view(body: &Body, pattern: PatternId) -> bool {
    match &body[pattern].kind {
        PatternKind::View(..) => true,
        PatternKind::Bind(_, Some(inner)) | PatternKind::Bang(inner) | PatternKind::Lazy(inner) => {
            has_view(body, *inner)
        }
        PatternKind::Constructor(built) => built.fields.iter().any(|field| has_view(body, *field)),
        PatternKind::Wildcard | PatternKind::Bind(_, None) | PatternKind::Literal(_) => false,
    }
}

/// A variable of `later` and a constructor, if `earlier` would have been taken had the variable that
/// constructor.
fn excluded_by(body: &Body, earlier: &Clause, later: &Clause) -> Option<(LocalId, ConstructorId)> {
    earlier.alternatives.iter().find(|alternative| alternative.guards.is_empty())?;
    let mut pending: Vec<_> = earlier.patterns.iter().zip(&later.patterns).collect();
    let mut difference = None;
    let is_any = |pattern: &PatternId| {
        matches!(body[*pattern].kind, PatternKind::Wildcard | PatternKind::Bind(_, None))
    };
    while let Some((first, second)) = pending.pop() {
        use PatternKind::{Bang, Bind, Constructor};
        match (&body[*first].kind, &body[*second].kind) {
            _ if is_any(first) => {}
            (Bind(_, Some(inner)) | Bang(inner), _) => pending.push((inner, second)),
            (_, Bind(_, Some(inner)) | Bang(inner)) => pending.push((first, inner)),
            (Constructor(one), Constructor(other)) if one.constructor == other.constructor => {
                pending.extend(one.fields.iter().zip(&other.fields))
            }
            (Constructor(built), Bind(local, None))
                if difference.is_none() && built.fields.iter().all(is_any) =>
            {
                difference = Some((*local, built.constructor))
            }
            _ => return None,
        }
    }
    difference
}
