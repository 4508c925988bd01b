//! Constraints that are more than a class: variables, families, tuples and quantified ones.

use hir::{Db, KnownClass};

use crate::classes::superclass_closure;
use crate::conjunction::split_predicate;
use crate::families::normalize;
use crate::substitute::Substitution;
use crate::ty::{Predicate, TypeKind, TypeVariable};

/// The predicates that one stands for, with its tuples taken apart and its families reduced by the
/// equations that are visible in each family's module.
pub fn conjuncts(db: &dyn Db, predicate: &Predicate) -> Vec<Predicate> {
    split_predicate(db, predicate, &|ty| match ty.kind() {
        TypeKind::Family(family, _) => normalize(db, family.file(db), ty),
        _ => ty.clone(),
    })
}

/// `forall variables. premises => conclusion`, as a constraint.
pub struct Rule<'a> {
    pub variables: &'a [TypeVariable],
    pub premises: &'a [Predicate],
    /// With its superclasses.
    pub conclusions: Vec<Predicate>,
}

impl<'a> Rule<'a> {
    pub fn of(db: &dyn Db, predicate: &'a Predicate) -> Option<Self> {
        let Predicate::Other(ty) = predicate else { return None };
        let TypeKind::Forall(variables, premises, conclusion) = ty.kind() else { return None };
        let conclusions = with_superclasses(db, &[Predicate::Other(conclusion.clone())]);
        Some(Self { variables, premises, conclusions })
    }

    /// What is left to prove of `goal`, if the rule applies to it.
    pub(crate) fn apply(&self, goal: &Predicate) -> Option<Vec<Predicate>> {
        self.conclusions.iter().find_map(|conclusion| {
            let mut found = Substitution::default();
            let applies = match (conclusion, goal) {
                (Predicate::Class(class, patterns), Predicate::Class(wanted, targets)) => {
                    class == wanted && found.match_types(self.variables, patterns, targets)
                }
                (Predicate::Other(pattern), Predicate::Other(target)) => {
                    found.match_type(self.variables, pattern, target)
                }
                _ => false,
            };
            applies
                .then(|| self.premises.iter().map(|premise| premise.substitute(&found)).collect())
        })
    }
}

/// Whether the constraints may hold an implicit parameter. Unlike an instance, that is not
/// determined by its type, so two uses at one type may get different values.
pub fn may_be_implicit(db: &dyn Db, constraints: &[Predicate]) -> bool {
    constraints.iter().flat_map(|constraint| conjuncts(db, constraint)).any(|part| match &part {
        Predicate::Class(class, _) => KnownClass::Implicit.is(db, *class),
        Predicate::Equal(..) => false,
        Predicate::Other(ty) => !matches!(ty.kind(), TypeKind::Forall(..)),
    })
}

/// `context`, followed by all that it implies through superclasses.
pub fn with_superclasses(db: &dyn Db, context: &[Predicate]) -> Vec<Predicate> {
    superclass_closure(db, context, conjuncts)
}

/// `context` without the predicates that others in it imply.
pub(crate) fn without_implied(db: &dyn Db, mut context: Vec<Predicate>) -> Vec<Predicate> {
    for index in (0..context.len()).rev() {
        let predicate = context.remove(index);
        if !with_superclasses(db, &context).contains(&predicate) {
            context.insert(index, predicate);
        }
    }
    context
}
