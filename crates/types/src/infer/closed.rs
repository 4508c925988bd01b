//! Which local bindings `MonoLocalBinds` lets GHC generalise.
//!
//! To generalise more is not harmless. If `g z = z + k` has one type, then `g (1 :: Word8)` makes
//! `g 200` wrap. If it is generalised, `g 200` is an `Integer`.

use hir::ValueId;

use super::Inference;
use crate::dependencies::used_from_outside;
use crate::program::provisional_type;
use crate::signatures::declared_type;
use crate::ty::Contents;

impl Inference<'_, '_> {
    /// Whether the binding, which mentions the locals `used`, rests only on the `defined` ones of its
    /// group and on what has a type without free variables.
    pub(super) fn is_closed(
        &self,
        binding: &hir::Binding,
        used: &[hir::LocalId],
        defined: &[hir::LocalId],
    ) -> bool {
        used.iter().all(|local| self.closed_locals.contains(local) || defined.contains(local)) && {
            let (globals, type_variables) = used_from_outside(self.source, binding);
            type_variables.is_empty()
                && globals.into_iter().all(|value| self.has_closed_type(value))
        }
    }

    /// For a local whose binding is closed, once its type is generalised.
    pub(super) fn note_if_closed(&mut self, source: hir::LocalId) {
        let local = self.body().source_locals[&source];
        let ty = self.body()[local].ty.clone();
        if self.solver.resolve(&ty).free_variables().is_empty() {
            self.closed_locals.insert(source);
        }
    }

    /// Not if its type is being inferred, or the monomorphism restriction leaves a part of it open.
    fn has_closed_type(&self, value: ValueId) -> bool {
        value.file(self.db) != self.module
            || declared_type(self.db, value).is_some()
            || !(self.group.contains_key(&value)
                || provisional_type(self.db, value).contains(Contents::WEAK))
    }
}
