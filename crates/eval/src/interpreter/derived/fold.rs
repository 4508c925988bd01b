//! `foldr`, as GHC derives it.

use hir::KnownValue;
use types::{Substitution, Type, TypeVariable};

use super::Deriver;
use crate::heap::Cell;
use crate::heap::value::{Thunk, Value};
use crate::native::derived::UNDERIVABLE;
use crate::stop::Result;
use crate::typing::ids::Types;

impl Deriver<'_, '_> {
    /// `types` are the container, its elements and the result.
    pub(super) fn fold_derived(
        &mut self,
        types: Types,
        step: Thunk,
        end: Thunk,
        value: Thunk,
    ) -> Result<Value> {
        let element = TypeVariable::named("");
        let ty = self.interpreter.typing.first(types)?.apply(Type::variable(element.clone()));
        let (id, fields) = self.take_apart(&ty, value)?;
        let field_types = types::constructor_info(self.interpreter.program.db, id).field_types(&ty);
        let mut folded = end;
        for (&field, ty) in fields.iter().zip(&field_types).rev() {
            if ty.free_variables().contains(&element) {
                let step = self.step_over(ty, &element, types, step)?;
                let partial = self.interpreter.heap.suspend(Cell::Apply(step, field));
                folded = self.interpreter.heap.suspend(Cell::Apply(partial, folded));
            }
        }
        self.interpreter.force(folded)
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
        let (container, inner) = ty.split_application().ok_or(UNDERIVABLE)?;
        let [_, actual, result] = self.interpreter.typing.list(types) else {
            return Err(UNDERIVABLE);
        };
        if container.free_variables().contains(element) {
            return Err(UNDERIVABLE);
        }
        let known = Substitution::new(std::slice::from_ref(element), std::slice::from_ref(actual));
        let arguments = self.interpreter.typing.number(vec![
            container,
            inner.substitute(&known),
            result.clone(),
        ])?;
        let inner_step = self.step_over(&inner, element, types, step)?;
        let fold = self.interpreter.call_method(KnownValue::Foldr, arguments, &[inner_step])?;
        let fold = self.interpreter.heap.done(fold);
        // `flip` ignores its three type arguments, so any three will do.
        let flipped = self.interpreter.call_method(KnownValue::Flip, arguments, &[fold])?;
        Ok(self.interpreter.heap.done(flipped))
    }
}
