//! Takes the overloading out of syntax once its types are known.
//!
//! `r.x` becomes the selector, and an overloaded list that is a plain list loses its `fromListN`
//! or `toList`. So each has the obligations and the facts of the code that it stands for.

use hir::{BuiltinType, Db, KnownClass, KnownValue, SourceFile};

use crate::core::{Body, Expr, ExprId, ExprKind, PatternKind};
use crate::fields::field_selector;
use crate::selection::find_instance;
use crate::signatures::declared_type;
use crate::ty::Type;

pub(crate) fn resolve_overloading(db: &dyn Db, module: SourceFile, body: &mut Body) {
    // A node comes after its parts, so those are resolved first.
    for id in body.exprs.iter().map(|(id, _)| id).collect::<Vec<_>>() {
        if let Some(list) = converted_list(db, module, body, id) {
            body.exprs[id].kind = body[list].kind.clone();
        } else if let Some((KnownValue::GetField, [label, record, _])) = known_use(db, body, id)
            && let Some((selector, types)) = field_selector(db, label, record)
            && let Some(ty) = declared_type(db, selector)
        {
            let (kind, ty) = (ExprKind::Global(selector), ty.clone());
            body.exprs[id].kind = match types.is_empty() {
                true => kind,
                false => ExprKind::TypeApply(
                    body.exprs.alloc(Expr { kind, ty, location: body[id].location }),
                    types,
                ),
            };
        }
    }
    for id in body.patterns.iter().map(|(id, _)| id).collect::<Vec<_>>() {
        if let PatternKind::View(view, inner) = body[id].kind
            && is_at_lists(db, module, body, view, KnownValue::ToList)
        {
            body.patterns[id].kind = body[inner].kind.clone();
        }
    }
}

/// The `xs` of `fromList xs` or `fromListN n xs`, where that gives a list.
fn converted_list(db: &dyn Db, module: SourceFile, body: &Body, id: ExprId) -> Option<ExprId> {
    let ExprKind::Apply(function, list) = body[id].kind else { return None };
    let (head, wanted) = match body[function].kind {
        ExprKind::Apply(head, _) => (head, KnownValue::FromListN),
        _ => (function, KnownValue::FromList),
    };
    is_at_lists(db, module, body, head, wanted).then_some(list)
}

fn is_at_lists(
    db: &dyn Db,
    module: SourceFile,
    body: &Body,
    id: ExprId,
    method: KnownValue,
) -> bool {
    let Some((_, types @ [ty])) = known_use(db, body, id).filter(|(known, _)| *known == method)
    else {
        return false;
    };
    ty.as_data().is_some_and(|(id, _)| id.builtin(db) == Some(BuiltinType::List))
        && find_instance(db, module, KnownClass::IsList.id(db), types)
            .is_some_and(|(instance, _)| instance.file(db).is_trusted(db))
}

fn known_use<'a>(db: &dyn Db, body: &'a Body, id: ExprId) -> Option<(KnownValue, &'a [Type])> {
    let ExprKind::TypeApply(head, types) = &body[id].kind else { return None };
    let ExprKind::Global(value) = body[*head].kind else { return None };
    Some((KnownValue::of(db, value)?, types))
}
