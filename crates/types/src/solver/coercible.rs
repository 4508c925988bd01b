//! The built-in class `Coercible`: equality up to newtypes.
//!
//! Roles are not tracked, so every parameter counts as representational.

use hir::ClassId;

use super::unify::Patience;
use super::variables::as_meta;
use super::{Solver, Step};
use crate::data::unwrap_newtype;
use crate::ty::{Predicate, Type, TypeKind};

impl Solver<'_> {
    pub(super) fn step_coercible(
        &mut self,
        class: ClassId,
        arguments: &[Type],
        patience: Patience,
    ) -> Step {
        let [from, to] = arguments else { return Step::Stuck };
        let coercible =
            |from: &Type, to: &Type| Predicate::Class(class, vec![from.clone(), to.clone()]);
        let is_given_reversed = (self.given_arguments(class).iter()).any(|given| {
            given.iter().rev().map(|ty| self.normalize(ty)).eq(arguments.iter().cloned())
        });
        if from == to || is_given_reversed {
            return Step::Reduced(Vec::new());
        }
        if as_meta(from).is_some() || as_meta(to).is_some() {
            return match patience {
                Patience::Wait => Step::Stuck,
                Patience::Force => Step::Reduced(vec![Predicate::Equal(from.clone(), to.clone())]),
            };
        }
        if let Some(inner) = unwrap_newtype(self.db, from) {
            return Step::Reduced(vec![coercible(&inner, to)]);
        }
        if let Some(inner) = unwrap_newtype(self.db, to) {
            return Step::Reduced(vec![coercible(from, &inner)]);
        }
        match (from.kind(), to.kind()) {
            (TypeKind::Data(first, froms), TypeKind::Data(second, tos)) if first == second => {
                Step::Reduced(froms.iter().zip(tos).map(|(from, to)| coercible(from, to)).collect())
            }
            (TypeKind::Function(parameter, result), TypeKind::Function(other_parameter, other)) => {
                Step::Reduced(vec![coercible(parameter, other_parameter), coercible(result, other)])
            }
            (TypeKind::Apply(head, argument), TypeKind::Apply(other_head, other)) => {
                let equal = Predicate::Equal(argument.clone(), other.clone());
                Step::Reduced(vec![coercible(head, other_head), equal])
            }
            _ => Step::Stuck,
        }
    }
}
