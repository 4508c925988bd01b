//! Whether types can never be equal, which rules out constructors of a GADT.

use types::{Substitution, Type, TypeKind};

/// Whether no choice of type variables makes the types of each pair equal.
pub(super) fn are_apart(pairs: &[(&Type, &Type)]) -> bool {
    let mut chosen = Substitution::default();
    !pairs.iter().all(|(left, right)| may_equal(left, right, &mut chosen))
}

/// Unification that errs towards success: it fails only on two different constructors or literals.
fn may_equal(left: &Type, right: &Type, chosen: &mut Substitution) -> bool {
    let (left, right) = (left.substitute(chosen), right.substitute(chosen));
    match (left.kind(), right.kind()) {
        (TypeKind::Variable(variable), _) | (_, TypeKind::Variable(variable)) => {
            let other = if left.as_variable() == Some(variable) { &right } else { &left };
            if !other.free_variables().contains(variable) {
                let choice =
                    Substitution::new(std::slice::from_ref(variable), std::slice::from_ref(other));
                *chosen = chosen
                    .iter()
                    .map(|(variable, ty)| (variable.clone(), ty.substitute(&choice)))
                    .collect();
                chosen.insert(variable.clone(), other.clone());
            }
            true
        }
        (TypeKind::Data(id, arguments), TypeKind::Data(other, others)) => {
            id == other
                && arguments.iter().zip(others).all(|(left, right)| may_equal(left, right, chosen))
        }
        (TypeKind::Literal(literal), TypeKind::Literal(other)) => literal == other,
        (TypeKind::Apply(head, argument), TypeKind::Apply(other_head, other))
            if has_literal_head(head) && has_literal_head(other_head) =>
        {
            may_equal(head, other_head, chosen) && may_equal(argument, other, chosen)
        }
        (TypeKind::Function(..), TypeKind::Data(..))
        | (TypeKind::Data(..), TypeKind::Function(..)) => false,
        (TypeKind::Literal(_), TypeKind::Apply(head, _))
        | (TypeKind::Apply(head, _), TypeKind::Literal(_)) => !has_literal_head(head),
        _ => true,
    }
}

fn has_literal_head(ty: &Type) -> bool {
    match ty.kind() {
        TypeKind::Apply(head, _) => has_literal_head(head),
        kind => matches!(kind, TypeKind::Literal(_)),
    }
}
