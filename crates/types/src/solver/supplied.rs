//! The classes of syntax whose instances the compiler supplies.

use super::unify::Patience;
use super::variables::as_meta;
use super::{Solver, Step};
use crate::fields::field_selector;
use crate::signatures::declared_type;
use crate::ty::{Contents, Predicate, Type, TypeKind, TypeLiteral};

impl Solver<'_> {
    /// `None` if the record has no such field, so that a written instance may apply.
    pub(super) fn step_has_field(&self, arguments: &[Type]) -> Option<Step> {
        let [label, record, field] = arguments else { return None };
        let (selector, types) = field_selector(self.db, label, record)?;
        let (_, actual) =
            declared_type(self.db, selector)?.instantiate(&types).split_application()?;
        Some(Step::Reduced(vec![Predicate::Equal(actual, field.clone())]))
    }
}

/// A splice is not polymorphic. Its constraint stays while its type is open, which keeps the
/// binding around it from being generalised.
pub(super) fn step_generated(arguments: &[Type], patience: Patience) -> Step {
    let is_open = |ty: &Type| match patience {
        Patience::Wait => ty.split_function().1.contains(Contents::META),
        Patience::Force => as_meta(ty.split_function().1).is_some(),
    };
    if arguments.iter().any(is_open) { Step::Stuck } else { Step::Reduced(Vec::new()) }
}

/// `?callStack` needs no binding.
pub(super) fn step_call_stack(arguments: &[Type]) -> Option<Step> {
    let is_stack = matches!(arguments.first()?.kind(), TypeKind::Literal(TypeLiteral::Symbol(name)) if name == "callStack");
    is_stack.then(|| Step::Reduced(Vec::new()))
}
