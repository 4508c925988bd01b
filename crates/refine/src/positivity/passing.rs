//! An installed type may hold itself at arguments of the package's choice, as xmonad's `XConfig l`
//! holds a function of an `XConfig Layout`. Installed code is trusted not to loop by that, so a loop
//! needs the project's code to take such a function out.

use hir::{Db, TypeId, ValueKind};
use rustc_hash::FxHashSet;
use spec::Variance;
use types::{Body, ExprKind, MatchOrigin, PatternId, PatternKind, Type, TypeKind};

use super::occurrence::occurs;
use super::search::Search;

/// Whether the type is installed, recurs only at fixed arguments, and the body reads no field that
/// contains it.
pub(super) fn is_only_passed_on(db: &dyn Db, body: &Body, id: TypeId) -> bool {
    id.file(db).is_installed(db)
        && recurs_at_fixed_arguments(db, id)
        && !selects_holder(db, body, id)
        && !matches_holder(db, body, id)
}

/// Whether the type recurs only through fields without type variables. `Fix f` does not.
#[salsa::tracked(returns(copy))]
fn recurs_at_fixed_arguments(db: &dyn Db, id: TypeId) -> bool {
    let module = id.file(db);
    let mut search = Search::new(db, module, Variance::INVARIANT);
    for &constructor in &types::data_info(db, id).constructors {
        let info = types::constructor_info(db, constructor);
        for field in info.fields.iter().filter(|field| !field.ty.free_variables().is_empty()) {
            search.visit(&types::normalize(db, module, &field.ty), Variance::COVARIANT);
        }
        search.context(&info.context);
    }
    !search.has_reached(id)
}

fn is_holder(field: &Type, id: TypeId) -> bool {
    let mut found = false;
    field.kind().for_each_child(|child| found = found || occurs(id, child));
    found
}

fn selects_holder(db: &dyn Db, body: &Body, id: TypeId) -> bool {
    body.exprs.values().any(|expr| {
        let ExprKind::Global(value) = expr.kind else { return false };
        let (_, _, ty) = types::value_type(db, value).split_forall();
        matches!(value.kind(db), ValueKind::Field(_))
            && matches!(ty.kind(), TypeKind::Function(_, field) if is_holder(field, id))
    })
}

/// Whether a pattern of the body reads a field that contains the type. A record update does not
/// count, as it binds the other fields only to put them back.
fn matches_holder(db: &dyn Db, body: &Body, id: TypeId) -> bool {
    let (mut updates, mut used) = (FxHashSet::<PatternId>::default(), FxHashSet::default());
    for expr in body.exprs.values() {
        match &expr.kind {
            ExprKind::Match(update) if update.origin == MatchOrigin::RecordUpdate => {
                updates.extend(update.clauses.iter().flat_map(|clause| &clause.patterns));
            }
            ExprKind::Local(local) => _ = used.insert(*local),
            _ => {}
        }
    }
    let is_read = |part: PatternId| match body[part].kind {
        PatternKind::Wildcard => false,
        PatternKind::Bind(local, None) => used.contains(&local),
        _ => true,
    };
    body.patterns.iter().any(|(place, pattern)| {
        let PatternKind::Constructor(pattern) = &pattern.kind else { return false };
        let fields = &types::constructor_info(db, pattern.constructor).fields;
        let mut parts = fields.iter().zip(&pattern.fields);
        !updates.contains(&place)
            && parts.any(|(field, &part)| is_holder(&field.ty, id) && is_read(part))
    })
}
