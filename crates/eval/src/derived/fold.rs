//! `foldr`, as GHC derives it.

use hir::KnownValue;
use types::{Substitution, Type, TypeVariable};

use super::UNSUPPORTED;
use crate::heap::{Cell, Thunk, Value};
use crate::machine::{Machine, Result};
use crate::typing::Types;

impl Machine<'_> {
    /// `types` are the container, its elements and the result.
    pub(super) fn fold_derived(
        &mut self,
        types: Types,
        step: Thunk,
        end: Thunk,
        value: Thunk,
    ) -> Result<Value> {
        let element = TypeVariable::named("");
        let ty = self.typing.first(types)?.apply(Type::variable(element.clone()));
        let (id, fields) = self.take_apart(&ty, value)?;
        let field_types = types::constructor_info(self.db, id).field_types(&ty);
        let mut folded = end;
        for (&field, ty) in fields.iter().zip(&field_types).rev() {
            if ty.free_variables().contains(&element) {
                let step = self.step_over(ty, &element, types, step)?;
                let partial = self.heap.suspend(Cell::Apply(step, field));
                folded = self.heap.suspend(Cell::Apply(partial, folded));
            }
        }
        self.force(folded)
    }

    /// The function that folds a field of type `ty` into what follows it.
    fn step_over(
        &mut self,
        ty: &Type,
        element: &TypeVariable,
        types: Types,
        step: Thunk,
    ) -> Result<Thunk> {
        if ty.as_variable() == Some(element) {
            return Ok(step);
        }
        let (container, inner) = ty.split_application().ok_or(UNSUPPORTED)?;
        let [_, actual, result] = self.typing.list(types) else { return Err(UNSUPPORTED) };
        if container.free_variables().contains(element) {
            return Err(UNSUPPORTED);
        }
        let known = Substitution::new(std::slice::from_ref(element), std::slice::from_ref(actual));
        let arguments =
            self.typing.number(vec![container, inner.substitute(&known), result.clone()])?;
        let inner_step = self.step_over(&inner, element, types, step)?;
        let fold = self.call_method(KnownValue::Foldr, arguments, &[inner_step])?;
        let fold = self.heap.done(fold);
        // `flip` has three type variables, and no use for them.
        let flipped = self.call_method(KnownValue::Flip, arguments, &[fold])?;
        Ok(self.heap.done(flipped))
    }
}
