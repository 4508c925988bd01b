//! What synthesis yields for an expression: a term of the logic, with its refinement type.

use logic::Term;
use spec::{RefinementType, Shape};

#[derive(Clone)]
pub(crate) struct Value {
    pub(crate) term: Term,
    /// Its conjuncts hold of `term` and have been assumed. Its shape does not mention its value.
    pub(crate) ty: RefinementType,
    /// The condition that it returns. All that is known of it is known only under this.
    pub(crate) returns: Term,
    /// Whether it is a function whose calls may not return.
    pub(crate) is_partial: bool,
}

impl Value {
    /// A value that is known to return.
    pub(crate) fn new(term: Term, ty: RefinementType) -> Value {
        Value { term, ty, returns: Term::bool(true), is_partial: false }
    }

    pub(crate) fn is_total(&self) -> bool {
        self.returns.is_true() && !self.is_partial
    }
}

/// The term that a type of the form `{v | v = term}` allows.
pub(crate) fn singleton(ty: &RefinementType) -> Option<Term> {
    ty.conjuncts().iter().find_map(|conjunct| {
        let (left, right) = conjunct.term.as_equality()?;
        let defines = |value: &Term, term: &Term| {
            (value.as_variable() == Some(ty.value())
                && term.sort() == ty.sort()
                && !term.mentions(ty.value()))
            .then(|| term.clone())
        };
        defines(left, right).or_else(|| defines(right, left))
    })
}

pub(crate) fn has_zero(db: &dyn hir::Db, ty: &RefinementType) -> bool {
    use hir::KnownType::{self, Double, Int, Integer};
    matches!(ty.shape(), Shape::Data { constructor, .. } if matches!(KnownType::of(db, *constructor), Some(Int | Integer | Double)))
}
