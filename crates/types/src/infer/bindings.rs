//! `let` and `where`: dependency analysis, recursion and generalisation.

use hir::{Location, RightHandSide};
use rustc_hash::FxHashMap;

use super::{Inference, is_restricted};
use crate::core::{Binding, BindingGroup, ExprId};
use crate::dependencies::{components, defined_locals, used_locals};
use crate::known::unit_type;
use crate::lower::{as_types, is_partial};
use crate::rewrite::Extent;
use crate::solver::generalize::{Generalization, Restriction};
use crate::specialize::Generalized;
use crate::substitute::Substitution;
use crate::ty::Type;

/// A binding, with the locals it defines and those it uses from outside itself.
struct Analyzed<'a> {
    binding: &'a hir::Binding,
    defined: Vec<hir::LocalId>,
    used: Vec<hir::LocalId>,
}

impl<'db> Inference<'_, 'db> {
    /// Elaborates the bindings of one `let` or `where`, each group after those it uses.
    pub(super) fn bindings(&mut self, bindings: &[hir::Binding]) -> Vec<BindingGroup> {
        let defined: Vec<_> =
            bindings.iter().map(|binding| defined_locals(self.source, binding)).collect();
        let owners: FxHashMap<hir::LocalId, usize> = defined
            .iter()
            .zip(0..)
            .flat_map(|(locals, owner)| locals.iter().map(move |&local| (local, owner)))
            .collect();
        let analyze = |(binding, defined)| {
            let mut used = used_locals(self.source, binding);
            let in_scope = &self.draft.definition.body.source_locals;
            used.retain(|local| owners.contains_key(local) || in_scope.contains_key(local));
            Analyzed { binding, defined, used }
        };
        let bindings: Vec<Analyzed> = bindings.iter().zip(defined).map(analyze).collect();
        for &local in bindings.iter().flat_map(|binding| &binding.defined) {
            if let Some(signature) = self.complete_signature(local) {
                let ty = self.lower_signature(signature);
                self.source_local(local, &ty);
                if ty.free_variables().is_empty() {
                    self.closed_locals.insert(local);
                }
            }
        }
        let uses = |position: usize| {
            bindings[position].used.iter().filter_map(|local| owners.get(local).copied())
        };
        let elaborate = |component: Vec<usize>| {
            let is_recursive =
                component.len() > 1 || uses(component[0]).any(|used| used == component[0]);
            let members: Vec<&Analyzed> =
                component.iter().map(|&position| &bindings[position]).collect();
            let bindings = self.recursive_group(&members);
            let parts = match is_recursive {
                true => vec![bindings],
                false => bindings.into_iter().map(|binding| vec![binding]).collect(),
            };
            parts.into_iter().map(move |bindings| BindingGroup { bindings, is_recursive })
        };
        components(bindings.len(), uses).into_iter().flat_map(elaborate).collect()
    }

    fn complete_signature(&self, local: hir::LocalId) -> Option<&'db hir::Signature> {
        self.source[local].signature.as_ref().filter(|signature| !is_partial(signature))
    }

    /// Elaborates a recursive group. As in Haskell 2010, uses of a binding with a signature do not
    /// count as dependencies, so the group may fall into smaller ones that are generalised
    /// separately.
    fn recursive_group(&mut self, members: &[&Analyzed]) -> Vec<Binding> {
        let owners: FxHashMap<hir::LocalId, usize> = (members.iter().zip(0..))
            .flat_map(|(member, owner)| member.defined.iter().map(move |&local| (local, owner)))
            .filter(|&(local, _)| self.complete_signature(local).is_none())
            .collect();
        let uses = |position: usize| {
            members[position].used.iter().filter_map(|local| owners.get(local).copied())
        };
        let mut bindings = Vec::new();
        for component in components(members.len(), uses) {
            let members: Vec<&Analyzed> =
                component.into_iter().map(|position| members[position]).collect();
            if let hir::Binding::Function { local, clauses } = members[0].binding
                && let Some(signature) = self.complete_signature(*local)
            {
                bindings.push(self.declared_binding(*local, signature, clauses));
            } else {
                bindings.extend(self.inferred_bindings(&members));
            }
        }
        bindings
    }

    fn declared_binding(
        &mut self,
        source: hir::LocalId,
        signature: &hir::Signature,
        clauses: &[hir::Clause],
    ) -> Binding {
        let (local, location) =
            (self.body().source_locals[&source], self.source.local_location(source));
        let ty = self.body()[local].ty.clone();
        let value = self
            .under_signature(signature, &ty, |this, rest| this.equations(clauses, rest, location));
        if !ty.split_forall().0.is_empty() {
            // The same type, but over the variables that the type lambda binds.
            self.body().locals[local].ty = self.type_of(value);
        }
        Binding::Variable { local, value }
    }

    fn inferred_bindings(&mut self, members: &[&Analyzed]) -> Vec<Binding> {
        let needs_closed =
            hir::extensions(self.db, self.module).contains(hir::Extension::MonoLocalBinds);
        let defined: Vec<_> = members.iter().flat_map(|member| &member.defined).copied().collect();
        let is_closed = needs_closed
            && members.iter().all(|member| self.is_closed(member.binding, &member.used, &defined));
        let has_partial_signature = (defined.iter())
            .any(|&local| self.source[local].signature.as_ref().is_some_and(is_partial));
        let is_general = is_closed || !needs_closed || has_partial_signature;
        let restriction = self.restriction(members).filter(|_| is_general);
        let is_general_pattern = is_general && restriction.is_none();
        let (mark, outer) = (self.solver.mark(), self.solver.position());
        if is_general {
            members.iter().for_each(|member| self.refuse_polymorphic_parts(&member.used));
            self.solver.descend();
        }
        let is_uncertain =
            members.iter().any(|member| self.may_generalize_otherwise(member.binding));
        if is_uncertain || restriction == Some(Restriction::None) {
            self.solver.hide_implicit();
        }
        let mut types = Vec::new();
        for &source in members.iter().flat_map(|member| &member.defined) {
            if self.complete_signature(source).is_none() {
                let ty = self.solver.fresh();
                let local = self.source_local(source, &ty);
                self.local_uses.insert(local, Vec::new());
                types.push(ty);
            }
        }
        let elaborate = |member: &&Analyzed| {
            let start = self.body().watermark();
            (self.monomorphic_binding(member.binding), self.body().extent_since(start))
        };
        let bindings: Vec<(Binding, Extent)> = members.iter().map(elaborate).collect();
        self.solver.restore(outer);
        if is_uncertain && let Some(location) = self.solver.abandon_implicit(mark) {
            self.unsupported(
                location,
                "an implicit parameter in a binding that may be generalised over it is not supported here",
            );
        }
        if is_general_pattern
            && let ([member], [(binding, _)]) = (members, &bindings[..])
            && !member.used.iter().any(|local| defined.contains(local))
            && let Some(strict) = self.generalize_strict_variable(*binding, &defined, &types, mark)
        {
            if is_closed {
                self.note_if_closed(defined[0]);
            }
            return strict.into();
        }
        if is_general_pattern {
            let is_overloaded = self.keep_pattern_monomorphic(&defined, &types, mark);
            if is_closed && !is_overloaded {
                self.closed_locals.extend(&defined);
            }
        }
        let generalization = restriction
            .map(|restriction| self.solver.generalize(mark, &types, restriction))
            .filter(|generalization| {
                !generalization.variables.is_empty() || !generalization.implicit.is_empty()
            });
        let is_alone = bindings.len() == 1;
        let generalize = |(binding, extent)| {
            let Binding::Variable { local, value } = binding else { return binding };
            let uses = self.local_uses.remove(&local).unwrap_or_default();
            let Some(generalization) = &generalization else { return binding };
            let ty = self.body()[local].ty.clone();
            let mut scheme = generalization.scheme(self.solver.resolve(&ty));
            uses.into_iter().for_each(|used| self.body().instantiate_recursive_use(used, &scheme));
            if !is_alone {
                scheme = self.with_fresh_variables(&scheme, generalization, extent);
            }
            let value = self.body().abstract_over(&scheme, value);
            self.body().locals[local].ty = scheme;
            if is_alone {
                self.draft.generalized.push(Generalized { local, value, extent });
            }
            Binding::Variable { local, value }
        };
        let bindings = bindings.into_iter().map(generalize).collect();
        if is_closed {
            defined.into_iter().for_each(|local| self.note_if_closed(local));
        }
        bindings
    }

    /// Whether GHC may quantify the binding over other constraints than the checker does: it has a
    /// partial signature, or is a pattern without the monomorphism restriction.
    fn may_generalize_otherwise(&self, binding: &hir::Binding) -> bool {
        match binding {
            hir::Binding::Function { local, .. } => {
                self.source[*local].signature.as_ref().is_some_and(is_partial)
            }
            hir::Binding::Pattern { .. } => !hir::extensions(self.db, self.module)
                .contains(hir::Extension::MonomorphismRestriction),
        }
    }

    /// How far a group without signatures may be generalised. `None` for not at all.
    fn restriction(&self, members: &[&Analyzed]) -> Option<Restriction> {
        members.iter().try_fold(Restriction::None, |restriction, member| match member.binding {
            hir::Binding::Pattern { .. } => None,
            hir::Binding::Function { local, clauses }
                if is_restricted(
                    self.db,
                    self.module,
                    clauses,
                    self.source[*local].signature.as_ref(),
                ) =>
            {
                Some(Restriction::Unconstrained)
            }
            hir::Binding::Function { .. } => Some(restriction),
        })
    }

    fn monomorphic_binding(&mut self, binding: &hir::Binding) -> Binding {
        match binding {
            hir::Binding::Function { local: source, clauses } => self.scoped(|this| {
                let local = this.body().source_locals[source];
                let ty = this.body()[local].ty.clone();
                if let Some(signature) = &this.source[*source].signature {
                    this.apply_partial_signature(signature, &ty);
                }
                Binding::Variable {
                    local,
                    value: this.equations(clauses, &ty, this.source.local_location(*source)),
                }
            }),
            hir::Binding::Pattern { pattern, right } => self.pattern_binding(*pattern, right),
        }
    }

    fn pattern_binding(&mut self, pattern: hir::PatternId, right: &RightHandSide) -> Binding {
        let (ty, location) = (self.solver.fresh(), self.source.pattern_location(pattern));
        let pattern = self.scoped_assumptions(pattern, &ty);
        Binding::Pattern { pattern, value: self.right_hand_side(right, &ty, location) }
    }

    /// Renames the variables that a binding shares with the rest of its group, in its `scheme` and
    /// in the nodes of its value. Those that only the others have become `()` there.
    fn with_fresh_variables(
        &mut self,
        scheme: &Type,
        generalization: &Generalization,
        extent: Extent,
    ) -> Type {
        let (shared, context, rest) = scheme.split_forall();
        let fresh: Vec<_> =
            shared.iter().map(|variable| self.solver.fresh_rigid(variable.name())).collect();
        let unused =
            generalization.variables.iter().map(|variable| (variable.clone(), unit_type(self.db)));
        let renaming: Substitution =
            unused.chain(shared.iter().cloned().zip(as_types(&fresh))).collect();
        let context = context.iter().map(|predicate| predicate.substitute(&renaming)).collect();
        let scheme = Type::forall(fresh, context, rest.substitute(&renaming));
        self.draft.renamings.push((extent, renaming));
        scheme
    }

    /// The body of one variable of a top-level pattern binding: `let pattern = right in variable`.
    pub(super) fn pattern_variable(
        &mut self,
        pattern: hir::PatternId,
        right: &RightHandSide,
        variable: hir::LocalId,
        expected: &Type,
        location: Location,
    ) -> ExprId {
        let local = self.source_local(variable, expected);
        let group = BindingGroup {
            bindings: vec![self.pattern_binding(pattern, right)],
            is_recursive: false,
        };
        let variable = self.local(local, self.source.local_location(variable));
        self.lets(vec![group], variable, location)
    }
}
