//! Calls in a stack of the library's monads.
//!
//! `get :: MonadState s m => m s` could make any state, for all that its type says. But the instance for
//! `StateT s m` is parametric in `s`. So the call is typed as `Monad m => StateT s m s`, where `s` can
//! be refined.

use hir::Db;
use spec::{RefinementType, Shape};
use types::{Predicate, Substitution, Type, TypeVariable};

use crate::builder::Builder;
use crate::generate::Generator;
use crate::generate::call::Head;
use crate::generate::fresh::{fresh_type_variable, requantified};

/// Type variables, each with the unrefined type that it stands for.
type Variables = Vec<(TypeVariable, RefinementType)>;

impl Generator<'_> {
    /// The head's type with such instances resolved, and the types for its new variables.
    pub(crate) fn through_transformers(
        &mut self,
        head: &Head,
    ) -> Option<(RefinementType, Vec<RefinementType>)> {
        let db = self.db;
        let Shape::Forall { variables, constraints, .. } = head.ty.shape() else { return None };
        if constraints.is_empty()
            || variables.len() != head.types.len()
            || !head.types.iter().any(|ty| is_transformed(db, ty))
        {
            return None;
        }
        let mut fresh = Variables::new();
        let mut opened: Vec<Type> = variables
            .iter()
            .zip(&head.types)
            .map(|(variable, ty)| open_stack(db, &mut self.builder, variable, ty, &mut fresh))
            .collect();
        let at_opened = Substitution::new(variables, &opened);
        let mut pending: Vec<_> =
            constraints.iter().map(|constraint| constraint.substitute(&at_opened)).collect();
        let concrete: Substitution =
            fresh.iter().map(|(variable, ty)| (variable.clone(), ty.erase())).collect();
        let (mut left, mut steps) = (Vec::new(), 0);
        while let Some(constraint) = pending.pop() {
            steps += 1;
            limits::DICTIONARIES.check(steps).ok()?;
            let Predicate::Class(class, types) = &constraint else { return None };
            if types.iter().all(|ty| ty.as_variable().is_some()) {
                left.push(constraint);
                continue;
            }
            let actual: Vec<_> = types.iter().map(|ty| ty.substitute(&concrete)).collect();
            let instance =
                types::instance_info(db, types::find_instance(db, self.module, *class, &actual)?.0);
            (instance.is_trusted && !self.is_given(*class, &actual)).then_some(())?;
            let (mut found, mut equal) = (Substitution::default(), Substitution::default());
            for (pattern, ty) in instance.head.iter().zip(types) {
                unify(pattern, ty, &mut found, &mut equal)?;
            }
            instance.variables.iter().all(|variable| found.get(variable).is_some()).then_some(())?;
            pending.extend(instance.context.iter().map(|premise| premise.substitute(&found)));
            pending
                .iter_mut()
                .chain(&mut left)
                .for_each(|constraint| *constraint = constraint.substitute(&equal));
            opened.iter_mut().for_each(|ty| *ty = ty.substitute(&equal));
            fresh.retain(|(variable, _)| equal.get(variable).is_none());
        }
        let (variables, types) = fresh.into_iter().unzip();
        Some((requantified(db, &head.ty, &opened, variables, left), types))
    }
}

/// Whether it is a partially applied type of the library, such as `StateT Int IO`.
fn is_transformed(db: &dyn Db, ty: &RefinementType) -> bool {
    matches!(ty.shape(), Shape::Data { constructor, arguments, .. }
        if constructor.file(db).is_trusted(db)
            && (1..types::data_info(db, *constructor).parameters.len()).contains(&arguments.len()))
}

/// Generalises a stack of monads: `StateT Int IO` becomes `StateT s m`. The new variables go into
/// `fresh`, each with the type that it replaces.
fn open_stack(
    db: &dyn Db,
    builder: &mut Builder,
    name: &TypeVariable,
    ty: &RefinementType,
    fresh: &mut Variables,
) -> Type {
    if let (Shape::Data { constructor, arguments, .. }, true) = (ty.shape(), is_transformed(db, ty))
    {
        return Type::data(
            *constructor,
            arguments.iter().map(|part| open_stack(db, builder, name, part, fresh)).collect(),
        );
    }
    let variable = fresh_type_variable(builder, name);
    fresh.push((variable.clone(), ty.clone()));
    Type::variable(variable)
}

/// Matches an instance's head against `ty`. If the head repeats a variable, as
/// `MonadState s (StateT s m)` does, the two variables of `ty` in those places are unified in
/// `equal`.
fn unify(
    pattern: &Type,
    ty: &Type,
    found: &mut Substitution,
    equal: &mut Substitution,
) -> Option<()> {
    let Some(variable) = pattern.as_variable() else {
        let ((expected, patterns), (actual, parts)) = (pattern.as_data()?, ty.as_data()?);
        (expected == actual && patterns.len() == parts.len()).then_some(())?;
        return patterns
            .iter()
            .zip(parts)
            .try_for_each(|(pattern, part)| unify(pattern, part, found, equal));
    };
    match found.get(variable) {
        None => found.insert(variable.clone(), ty.clone()),
        Some(earlier) if earlier == ty => {}
        Some(earlier) => {
            (equal.is_empty() && earlier.as_variable().is_some()).then_some(())?;
            equal.insert(ty.as_variable()?.clone(), earlier.clone());
        }
    }
    Some(())
}
