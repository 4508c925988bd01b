//! A lazy binding is checked on the paths that use it.
//!
//! It waits until a guard, a scrutinee or a result mentions it, and is then bound once for the rest
//! of that path. So `share` may divide by `count` if only the branches where `count /= 0` use it.

use hir::{KnownValue, ValueId};
use logic::{Sort, Term};
use types::{Binding, Body, ExprId, ExprKind, Guard, LocalId, Match, PatternKind};

use crate::calls::{Spine, instance_method};
use crate::generate::Generator;
use crate::generate::typing::binding::Bound;
use crate::signatures::is_inferred;

#[derive(Clone)]
pub(crate) struct Postponed {
    pub(crate) binding: Binding,
    /// Stands for the local on every path, so that two uses are known to be one value.
    variable: Term,
}

/// A local that waits again once the stretch that demanded it has ended.
pub(crate) struct Demanded((ValueId, LocalId), Bound);

impl Generator<'_> {
    /// Lets the binding wait, if nothing needs it earlier than its uses do.
    pub(crate) fn postpone(&mut self, binding: Binding) -> bool {
        let (db, owner, body) = (self.db, self.frame.owner, self.frame.body);
        let locals = body.bound_by(binding);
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
            && !self.needs_terms()
            && hir::local_annotations(db, owner).is_empty()
            && self.postponements < limits::effort::POSTPONEMENTS
            && (matches!(binding, Binding::Pattern { pattern, .. } if may_fail(db, body, pattern))
                || self.may_have_obligation(binding.value()));
        if waits {
            for local in locals {
                let variable = self
                    .builder
                    .declare(self.local_name(local), self.trivial(&body[local].ty).sort());
                self.locals
                    .insert((owner, local), Bound::Postponed(Postponed { binding, variable }));
            }
            self.postponements += 1;
        }
        waits
    }

    /// Whether checking the expression may ask for anything. If not, it is better bound at once, where
    /// every path has its facts.
    fn may_have_obligation(&self, expr: ExprId) -> bool {
        let (db, module, body) = (self.db, self.module, self.frame.body);
        let demands = |ty: &spec::RefinementType| !ty.without_promises(db, module).is_trivial();
        let spine = Spine::of(body, expr);
        if let (Some(KnownValue::Div | KnownValue::DivMod | KnownValue::Mod), [dividend, divisor]) =
            (spine.known_head(db, body), &spine.arguments[..])
            && matches!(&body[*divisor].kind, ExprKind::Literal(types::Literal::Integer(number)) if *number > 0.into())
            && *self.trivial(&body[*divisor].ty).sort() == Sort::int()
        {
            return self.may_have_obligation(*dividend);
        }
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

    pub(crate) fn reserved_variable(&self, local: LocalId) -> Option<Term> {
        match self.locals.get(&(self.frame.owner, local))? {
            Bound::Postponed(postponed) => Some(postponed.variable.clone()),
            _ => None,
        }
    }

    /// Binds each waiting local that the expression mentions, other than under a condition.
    pub(crate) fn demand(&mut self, expr: ExprId) {
        self.demand_within(expr, false);
    }

    /// The same for a function that is about to be called.
    pub(crate) fn demand_for_call(&mut self, mut function: ExprId) {
        let body = self.frame.body;
        if let ExprKind::Local(local) = body[Spine::of(body, function).head].kind
            && let Some(Bound::Definition(id)) = self.locals.get(&(self.frame.owner, local))
        {
            function = self.definitions[id.0].source.value;
        }
        loop {
            function = match &body[function].kind {
                ExprKind::Lambda(_, inner) | ExprKind::TypeLambda(_, inner) => *inner,
                ExprKind::Match(Match { clauses, .. })
                    if clauses.len() == 1
                        && !clauses[0]
                            .patterns
                            .iter()
                            .any(|pattern| may_fail(self.db, body, *pattern))
                        && clauses[0].alternatives[0].guards.is_empty() =>
                {
                    clauses[0].alternatives[0].body
                }
                _ => return self.demand(function),
            };
        }
    }

    pub(crate) fn demand_within(&mut self, expr: ExprId, enters_branches: bool) {
        let (owner, body) = (self.frame.owner, self.frame.body);
        let mut pending = if self.postponements > 0 { vec![expr] } else { Vec::new() };
        // A binding inside the expression waited for its uses in there, and is out of scope here.
        let (mut inside, mut unseen) = (rustc_hash::FxHashSet::default(), pending.clone());
        while let Some(expr) = unseen.pop().filter(|_| enters_branches) {
            inside.insert(expr);
            body.for_each_child(expr, |child| unseen.push(child));
        }
        while let Some(expr) = pending.pop() {
            if let ExprKind::Local(local) = body[expr].kind
                && let Some(Bound::Postponed(postponed)) = self.locals.get(&(owner, local))
                && !inside.contains(&postponed.binding.value())
            {
                self.bind_postponed(postponed.binding);
            }
            let start = pending.len();
            match unconditional_parts(self.db, body, expr).filter(|_| !enters_branches) {
                Some(parts) => pending.extend(parts),
                None => body.for_each_child(expr, |child| pending.push(child)),
            }
            pending[start..].reverse();
        }
    }

    pub(crate) fn bind_postponed(&mut self, binding: Binding) {
        let keys =
            self.frame.body.bound_by(binding).into_iter().map(|local| (self.frame.owner, local));
        let waiting: Vec<_> =
            keys.filter_map(|key| Some(Demanded(key, self.locals.get(&key)?.clone()))).collect();
        self.bind_now(binding);
        self.demanded.extend(waiting);
    }

    /// A clause learns from the failed guards of those before it, so all must see the same values.
    pub(crate) fn demand_for_match(&mut self, expr: ExprId, matching: &Match) {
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

    pub(crate) fn demand_for_guards(&mut self, guards: &[Guard]) {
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
    pub(crate) fn release(&mut self, count: usize) {
        self.locals
            .extend(self.demanded.drain(count..).map(|Demanded(key, waiting)| (key, waiting)));
    }
}

/// The parts that are reached whenever the expression is, if it has others.
fn unconditional_parts(db: &dyn hir::Db, body: &Body, expr: ExprId) -> Option<Vec<ExprId>> {
    use KnownValue::*;
    match &body[expr].kind {
        ExprKind::Lambda(..) | ExprKind::TypeLambda(..) | ExprKind::Let(..) => Some(Vec::new()),
        ExprKind::Match(matching) => Some(matching.scrutinees.clone()),
        ExprKind::Apply(..) => {
            let spine = Spine::without_dollar(db, body, expr);
            match (spine.known_head(db, body)?, &spine.arguments[..]) {
                (And | Or | When | Unless | Then | ThenApplicative | Replace, [first, _]) => {
                    Some(vec![*first])
                }
                (Maybe | Either | Bool, [_, _, last]) | (FromMaybe | ReplaceBy, [_, last]) => {
                    Some(vec![*last])
                }
                _ => None,
            }
        }
        _ => None,
    }
}

fn may_fail(db: &dyn hir::Db, body: &Body, pattern: types::PatternId) -> bool {
    match &body[pattern].kind {
        PatternKind::Wildcard | PatternKind::Bind(_, None) => false,
        PatternKind::Constructor(built) => {
            types::data_info(db, built.constructor.parent(db)).constructors.len() > 1
                || built.fields.iter().any(|field| may_fail(db, body, *field))
        }
        _ => true,
    }
}

#[salsa::tracked]
fn used_locals(db: &dyn hir::Db, owner: ValueId) -> rustc_hash::FxHashSet<LocalId> {
    let exprs = types::body(db, owner).into_iter().flat_map(|body| body.exprs.values());
    exprs
        .filter_map(|expr| if let ExprKind::Local(local) = expr.kind { Some(local) } else { None })
        .collect()
}
