//! `fail` throws in `ST`. Where its result type may have no value, it is treated like `throw`.

use hir::{Db, Expression, KnownType, KnownValue, Location, Statement, ValueId};
use spec::RefinementType;
use types::{ExprKind, Type};

/// Where the body has such a `fail`, written or for the pattern of a statement.
#[salsa::tracked(returns(deref))]
pub(crate) fn failures_in_st(db: &dyn Db, value: ValueId) -> Vec<Location> {
    let (module, mut found) = (value.file(db), Vec::new());
    // Most bodies are ruled out without their types.
    if module.is_trusted(db) || !mentions_fail(db, value) {
        return found;
    }
    let Some(body) = types::body(db, value) else { return found };
    for expr in body.exprs.values() {
        if let ExprKind::TypeApply(head, types) = &expr.kind
            && matches!(body[*head].kind, ExprKind::Global(callee) if KnownValue::Fail.is(db, callee))
            && types.first().and_then(Type::as_data).is_some_and(|(id, _)| KnownType::St.is(db, id))
            && !spec::result_always_has_value(db, module, &RefinementType::trivial(db, &expr.ty))
        {
            found.push(body[*head].location);
        }
    }
    found
}

fn mentions_fail(db: &dyn Db, value: ValueId) -> bool {
    let Some(body) = hir::body(db, value) else { return false };
    let can_fail = |statement: &Statement| match statement {
        Statement::Bind(pattern, _) => hir::can_fail(db, &body.patterns, *pattern),
        Statement::Expression(_) | Statement::Let(_) => false,
    };
    hir::references(db, value).iter().any(|callee| KnownValue::Fail.is(db, *callee))
        || body.expressions.values().any(|expression| match expression {
            Expression::Do { statements, .. } => statements.iter().any(can_fail),
            _ => false,
        })
}
