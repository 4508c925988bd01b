//! Aligns a written type with the Haskell type that it refines.
//!
//! An annotation may leave out quantifiers and contexts, and name its variables as it likes.

use hir::{Code, Db, Location, RefinedType};
use types::{Type, TypeKind, TypeVariable};

use super::written::is_hole;
use super::{Elaborator, FrameId, ROOT};
use crate::failure::{Failure, Result};
use crate::refinement::{RefinementType, Shape};

impl<'db> Elaborator<'db> {
    /// The refinement type of `subject`, which has the Haskell type `actual`.
    pub(crate) fn refinement_of(
        &mut self,
        ty: &'db RefinedType,
        actual: &Type,
        subject: &str,
    ) -> Result<RefinementType> {
        let written = self.written(ty, ROOT)?;
        let before = self.alignment.clone();
        let actual = match is_quantified(actual.split_forall().2) && !self.align(&written, actual) {
            true => &with_shadowing(actual, &[]),
            false => actual,
        };
        self.alignment = before;
        self.require_aligned(&written, actual, ty.location, subject)?;
        Ok(conform(self.db, &self.build(ty, ROOT)?, actual))
    }

    /// A type that refines nothing in particular, so that its variables stand for themselves.
    pub(crate) fn standalone(&mut self, ty: &'db RefinedType) -> Result<RefinementType> {
        let written = self.written(ty, ROOT)?;
        self.settle(&written);
        self.build(ty, ROOT)
    }

    pub(crate) fn require_aligned(
        &mut self,
        written: &Type,
        actual: &Type,
        location: Location,
        subject: &str,
    ) -> Result<()> {
        if actual.contains_error() {
            return Err(Failure::Inherited);
        }
        let before = self.alignment.clone();
        if self.align(written, actual) {
            return Ok(());
        }
        let (db, written) = (self.db, written.substitute(&before));
        let (variables, _, body) = actual.split_forall();
        if is_quantified(body) {
            let message = format!(
                "this could not be matched with the higher-rank type of {subject}, `{}`",
                body.display(db)
            );
            return Err(Failure::unsupported(location, message));
        }
        let mut instance = types::Substitution::default();
        let message = if instance.match_type(variables, body, &written) {
            format!(
                "this is more specific than the Haskell type of {subject}, `{}`; \
                 give it a Haskell signature of type `{}`",
                actual.display(db),
                written.display(db)
            )
        } else {
            format!(
                "this refines `{}`, but the Haskell type of {subject} is `{}`",
                written.display(db),
                body.display(db)
            )
        };
        Err(Failure::error(location, Code::SignatureMismatch, message))
    }

    /// Aligns a type that is no part of the Haskell type, such as one in a bound.
    pub(super) fn align_part(
        &mut self,
        ty: &'db RefinedType,
        expected: &Type,
        frame: FrameId,
    ) -> Result<bool> {
        let written = self.written(ty, frame)?;
        Ok(self.align(&written, expected))
    }

    /// Makes the variables that nothing has aligned stand for themselves.
    pub(super) fn settle(&mut self, written: &Type) {
        for variable in written.free_variables() {
            if !is_hole(&variable) && self.alignment.get(&variable).is_none() {
                self.alignment.insert(variable.clone(), Type::variable(variable));
            }
        }
    }

    fn align(&mut self, written: &Type, actual: &Type) -> bool {
        let mut families = Vec::new();
        let actual = types::normalize(self.db, self.module(), actual);
        self.align_structure(written, &actual, &mut families)
            && families.iter().all(|(written, actual)| self.align_family(written, actual))
    }

