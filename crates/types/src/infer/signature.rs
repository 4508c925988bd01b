//! Types written inside a body, scoped type variables, and checking against a polymorphic type.

use hir::{Location, Name};

use super::Inference;
use crate::core::ExprId;
use crate::lower::{Lowering, as_types};
use crate::substitute::Substitution;
use crate::ty::{Type, TypeKind, TypeVariable};

impl Inference<'_, '_> {
    /// Lowers a written type among the type variables in scope. Each `_` in it becomes a meta.
    pub(super) fn lower(
        &mut self,
        lower: impl FnOnce(&mut Lowering<'_>) -> Type,
        location: Location,
    ) -> Type {
        let mut fresh = || self.solver.fresh();
        let mut lowering = Lowering::new(self.db);
        lowering.scope = self.type_scope.clone();
        lowering.wildcard = Some(&mut fresh);
        let ty = lower(&mut lowering);
        let problems = lowering.problems;
        if problems.is_empty() && ty.contains_error() && self.source.is_complete {
            self.unsupported(
                location,
                "this type rests on a declaration that could not be understood",
            );
        }
        problems.into_iter().for_each(|problem| self.report(problem));
        if ty.contains_error() {
            self.mark_unchecked();
        }
        ty
    }

    pub(super) fn lower_signature(&mut self, signature: &hir::Signature) -> Type {
        self.lower(|lowering| lowering.signature(signature), signature.ty.location)
    }

    fn open_variables(&mut self, signature: &hir::Signature) {
        let variables: Vec<_> =
            signature.implicit.iter().cloned().map(TypeVariable::named).collect();
        self.type_scope
            .extend(signature.implicit.iter().cloned().zip(self.solver.fresh_for(&variables)));
    }

    /// The type in a signature on a pattern, whose new variables stand for whatever they match.
    pub(super) fn open_signature(&mut self, signature: &hir::Signature) -> Type {
        self.open_variables(signature);
        self.lower(|lowering| lowering.value_type(&signature.ty), signature.ty.location)
    }

    /// Matches each `@t` of a pattern or a clause against the type in its place.
    pub(super) fn bind_types(&mut self, binders: &[hir::Signature], types: &[Type]) {
        for (position, binder) in binders.iter().enumerate() {
            self.open_variables(binder);
            let location = binder.ty.location;
            let written = self.lower(|lowering| lowering.ty(&binder.ty), location);
            match types.get(position) {
                Some(ty) => self.solver.equate(&written, ty, location),
                None => self
                    .unsupported(location, "the checker finds no type variable for this to bind"),
            }
        }
    }

    /// Makes the type being inferred for a binding fit its signature, which has a `_` in it.
    pub(super) fn apply_partial_signature(&mut self, signature: &hir::Signature, ty: &Type) {
        let written = self.lower_signature(signature);
        let metas = self.solver.fresh_for(written.split_forall().0);
        self.type_scope.extend(scoped_names(signature).into_iter().zip(metas.iter().cloned()));
        let location = hir::Item::Body(self.source.value).name();
        let written = self.solver.instantiate(&written, &metas, location);
        self.solver.equate(ty, &written, location);
    }

    /// Brings into scope the variables of the declared type of the value being checked.
    pub(super) fn enter_top_level_signature(&mut self, ty: &Type) {
        let (variables, _, rest) = ty.split_forall();
        // In reverse, as an instance's variables hide those of the class's signature for the method.
        let names = variables.iter().map(|variable| variable.name().clone());
        self.type_scope.extend(names.zip(as_types(variables)).rev());
        let value = self.source.value;
        let outer = match value.kind(self.db) {
            hir::ValueKind::InstanceMethod(id) => hir::instance(self.db, id).variables.len(),
            hir::ValueKind::DefaultMethod(id) => hir::class(self.db, id).parameters.len(),
            _ => 0,
        };
        self.last_quantified = as_types(variables.get(outer..).unwrap_or_default());
        if let hir::ValueKind::InstanceMethod(_) = value.kind(self.db)
            && let Some(signature) = hir::signature(self.db, value)
        {
            let mut lowering = Lowering::new(self.db);
            lowering.scope = self.type_scope.clone();
            let written = lowering.signature(signature);
            let (bound, _, written) = written.split_forall();
            let mut substitution = Substitution::default();
            substitution.match_type(bound, written, rest);
            self.type_scope.extend(
                substitution.iter().map(|(variable, ty)| (variable.name().clone(), ty.clone())),
            );
        }
    }

    /// Checks against `expected` under its quantifier, if it has one.
    pub(super) fn skolemize(
        &mut self,
        expected: &Type,
        check: impl FnOnce(&mut Self, &Type) -> ExprId,
    ) -> ExprId {
        self.skolemize_scoped(expected, Vec::new(), check)
    }

    /// Checks against the type that `signature` was lowered to, with its variables in scope.
    pub(super) fn under_signature(
        &mut self,
        signature: &hir::Signature,
        ty: &Type,
        check: impl FnOnce(&mut Self, &Type) -> ExprId,
    ) -> ExprId {
        self.skolemize_scoped(ty, scoped_names(signature), check)
    }

    fn skolemize_scoped(
        &mut self,
        expected: &Type,
        names: Vec<Name>,
        check: impl FnOnce(&mut Self, &Type) -> ExprId,
    ) -> ExprId {
        let quantified = self.solver.shallow(expected);
        let TypeKind::Forall(bound, context, rest) = quantified.kind() else {
            return check(self, expected);
        };
        self.scoped(|this| {
            this.solver.descend();
            let variables: Vec<_> =
                bound.iter().map(|bound| this.solver.fresh_rigid(bound.name())).collect();
            let renaming = Substitution::new(bound, &as_types(&variables));
            let context: Vec<_> =
                context.iter().map(|predicate| predicate.substitute(&renaming)).collect();
            let rest = rest.substitute(&renaming);
            this.solver.assume(&context);
            this.type_scope.extend(names.into_iter().zip(as_types(&variables)));
            this.last_quantified = as_types(&variables);
            let inner = check(this, &rest);
            this.body().abstract_over(&Type::forall(variables, context, rest), inner)
        })
    }
}

/// The names of the variables that a signature quantifies, in order.
fn scoped_names(signature: &hir::Signature) -> Vec<Name> {
    let mut names = signature.implicit.clone();
    if let hir::TypeKind::Forall(parameters, _) = &signature.ty.kind {
        names.extend(parameters.iter().map(|parameter| parameter.name.clone()));
    }
    names
}
