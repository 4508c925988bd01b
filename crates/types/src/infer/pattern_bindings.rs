//! Pattern bindings that GHC generalises. Their variables have one type here.
//!
//! That ties their uses together. After `let (g, _) = (id, ())`, `g (1 :: Word8)` would make `g 300`
//! wrap, while GHC defaults it to `Integer`. Such code is left unchecked. Only a strict variable, as in
//! `let !m = Map.empty`, is generalised.

use super::Inference;
use crate::core::{Binding, ExprKind, PatternKind};
use crate::known::unit_type;
use crate::solver::generalize::Restriction;
use crate::substitute::Substitution;
use crate::ty::Type;

pub(super) const OVERLOADED_PATTERN: &str = "without the monomorphism restriction, a pattern binding of an overloaded type is not supported";

impl Inference<'_, '_> {
    /// Ends the inference of `!m = e`, which began at `mark`, if `m` is polymorphic and used more than
    /// once. It becomes `m = e`, which is generalised, and then `!_ = m`, which evaluates it.
    pub(super) fn generalize_strict_variable(
        &mut self,
        binding: Binding,
        defined: &[hir::LocalId],
        types: &[Type],
        mark: usize,
    ) -> Option<[Binding; 2]> {
        let (Binding::Pattern { pattern, value }, &[source], [ty]) = (binding, defined, types)
        else {
            return None;
        };
        let PatternKind::Bang(inner) = self.body()[pattern].kind else { return None };
        let PatternKind::Bind(local, None) = self.body()[inner].kind else { return None };
        let mut uses = self
            .source
            .expressions
            .values()
            .filter(|used| matches!(used, hir::Expression::Local(used) if *used == source));
        let is_general = uses.nth(1).is_some()
            && self.source[source].signature.is_none()
            && hir::extensions(self.db, self.module)
                .contains(hir::Extension::MonomorphismRestriction)
            && !self.solver.own_metas(mark, types).free.is_empty();
        is_general.then_some(())?;

        self.local_uses.remove(&local);
        let generalization = self.solver.generalize(mark, types, Restriction::Unconstrained);
        let scheme = generalization.scheme(self.solver.resolve(ty));
        let value = self.body().abstract_over(&scheme, value);
        self.body().locals[local].ty = scheme.clone();

        let (variables, _, general) = scheme.split_forall();
        let units = vec![unit_type(self.db); variables.len()];
        let instance = general.substitute(&Substitution::new(variables, &units));
        let location = self.source.local_location(source);
        let mut forced = self.local(local, location);
        if !units.is_empty() {
            forced = self.expr(ExprKind::TypeApply(forced, units), &instance, location);
        }
        self.body().patterns[inner].kind = PatternKind::Wildcard;
        for part in [pattern, inner] {
            self.body().patterns[part].ty = instance.clone();
        }
        Some([Binding::Variable { local, value }, Binding::Pattern { pattern, value: forced }])
    }

    /// Ends the inference of a group with a pattern, which began at `mark`. `types` are those of the
    /// `defined` variables without a signature. Tells whether one of them is overloaded.
    pub(super) fn keep_pattern_monomorphic(
        &mut self,
        defined: &[hir::LocalId],
        types: &[Type],
        mark: usize,
    ) -> bool {
        let metas = self.solver.own_metas(mark, types);
        self.solver.keep_monomorphic(types);
        let is_overloaded = !metas.constrained.is_empty();
        let extensions = hir::extensions(self.db, self.module);
        if is_overloaded && !extensions.contains(hir::Extension::MonomorphismRestriction) {
            self.unsupported(self.source.local_location(defined[0]), OVERLOADED_PATTERN);
        }
        for meta in &metas.free {
            let mut parts = defined.to_vec();
            parts.retain(|source| {
                let local = self.body().source_locals[source];
                let ty = self.body()[local].ty.clone();
                self.solver.resolve(&ty).free_variables().contains(meta)
            });
            let mut uses = self.source.expressions.values().filter_map(|used| match used {
                hir::Expression::Local(local) if parts.contains(local) => Some(*local),
                _ => None,
            });
            if let Some(again) = uses.nth(1) {
                self.refuse_part(again);
            }
            self.polymorphic_parts.extend(parts);
        }
        is_overloaded
    }

    /// For the locals that a binding uses, if it may be generalised. One use in it can stand for many.
    pub(super) fn refuse_polymorphic_parts(&mut self, used: &[hir::LocalId]) {
        if let Some(&part) = used.iter().find(|local| self.polymorphic_parts.contains(local)) {
            self.refuse_part(part);
        }
    }

    fn refuse_part(&mut self, part: hir::LocalId) {
        let name = &self.source[part].name;
        let message = format!(
            "`{name}` is polymorphic and bound by a pattern, which is not supported; annotate the right side with its type"
        );
        self.unsupported(self.source.local_location(part), message);
    }
}
