//! A record constant may use its own fields: `limits = Limits {soft = 1, hard = 2 * soft limits}`.
//!
//! Such a field is bound by a `let` and named where it is selected, so no recursion is left.

use hir::{Db, ValueId};

use crate::core::{Binding, BindingGroup, Body, Expr, ExprId, ExprKind, Health, Local};
use crate::data::constructor_info;

/// Leaves the body as it is if the fields depend on each other in a circle.
pub(crate) fn bind_selected_fields(db: &dyn Db, value: ValueId, body: &mut Body) -> Option<()> {
    if body.health != Health::WellTyped || !hir::references(db, value).contains(&value) {
        return None;
    }
    let record = match &body[body.root].kind {
        ExprKind::Match(matching) => match &matching.clauses[..] {
            [clause]
                if clause.alternatives.len() == 1 && clause.alternatives[0].guards.is_empty() =>
            {
                clause.alternatives.first().filter(|_| matching.scrutinees.is_empty())?.body
            }
            _ => return None,
        },
        _ => body.root,
    };
    let (mut head, mut arguments) = (record, Vec::new());
    while let ExprKind::Apply(function, argument) = body[head].kind {
        arguments.insert(0, argument);
        head = function;
    }
    let ExprKind::Constructor(constructor) = *without_types(body, head) else { return None };
    // With a strict field, selecting any field first evaluates that one, so the recursion may
    // really loop.
    let fields = &constructor_info(db, constructor).fields;
    if fields.len() != arguments.len() || fields.iter().any(|field| field.is_strict) {
        return None;
    }
    let selected = |expr: ExprId| {
        let ExprKind::Apply(function, argument) = body[expr].kind else { return None };
        let ExprKind::Global(selector) = *without_types(body, function) else { return None };
        let field = fields.iter().position(|field| field.selector == Some(selector))?;
        (body[argument].kind == ExprKind::Global(value)
            && body[arguments[field]].ty == body[expr].ty)
            .then_some(field)
    };
    // Each selection, with the field that it stands in and the field that it selects.
    let mut selections = Vec::new();
    let mut pending: Vec<_> = arguments.iter().copied().enumerate().collect();
    while let Some((user, expr)) = pending.pop() {
        selections.extend(selected(expr).map(|used| (expr, user, used)));
        body.for_each_child(expr, |child| pending.push((user, child)));
    }
    let mut order: Vec<usize> = Vec::new();
    while selections.iter().any(|(_, _, used)| !order.contains(used)) {
        let waits = |field| {
            selections.iter().any(|(_, user, used)| *user == field && !order.contains(used))
        };
        let mut unnamed =
            selections.iter().map(|(_, _, used)| *used).filter(|used| !order.contains(used));
        let next = unnamed.find(|field| !waits(*field))?;
        order.push(next);
    }
    let locals = order.iter().map(|&field| {
        let Expr { ty, location, .. } = body[arguments[field]].clone();
        let name = fields[field].selector.map(|selector| selector.name(db).clone());
        let local = body.locals.alloc(Local { name, source: None, ty, location });
        for (selection, ..) in selections.iter().filter(|(_, _, used)| *used == field) {
            body.exprs[*selection].kind = ExprKind::Local(local);
        }
        (arguments[field], local)
    });
    for (argument, local) in locals.collect::<Vec<_>>().into_iter().rev() {
        let [value, inner] = [argument, record].map(|moved| body.exprs.alloc(body[moved].clone()));
        let group = BindingGroup {
            bindings: vec![Binding::Variable { local, value }],
            is_recursive: false,
        };
        body.exprs[argument].kind = ExprKind::Local(local);
        body.exprs[record].kind = ExprKind::Let(group, inner);
    }
    Some(())
}

fn without_types(body: &Body, expr: ExprId) -> &ExprKind {
    match &body[expr].kind {
        ExprKind::TypeApply(inner, _) => &body[*inner].kind,
        kind => kind,
    }
}
