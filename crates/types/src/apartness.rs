//! The apartness check: whether a type could still come to match a pattern.

use crate::ty::{Type, TypeKind, TypeVariable};

/// Whether `patterns` could match `targets` once their `is_open` variables and families are known.
pub(crate) fn could_match(
    patterns: &[Type],
    targets: &[Type],
    is_open: &dyn Fn(&TypeVariable) -> bool,
) -> bool {
    patterns.iter().zip(targets).all(|(pattern, target)| could_be(pattern, target, is_open))
}

pub(crate) fn could_be(
    pattern: &Type,
    target: &Type,
    is_open: &dyn Fn(&TypeVariable) -> bool,
) -> bool {
    match (pattern.kind(), target.kind()) {
        (TypeKind::Variable(_) | TypeKind::Family(..), _) | (_, TypeKind::Family(..)) => true,
        (_, TypeKind::Variable(variable)) => is_open(variable),
        (TypeKind::Data(first, patterns), TypeKind::Data(second, targets)) => {
            first == second && could_match(patterns, targets, is_open)
        }
        _ => match pattern.split_application().zip(target.split_application()) {
            Some(((head, argument), (other_head, other))) => {
                could_be(&head, &other_head, is_open) && could_be(&argument, &other, is_open)
            }
            None => pattern == target,
        },
    }
}
