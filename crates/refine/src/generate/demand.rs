//! A lazy binding is checked on the paths that use it.
//!
//! It waits until a guard, a scrutinee or a result mentions it, and is then bound once for the rest
//! of that path. So `share` may divide by `count` if only the branches where `count /= 0` use it.

use hir::ValueId;
use types::{Binding, Body, ExprId, ExprKind, Guard, LocalId, Match, PatternKind};

use super::{Bound, Generator};
use crate::calls::instance_method;
use crate::signatures::is_inferred;

/// The locals of a binding, which waits again once the stretch that demanded it has ended.
pub(super) struct Demanded(ValueId, Vec<LocalId>, Binding);

impl Generator<'_> {
    /// Lets the binding wait, if nothing needs it earlier than its uses do.
    pub(super) fn postpone(&mut self, binding: Binding) -> bool {
        let (db, owner, body) = (self.db, self.frame.owner, self.frame.body);
        let locals = bound_by(body, binding);
        let is_lazy = match binding {
            Binding::Variable { value, .. } => {
                !matches!(body[value].kind, ExprKind::Lambda(..) | ExprKind::TypeLambda(..))
            }
            Binding::Pattern { pattern, .. } => {
                !matches!(body[pattern].kind, PatternKind::Bang(_))
                    && self.is_lazy_type(&body[pattern].ty)
            }
        };
        // A lemma is bound for its facts, and an annotation or a lifted lambda may mention any local.
        let can_wait = |local: &LocalId| {
            self.is_lazy_type(&body[*local].ty)
                && body[*local].ty.split_forall().0.is_empty()
                && body[*local].ty != types::unit_type(db)
                && used_locals(db, owner).contains(local)
        };
        let waits = is_lazy
            && !locals.is_empty()
            && locals.iter().all(can_wait)
            && !self.is_higher_order()
            && hir::local_annotations(db, owner).is_empty()
            && self.postponements < limits::effort::POSTPONEMENTS
            && (matches!(binding, Binding::Pattern { .. })
                || self.may_have_obligation(binding.value()));
        if waits {
            self.locals
                .extend(locals.iter().map(|local| ((owner, *local), Bound::Postponed(binding))));
            self.postponements += 1;
        }
        waits
    }

    /// Whether checking the expression may ask for anything. If not, it is better bound at once, where
    /// every path has its facts.
    fn may_have_obligation(&self, expr: ExprId) -> bool {
        let (db, module, body) = (self.db, self.module, self.frame.body);
        let demands = |ty: &spec::RefinementType| !ty.without_promises(db, module).is_trivial();
        let mut found = match body[expr].kind {
            ExprKind::Global(value) => {
                demands(&spec::signature(db, module, value).ty)
                    || (!value.file(db).is_trusted(db) && is_inferred(db, value))
            }
            ExprKind::TypeApply(head, ref types) => {
                matches!(body[head].kind, ExprKind::Global(method)
                if instance_method(db, module, method, types).is_some_and(|(code, _)| demands(&spec::signature(db, module, code).ty)))
            }
            ExprKind::Constructor(id) => spec::has_own_invariant(db, module, id.parent(db)),
            ExprKind::Local(local) => {
                !body[local].ty.split_forall().2.split_function().0.is_empty()
                    || matches!(
                        self.locals.get(&(self.frame.owner, local)),
                        Some(Bound::Postponed(_) | Bound::Deferred(_))
                    )
            }
            ExprKind::Match(ref matching) => matching.origin != types::MatchOrigin::If,
            _ => false,
        };
        body.for_each_child(expr, |child| found = found || self.may_have_obligation(child));
        found
    }

    /// Binds each waiting local that the expression mentions.
    pub(super) fn demand(&mut self, expr: ExprId) {
        let (owner, body) = (self.frame.owner, self.frame.body);
        let mut pending = if self.postponements > 0 { vec![expr] } else { Vec::new() };
        while let Some(expr) = pending.pop() {
            if let ExprKind::Local(local) = body[expr].kind
                && let Some(&Bound::Postponed(binding)) = self.locals.get(&(owner, local))
            {
                self.bind_postponed(binding);
            }
            let start = pending.len();
            body.for_each_child(expr, |child| pending.push(child));
            pending[start..].reverse();
        }
    }

    pub(super) fn bind_postponed(&mut self, binding: Binding) {
        self.bind_now(binding);
        self.demanded.push(Demanded(self.frame.owner, bound_by(self.frame.body, binding), binding));
    }

    /// A clause learns from the failed guards of those before it, so all must see the same values.
    pub(super) fn demand_for_match(&mut self, expr: ExprId, matching: &Match) {
        let body = self.frame.body;
        matching.scrutinees.iter().for_each(|scrutinee| self.demand(*scrutinee));
        if self.postponements > 0 && matching.clauses.len() > 1 {
            let alternatives = matching.clauses.iter().flat_map(|clause| &clause.alternatives);
            let results: rustc_hash::FxHashSet<_> =
                alternatives.map(|alternative| alternative.body).collect();
            body.for_each_child(expr, |child| {
                if !results.contains(&child) {
                    self.demand(child);
                }
            });
        }
    }

    pub(super) fn demand_for_guards(&mut self, guards: &[Guard]) {
        for guard in guards {
            match guard {
                Guard::Boolean(value) | Guard::Pattern(_, value) => self.demand(*value),
                Guard::Let(group) => {
                    group.bindings.iter().for_each(|binding| self.demand(binding.value()))
                }
            }
        }
    }

    /// Forgets the values that were bound since there were `count`, as their variables end here.
    pub(super) fn release(&mut self, count: usize) {
        for Demanded(owner, locals, binding) in self.demanded.drain(count..) {
            self.locals.extend(
                locals.into_iter().map(|local| ((owner, local), Bound::Postponed(binding))),
            );
        }
    }
}

fn bound_by(body: &Body, binding: Binding) -> Vec<LocalId> {
    match binding {
        Binding::Variable { local, .. } => vec![local],
        Binding::Pattern { pattern, .. } => body.bound_locals(pattern),
    }
}

#[salsa::tracked]
fn used_locals(db: &dyn hir::Db, owner: ValueId) -> rustc_hash::FxHashSet<LocalId> {
    let exprs = types::body(db, owner).into_iter().flat_map(|body| body.exprs.values());
    exprs
        .filter_map(|expr| if let ExprKind::Local(local) = expr.kind { Some(local) } else { None })
        .collect()
}
