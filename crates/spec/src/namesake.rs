//! A function and a measure of one name, which Liquid Haskell takes for one symbol.
//!
//! With `measure join :: l -> l -> l` and `join :: a:l -> b:l -> {v:l | v = join a b}`, lemmas speak
//! of the measure, while reflected code calls the function.

use hir::{Db, Keyword, SourceFile, ValueId, ValueKind};
use logic::Unfolding;

use crate::annotations::value_annotations;
use crate::item_scheme::scheme;
use crate::lookup::item_of;
use crate::roles::declared_role;
use crate::signatures::{Status, signature};
use crate::symbols::LogicItem;

/// The equation `f x y = m x y`, if the signature of `f` says so of a measure that has its name.
///
/// The equation only names the measure. Nothing ties it to the code of `f`, so that code's own
/// proof gains nothing from it.
pub(crate) fn namesake_measure(
    db: &dyn Db,
    module: SourceFile,
    value: ValueId,
) -> Option<Unfolding> {
    let is_namesake = |id: &hir::AnnotationId| id.name(db) == value.name(db);
    let has_namesake =
        |keyword| hir::visible_annotations(db, module, keyword).iter().any(is_namesake);
    let is_candidate = !value.file(db).is_trusted(db)
        && (has_namesake(Keyword::Measure) || has_namesake(Keyword::ClassMeasure))
        && declared_role(db, module, value).is_none()
        && !crate::flags(db, value).fail
        && !is_claimed_of_import(db, module, value)
        && holds_of_every_call(db, module, value);
    let signature = is_candidate.then(|| signature(db, module, value))?;
    let scheme = scheme(db, LogicItem::Value(value)).as_ref().ok()?;
    let operands = scheme.operands();
    let body =
        signature.ty.exact_result(&operands).filter(|_| signature.status != Status::Broken)?;
    let (callee, arguments) = body.as_call()?;
    let is_measure = matches!(item_of(db, module, &callee.name), Some(LogicItem::Measure(id)) if is_namesake(&id));
    (is_measure && arguments == operands && *body.sort() == scheme.result)
        .then(|| Unfolding { call: scheme.call(&operands), body })
}

/// A signature for an import is proved of the function's symbol, so the equation would prove it.
fn is_claimed_of_import(db: &dyn Db, module: SourceFile, value: ValueId) -> bool {
    value_annotations(db, module, value)
        .signature()
        .is_some_and(|id| id.keyword(db) == Keyword::Signature && id.file(db) != value.file(db))
}

/// A call at an instance that has a signature of its own need not meet the class's.
fn holds_of_every_call(db: &dyn Db, module: SourceFile, value: ValueId) -> bool {
    let has_signature = |code| value_annotations(db, module, code).signature().is_some();
    match value.kind(db) {
        ValueKind::Method(class) => !hir::instances_of(db, module, class)
            .iter()
            .filter_map(|&id| types::instance_info(db, id).definition_of(value))
            .any(has_signature),
        kind => matches!(kind, ValueKind::Function | ValueKind::Foreign),
    }
}
