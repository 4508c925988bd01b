//! The Haskell signatures of top-level values.

use std::sync::Arc;

use syntax::LiteralValue;
use syntax::ast;

use super::{Lowered, Lowering};
use crate::module::fragment::fragment;
use crate::specification::erase::erased_signature;
use crate::{Db, Item, Signature, ValueId, ValueKind, class, instance};

/// The written signature of a function, foreign import, assumed value or instance method.
/// Those of fields and class methods are in their declarations.
pub fn signature(db: &dyn Db, value: ValueId) -> Option<&Signature> {
    stable_signature(db, value).as_ref().as_ref()
}

#[salsa::tracked]
fn stable_signature(db: &dyn Db, value: ValueId) -> Arc<Option<Signature>> {
    lower_signature(db, value).value.clone()
}

#[salsa::tracked]
pub(crate) fn lower_signature(db: &dyn Db, value: ValueId) -> Lowered<Option<Signature>> {
    let lowering = match value.kind(db) {
        ValueKind::Field(_) | ValueKind::Method(_) | ValueKind::Matcher | ValueKind::Claim(_) => {
            return Lowered::constant(None);
        }
        ValueKind::Assumed => None,
        _ => Lowering::new(db, Item::Signature(value)),
    };
    let Some(mut lowering) = lowering else {
        return Lowered::constant(erased_signature(db, value));
    };
    lowering.enter_container(value);
    let fragment = lowering.fragment;
    let ty = match fragment.first() {
        _ if fragment.is_broken => None,
        Some(ast::Declaration::Signature(signature)) => signature.ty(),
        Some(ast::Declaration::PatternSignature(signature)) => signature.ty(),
        Some(ast::Declaration::ForeignDeclaration(foreign)) => foreign.ty(),
        _ => None,
    };
    let signature = lowering.signature(ty);
    lowering.finish(Some(signature))
}

impl Lowering<'_> {
    /// Brings into scope the type variables of the class or instance that a value is in.
    pub(super) fn enter_container(&mut self, value: ValueId) {
        match value.kind(self.db) {
            ValueKind::InstanceMethod(id) => {
                self.enter_variables(instance(self.db, id).variables.iter().cloned());
            }
            ValueKind::DefaultMethod(id) => {
                self.enter_variables(
                    class(self.db, id).parameters.iter().map(|parameter| parameter.name.clone()),
                );
            }
            _ => {}
        }
    }
}

/// The quoted name of a foreign import.
#[salsa::tracked(returns(as_deref))]
pub fn foreign_name(db: &dyn Db, value: ValueId) -> Option<String> {
    let foreign: ast::ForeignDeclaration = fragment(db, Item::Signature(value))?.first()?;
    match foreign.entity()?.value()? {
        LiteralValue::String(name) => Some(name),
        _ => None,
    }
}
