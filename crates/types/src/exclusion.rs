//! Overlapping instances whose contexts exclude each other.
//!
//! `a ~ b => Step a b` and `a ~ b => Step a (Proof -> b)` would need `b ~ (Proof -> b)`. So at any
//! types, at most one of them can have been chosen in a program that compiles.

use hir::{Db, InstanceId};

use crate::instances::instance_info;
use crate::substitute::Substitution;
use crate::ty::{Contents, Predicate, Type, TypeKind};

/// Whether no types meet the equalities of both instances.
pub fn exclude_each_other(db: &dyn Db, general: InstanceId, specific: InstanceId) -> bool {
    !contradicted_equalities(db, general, specific).is_empty()
}

/// Whether `general`, with its variables `at` these types, meets an equality that excludes `specific`.
/// Generic code that chose `general` keeps it at types where the head of `specific` matches too.
pub(crate) fn rules_out(
    db: &dyn Db,
    general: InstanceId,
    at: &Substitution,
    specific: InstanceId,
) -> bool {
    let holds = |[left, right]: &[Type; 2]| left.substitute(at) == right.substitute(at);
    contradicted_equalities(db, general, specific).iter().any(holds)
}

/// The equalities in the context of `general` that cannot hold where `specific` applies.
fn contradicted_equalities(
    db: &dyn Db,
    general: InstanceId,
    specific: InstanceId,
) -> Vec<[Type; 2]> {
    // The context of a derived instance is found by selecting instances, so it cannot be asked for.
    let is_written = |id| matches!(hir::instance(db, id).origin, hir::InstanceOrigin::Written);
    if !is_written(general) || !is_written(specific) {
        return Vec::new();
    }
    let [general, specific] = [general, specific].map(|id| instance_info(db, id));
    let mut at_specific = Substitution::default();
    if !at_specific.match_types(&general.variables, &general.head, &specific.head) {
        return Vec::new();
    }
    let sides = |predicate: &Predicate| match predicate {
        Predicate::Equal(left, right) => Some([left.clone(), right.clone()]),
        _ => None,
    };
    let given: Substitution = (specific.context.iter().filter_map(sides))
        .filter_map(|[left, right]| Some((left.as_variable()?.clone(), right)))
        .collect();
    let is_fixed_by_head = |ty: &Type| {
        !ty.contains(Contents::FAMILY)
            && ty.free_variables().iter().all(|name| at_specific.get(name).is_some())
    };
    let is_contradicted = |sides: &[Type; 2]| {
        let [left, right] =
            sides.each_ref().map(|side| side.substitute(&at_specific).substitute(&given));
        sides.iter().all(is_fixed_by_head)
            && (is_proper_part(&left, &right) || is_proper_part(&right, &left))
    };
    general.context.iter().filter_map(sides).filter(is_contradicted).collect()
}

/// A family may drop its argument, so only data types and arrows count.
fn is_proper_part(part: &Type, whole: &Type) -> bool {
    let holds = |child: &Type| child == part || is_proper_part(part, child);
    match whole.kind() {
        TypeKind::Function(parameter, result) => holds(parameter) || holds(result),
        TypeKind::Data(_, arguments) => arguments.iter().any(holds),
        _ => false,
    }
}
