//! Generic code may build a `Fix f` that its own type does not show. Only its caller knows that `f`
//! makes that type negative.

use hir::{Db, Location, ValueId, ValueKind};
use indexmap::IndexSet;
use types::{Body, ExprKind, Type};

use super::occurrence::takes_in;
use super::passing::is_only_passed_on;
use super::recurs_under_parameter;
use crate::calls::{methods_of, references};

/// A fixed point at a variable, and where the member may hand that variable a consumer.
pub(crate) fn negative_in_callee(
    db: &dyn Db,
    member: ValueId,
    body: &Body,
) -> Option<(Type, Location)> {
    let module = member.file(db);
    let is_consumer = |part: &Type| takes_in(db, module, part);
    body.exprs.values().find_map(|expr| {
        let ExprKind::TypeApply(head, arguments) = &expr.kind else { return None };
        let callee = match body[*head].kind {
            ExprKind::Global(callee) => callee,
            _ => member,
        };
        let is_of_project = callee.file(db).is_source(db);
        if !is_of_project || arguments.iter().all(|ty| find_part(ty, &is_consumer).is_none()) {
            return None;
        }
        let (mut reached, mut next) = (IndexSet::from([callee]), 0);
        while let Some(&value) = reached.get_index(next) {
            next += 1;
            if !value.file(db).is_source(db) {
                continue;
            }
            if let Some(found) = generic_fixed_point(db, value) {
                return Some((found, expr.location));
            }
            reached.extend(references(db, value).iter().copied());
            if let ValueKind::Method(class) = value.kind(db) {
                let instances = hir::instances_of(db, module, class).iter();
                reached.extend(instances.flat_map(|&instance| methods_of(db, instance)));
            }
        }
        None
    })
}

fn generic_fixed_point(db: &dyn Db, value: ValueId) -> Option<Type> {
    let body = types::body(db, value)?;
    let is_generic_fixed_point = |part: &Type| {
        part.as_data().is_some_and(|(id, arguments)| {
            let is_applied_variable = |(position, argument): (usize, &Type)| {
                argument.spine().0.as_variable().is_some()
                    && spec::applies_parameter(db, id, position)
            };
            recurs_under_parameter(db, id)
                && arguments.iter().enumerate().any(is_applied_variable)
                && !is_only_passed_on(db, body, id)
        })
    };
    body.exprs.values().find_map(|expr| find_part(&expr.ty, &is_generic_fixed_point).cloned())
}

fn find_part<'t>(ty: &'t Type, is_wanted: &dyn Fn(&Type) -> bool) -> Option<&'t Type> {
    let mut found = is_wanted(ty).then_some(ty);
    ty.kind().for_each_child(|child| found = found.or_else(|| find_part(child, is_wanted)));
    found
}
