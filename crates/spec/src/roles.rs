//! How a Haskell value appears in the logic, if it does.

use hir::{AnnotationId, Db, Flag, Keyword, SourceFile, ValueId, ValueKind};

use crate::annotations::value_annotations;

/// For a value with any role, each call `f x y` returns the term `f x y`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    Measure,
    Inline,
    Reflected,
    /// By `define` or `assume reflect`. That its body agrees is trusted.
    Defined,
    Field,
    /// Uninterpreted: by `opaque-reflect`, or because the logic mentions it.
    Opaque,
}

pub(crate) fn role_of_keyword(keyword: Keyword) -> Option<Role> {
    match keyword {
        Keyword::Flag(Flag::Measure) => Some(Role::Measure),
        Keyword::Flag(Flag::Inline) => Some(Role::Inline),
        Keyword::Flag(Flag::Reflect) => Some(Role::Reflected),
        Keyword::Flag(Flag::OpaqueReflect) => Some(Role::Opaque),
        Keyword::Define | Keyword::AssumeReflect => Some(Role::Defined),
        _ => None,
    }
}

/// The role that the nearest annotation gives. If several imports have an `assume reflect` for the
/// value, the last one counts, as in Liquid Haskell.
pub(crate) fn declared_role(
    db: &dyn Db,
    module: SourceFile,
    value: ValueId,
) -> Option<(Role, AnnotationId)> {
    let annotations = value_annotations(db, module, value);
    let (role, nearest) =
        annotations.iter().find_map(|id| Some((role_of_keyword(id.keyword(db))?, id)))?;
    let is_imported = |id: &AnnotationId| {
        id.keyword(db) == Keyword::AssumeReflect
            && id.file(db).is_source(db)
            && hir::imported_modules(db, module).any(|import| import == id.file(db))
    };
    let last = || annotations.iter().filter(is_imported).last();
    Some((role, is_imported(&nearest).then(last).flatten().unwrap_or(nearest)))
}

/// Whether the code of an instance is reflected with its class's method, or under `--typeclass`.
pub(crate) fn is_reflected_method(db: &dyn Db, value: ValueId) -> bool {
    let module = value.file(db);
    let is_asked_for = || {
        let method = hir::implemented_method(db, value).filter(|_| !module.is_trusted(db))?;
        let ValueKind::Method(class) = method.kind(db) else { return None };
        // In a class, an annotation is about the default if the method has one.
        let default = types::class_info(db, class)
            .methods
            .iter()
            .find(|declared| declared.id == method)?
            .default;
        let mut roles = default
            .into_iter()
            .chain([method])
            .filter_map(|candidate| declared_role(db, module, candidate));
        roles.find(|(role, _)| *role == Role::Reflected)
    };
    match value.kind(db) {
        ValueKind::InstanceMethod(_) => {
            hir::options(db, module).typeclass || is_asked_for().is_some()
        }
        ValueKind::DefaultMethod(_) => is_asked_for().is_some(),
        _ => false,
    }
}
