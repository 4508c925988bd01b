//! The class constraints that a type asks for, and that a body may assume.

use hir::{Db, KnownClass, KnownValue, ValueId};
use types::{ExprKind, PatternKind, Predicate, Substitution, Type, TypeKind, TypeVariable};

use crate::hidden_field::{packs_ambiguously, packs_call_stack};

/// The constraints of a polymorphic type at these type arguments.
pub fn constraints_at(ty: &Type, arguments: &[Type]) -> Vec<Predicate> {
    let (variables, context, _) = ty.split_forall();
    if context.is_empty() || variables.len() != arguments.len() {
        return Vec::new();
    }
    let instance = Substitution::new(variables, arguments);
    context.iter().map(|constraint| constraint.substitute(&instance)).collect()
}

/// Every constraint that some part of a body may assume, with its superclasses: those of
/// signatures, and those that a match on a constructor reveals.
#[salsa::tracked(returns(deref))]
pub fn givens(db: &dyn Db, value: ValueId) -> Vec<Predicate> {
    types::body(db, value)
        .map_or_else(Vec::new, |body| types::with_superclasses(db, &stated(db, body)))
}

/// The constraints of [`givens`], without their superclasses.
pub fn stated(db: &dyn Db, body: &types::Body) -> Vec<Predicate> {
    let quantified =
        body.exprs.values().filter(|expr| matches!(expr.kind, ExprKind::TypeLambda(..)));
    let mut stated: Vec<_> =
        quantified.flat_map(|expr| expr.ty.split_forall().1).cloned().collect();
    stated.extend(revealed(db, body));
    stated
}

/// The constraints that the body's matches on constructors reveal.
pub fn revealed(db: &dyn Db, body: &types::Body) -> Vec<Predicate> {
    let contexts = body.patterns.values().flat_map(|pattern| match &pattern.kind {
        PatternKind::Constructor(pattern) => constraints_at(
            &types::constructor_info(db, pattern.constructor).ty,
            &pattern.type_arguments,
        ),
        _ => Vec::new(),
    });
    contexts.collect()
}

/// Whether the constraints make `variable` an instance of the known class.
pub fn has_class(
    db: &dyn Db,
    constraints: &[Predicate],
    variable: &TypeVariable,
    known: KnownClass,
) -> bool {
    let is_about =
        |constraint: &Predicate| constraint.types().any(|ty| ty.as_variable() == Some(variable));
    constraints.iter().any(is_about)
        && types::with_superclasses(db, constraints).iter().any(|constraint| {
            matches!(constraint, Predicate::Class(class, _) if known.is(db, *class) && is_about(constraint))
        })
}

/// Whether the variable stands under a type family, where its refinement would be lost.
pub fn has_family_over(ty: &Type, variable: &TypeVariable) -> bool {
    if matches!(ty.kind(), TypeKind::Family(..)) {
        return ty.free_variables().contains(variable);
    }
    let mut found = false;
    ty.kind().for_each_child(|child| found = found || has_family_over(child, variable));
    found
}

/// Whether two uses of `head` at these types may differ, so that no term can stand for it: it is
/// a splice, takes an implicit parameter, or packs an instance that no field shows.
pub fn is_context_dependent(
    db: &dyn Db,
    body: &types::Body,
    head: types::ExprId,
    types: &[Type],
) -> bool {
    matches!(body[head].kind, ExprKind::Global(value) if matches!(KnownValue::of(db, value), Some(KnownValue::Spliced | KnownValue::Quoted)))
        || matches!(body[head].kind, ExprKind::Constructor(id) if packs_call_stack(db, id) || packs_ambiguously(db, id))
        || types::may_be_implicit(db, &constraints_at(&body[head].ty, types))
}
