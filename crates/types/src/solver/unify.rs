//! Unification, up to the equalities in scope and the equations of type families.

use hir::Location;

use super::Solver;
use super::variables::as_meta;
use crate::constraints::conjuncts;
use crate::substitute::Substitution;
use crate::ty::{Contents, Flavor, Predicate, Type, TypeKind, TypeVariable};

/// Why two types are not equal.
pub(super) enum Conflict {
    Different,
    Infinite,
    Escape(TypeVariable),
    Impredicative,
}

/// Whether an untouchable meta, one from outside a given equality, may be solved under that
/// equality.
///
/// Under `a ~ Int`, both `a` and `Int` would solve it, so unification waits for the code outside to
/// decide.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Patience {
    Wait,
    Force,
}

/// One attempt to unify two types.
pub(super) struct Attempt {
    patience: Patience,
    /// The parts that cannot be decided yet.
    pub(super) stuck: Vec<(Type, Type)>,
}

impl Attempt {
    pub(super) fn new(patience: Patience) -> Self {
        Self { patience, stuck: Vec::new() }
    }
}

impl Solver<'_> {
    /// Requires the type found at `location` to be the expected one.
    pub(crate) fn equate(&mut self, actual: &Type, expected: &Type, location: Location) {
        let mut attempt = Attempt::new(Patience::Wait);
        match self.unify(actual, expected, &mut attempt) {
            Ok(()) => {
                for (left, right) in attempt.stuck {
                    self.want(Predicate::Equal(left, right), location);
                }
            }
            Err(_) if self.has_undecided_equalities() => {
                self.want(Predicate::Equal(actual.clone(), expected.clone()), location);
            }
            Err(conflict) => self.report_conflict(&conflict, actual, expected, location),
        }
    }

    pub(super) fn unify(
        &mut self,
        left: &Type,
        right: &Type,
        attempt: &mut Attempt,
    ) -> Result<(), Conflict> {
        let (left, right) = (self.shallow(left), self.shallow(right));
        if left.is_same_node(&right) {
            return Ok(());
        }
        if as_meta(&left).is_some() || as_meta(&right).is_some() {
            return self.unify_meta(&left, &right, attempt);
        }
        let (left, right) = (self.head(&left), self.head(&right));
        if as_meta(&left).is_some() || as_meta(&right).is_some() {
            return self.unify_meta(&left, &right, attempt);
        }
        match (left.kind(), right.kind()) {
            (TypeKind::Error, _) | (_, TypeKind::Error) => Ok(()),
            (TypeKind::Family(..), _) | (_, TypeKind::Family(..)) => {
                if self.normalize(&left) != self.normalize(&right) {
                    attempt.stuck.push((left, right));
                }
                Ok(())
            }
            (TypeKind::Data(first, lefts), TypeKind::Data(second, rights))
                if first == second && lefts.len() == rights.len() =>
            {
                lefts
                    .iter()
                    .zip(rights)
                    .try_for_each(|(left, right)| self.unify(left, right, attempt))
            }
            (TypeKind::Function(parameter, result), TypeKind::Function(from, to)) => {
                self.unify(parameter, from, attempt)?;
                self.unify(result, to, attempt)
            }
            (TypeKind::Apply(..), _) | (_, TypeKind::Apply(..)) => {
                let parts = left.split_application().zip(right.split_application());
                let ((head, argument), (other_head, other)) = parts.ok_or(Conflict::Different)?;
                self.unify(&head, &other_head, attempt)?;
                self.unify(&argument, &other, attempt)
            }
            (TypeKind::Forall(..), TypeKind::Forall(..)) => {
                self.unify_foralls(&left, &right, attempt)
            }
            _ if left == right => Ok(()),
            _ => Err(Conflict::Different),
        }
    }

    /// A quantified type with the constraint variables that are solved by now taken apart.
    fn in_parts(&mut self, ty: &Type) -> Type {
        let ty = self.resolve(ty);
        let (variables, context, body) = ty.split_forall();
        let context = context.iter().flat_map(|predicate| conjuncts(self.db, predicate));
        Type::forall(variables.to_vec(), context.collect(), body.clone())
    }

    fn unify_foralls(
        &mut self,
        left: &Type,
        right: &Type,
        attempt: &mut Attempt,
    ) -> Result<(), Conflict> {
        let (left, right) = (&self.in_parts(left), &self.in_parts(right));
        let ((variables, context, _), (others, other_context, _)) =
            (left.split_forall(), right.split_forall());
        if variables.len() != others.len() || context.len() != other_context.len() {
            return Err(Conflict::Different);
        }
        let outer = self.descend();
        let shared: Vec<Type> = variables
            .iter()
            .map(|variable| Type::variable(self.fresh_rigid(variable.name())))
            .collect();
        self.restore(outer);
        let (renaming, other_renaming) =
            (Substitution::new(variables, &shared), Substitution::new(others, &shared));
        for (predicate, other) in context.iter().zip(other_context) {
            match (predicate, other) {
                (Predicate::Class(first, _), Predicate::Class(second, _)) if first == second => {}
                (Predicate::Equal(..), Predicate::Equal(..))
                | (Predicate::Other(_), Predicate::Other(_)) => {}
                _ => return Err(Conflict::Different),
            }
            for (ty, other) in predicate.types().zip(other.types()) {
                self.unify(&ty.substitute(&renaming), &other.substitute(&other_renaming), attempt)?;
            }
        }
        self.unify(&left.instantiate(&shared), &right.instantiate(&shared), attempt)
    }

    /// Unifies two types of which at least one is an unsolved meta.
    fn unify_meta(
        &mut self,
        left: &Type,
        right: &Type,
        attempt: &mut Attempt,
    ) -> Result<(), Conflict> {
        let (meta, solution) = match (as_meta(left), as_meta(right)) {
            (Some(first), Some(second)) if first == second => return Ok(()),
            (Some(first), Some(second))
                if self.variables.level(first) < self.variables.level(second) =>
            {
                (second, left)
            }
            (Some(meta), _) => (meta, right),
            (_, Some(meta)) => (meta, left),
            (None, None) => return Err(Conflict::Different),
        };
        let level = self.variables.level(meta);
        if attempt.patience == Patience::Wait && level < self.equality_level() {
            attempt.stuck.push((left.clone(), right.clone()));
            return Ok(());
        }
        if self.solve_meta(meta, level, solution).is_ok() {
            return Ok(());
        }
        // The occurs check or the escape check failed. Rewriting by the given equalities and the
        // families' equations may remove the variable at fault.
        let normal = self.normalize(solution);
        if normal.as_variable() == Some(meta) {
            return Ok(());
        }
        match self.solve_meta(meta, level, &normal) {
            Err(_) if normal.contains(Contents::FAMILY) => {
                attempt.stuck.push((left.clone(), right.clone()));
                Ok(())
            }
            outcome => outcome,
        }
    }

    fn solve_meta(
        &mut self,
        meta: &TypeVariable,
        level: u32,
        solution: &Type,
    ) -> Result<(), Conflict> {
        if matches!(solution.kind(), TypeKind::Forall(..)) && !self.is_impredicative {
            return Err(Conflict::Impredicative);
        }
        for variable in self.resolve(solution).free_variables() {
            match variable.flavor {
                Flavor::Meta(_) if variable == *meta => return Err(Conflict::Infinite),
                Flavor::Meta(_) => self.variables.promote(&variable, level),
                _ if self.variables.rigid_level(&variable) > level => {
                    return Err(Conflict::Escape(variable));
                }
                _ => {}
            }
        }
        self.variables.assign(meta, solution.clone());
        Ok(())
    }
}
