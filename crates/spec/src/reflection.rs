//! The code that is in the logic with no annotation of its own: the Prelude's functions, local
//! functions, and the instances of a reflected method.

use hir::{ClassId, Db, Flag, Keyword, SourceFile, ValueId, ValueKind};
use types::{Predicate, Type};

use crate::roles::{Role, declared_role, is_reflected_method};

/// Whether the module, or one of the project that it imports, reasons about definitions.
#[salsa::tracked(returns(copy))]
pub fn reflects(db: &dyn Db, module: SourceFile) -> bool {
    let asks = |file: &SourceFile| {
        let options = hir::options(db, *file);
        options.reflection || options.ple || options.ple_local
    };
    let mut annotations = hir::visible_annotations(db, module, Keyword::Flag(Flag::Reflect)).iter();
    let mut files = hir::visible_modules(db, module).iter().filter(|file| !file.is_trusted(db));
    !module.is_trusted(db) && (files.any(asks) || annotations.any(|id| !id.file(db).is_trusted(db)))
}

/// Whether the value's own code is its definition in the logic.
pub fn is_lifted(db: &dyn Db, module: SourceFile, value: ValueId) -> bool {
    let is_lifting = |(role, _)| matches!(role, Role::Reflected | Role::Measure | Role::Inline);
    value.has_body(db)
        && (declared_role(db, module, value).is_some_and(is_lifting)
            || is_reflected_method(db, value))
}

/// Whether the value is code of the library that `module` may unfold. The library is verified, so
/// its code ends unless it says otherwise.
pub fn is_reflected_on_demand(db: &dyn Db, module: SourceFile, value: ValueId) -> bool {
    hir::has_exact_bodies(db, value.file(db))
        && value.has_body(db)
        && hir::options(db, value.file(db)).termination
        && !(crate::flags(db, value).lazy || crate::flags(db, value).ignore)
        && reflects(db, module)
        && declared_role(db, module, value).is_none()
}

/// The code that a method stands for at these types, and its own types, if its instance is reflected.
pub(crate) fn reflected_instance(
    db: &dyn Db,
    module: SourceFile,
    method: ValueId,
    types: &[Type],
) -> Option<(ValueId, Vec<Type>)> {
    let ValueKind::Method(class) = method.kind(db) else { return None };
    let head = types.get(..types::class_info(db, class).parameters.len());
    let (instance, _) =
        types::find_instance(db, module, class, head.filter(|_| reflects(db, module))?)?;
    let instance =
        Some(types::instance_info(db, instance)).filter(|instance| !instance.is_trusted)?;
    let (code, types) = types::implementation(db, module, method, types)?;
    let is_reflected = |code: ValueId| {
        is_reflected_method(db, code)
            || declared_role(db, module, code).is_some_and(|(role, _)| role == Role::Reflected)
    };
    // A default of the library, such as `return = pure`, leads on to the instance's own methods.
    let leads_on = || {
        code.file(db).is_trusted(db) && instance.methods.iter().any(|(_, code)| is_reflected(*code))
    };
    ((is_reflected(code) || leads_on()) && !has_concrete_context(db, module, class))
        .then_some((code, types))
}

/// Whether code of the module takes a dictionary such as `Area [a]`. Its caller may then have
/// another instance than the one that is visible here.
#[salsa::tracked(returns(copy))]
pub fn has_concrete_context(db: &dyn Db, module: SourceFile, class: ClassId) -> bool {
    let is_open_instance = |given: &Predicate| {
        matches!(given, Predicate::Class(stated, types)
            if *stated == class && types::find_instance(db, module, class, types).is_some())
    };
    hir::values(db, module)
        .iter()
        .any(|&value| crate::givens(db, value).iter().any(is_open_instance))
}