    /// A family's arguments are usually known from elsewhere, so it is left until last.
    fn align_structure(
        &mut self,
        written: &Type,
        actual: &Type,
        families: &mut Vec<(Type, Type)>,
    ) -> bool {
        let actual = actual.split_forall().2;
        match (written.kind(), actual.kind()) {
            (TypeKind::Variable(variable), _) => match self.alignment.get(variable) {
                Some(known) => known.is_equivalent(actual),
                None => {
                    self.alignment.insert(variable.clone(), actual.clone());
                    true
                }
            },
            // A `forall` here comes from a type synonym, so its variables are renamed apart.
            (TypeKind::Forall(variables, ..), _) => {
                let fresh = variables
                    .iter()
                    .map(|variable| Type::variable(self.variables.fresh(variable.name())));
                let body = written.instantiate(&fresh.collect::<Vec<_>>());
                self.align_structure(&body, actual, families)
            }
            (TypeKind::Family(..), _) => {
                families.push((written.clone(), actual.clone()));
                true
            }
            _ => match (written.split_application(), actual.split_application()) {
                (Some((head, argument)), Some((actual_head, actual_argument))) => {
                    self.align_structure(&head, &actual_head, families)
                        && self.align_structure(&argument, &actual_argument, families)
                }
                _ => written == actual,
            },
        }
    }

    fn align_family(&mut self, written: &Type, actual: &Type) -> bool {
        match (written.kind(), actual.kind()) {
            _ if self.resolve(written).is_equivalent(actual) => true,
            (TypeKind::Family(family, arguments), TypeKind::Family(other, actual))
                if family == other =>
            {
                arguments.iter().zip(actual).all(|(written, actual)| self.align(written, actual))
            }
            _ => false,
        }
    }
}

/// Gives `ty` the quantifiers and contexts of `actual`, whose variables it already uses.
pub(crate) fn conform(db: &dyn Db, ty: &RefinementType, actual: &Type) -> RefinementType {
    if !is_quantified(actual) {
        return ty.clone();
    }
    let (variables, constraints, actual_body) = actual.split_forall();
    let (predicates, bounds, body) = match ty.shape() {
        Shape::Forall { variables: quantified, predicates, bounds, body, .. } => {
            let mut renaming = types::Substitution::default();
            renaming.match_type(quantified, &body.erase(), actual_body);
            let renamed = quantified
                .iter()
                .map(|variable| Type::variable(variable.clone()).substitute(&renaming));
            let renamed: Vec<_> = renamed.map(|ty| RefinementType::trivial(db, &ty)).collect();
            (predicates.clone(), bounds.clone(), body.instantiate(db, quantified, &renamed))
        }
        _ => (Vec::new(), Vec::new(), ty.clone()),
    };
    let body = match (body.shape(), actual_body.kind()) {
        (Shape::Forall { .. }, _) => conform(db, &body, actual_body),
        (Shape::Function { binder, parameter, result }, TypeKind::Function(from, to))
            if is_quantified(actual_body) =>
        {
            let (parameter, result) = (conform(db, parameter, from), conform(db, result, to));
            body.with_shape(Shape::Function { binder: binder.clone(), parameter, result })
        }
        _ => body,
    };
    RefinementType::forall(variables.to_vec(), constraints.to_vec(), predicates, bounds, body)
}

/// The same type, where an inner quantifier binds the very variable whose name it shadows. An
/// annotation that leaves out the `forall` of `(forall z. z -> z) -> z -> z` has one name for both.
fn with_shadowing(ty: &Type, outer: &[TypeVariable]) -> Type {
    let TypeKind::Forall(..) = ty.kind() else {
        return ty.map_children(|child| with_shadowing(child, outer));
    };
    let ((bound, context, body), free) = (ty.split_forall(), ty.free_variables());
    let mut variables = bound.to_vec();
    for position in 0..variables.len() {
        let is_shadowed = |other: &&TypeVariable| {
            other.name() == bound[position].name()
                && !free.contains(other)
                && !variables.contains(other)
        };
        if let Some(shadowed) = outer.iter().find(is_shadowed) {
            variables[position] = shadowed.clone();
        }
    }
    let types: Vec<_> = variables.iter().cloned().map(Type::variable).collect();
    let renaming = types::Substitution::new(bound, &types);
    let context = context.iter().map(|premise| premise.substitute(&renaming)).collect();
    let body = with_shadowing(&body.substitute(&renaming), &[outer, &variables].concat());
    Type::forall(variables, context, body)
}

fn is_quantified(ty: &Type) -> bool {
    match ty.kind() {
        TypeKind::Forall(..) => true,
        TypeKind::Function(parameter, result) => is_quantified(parameter) || is_quantified(result),
        _ => false,
    }
}
