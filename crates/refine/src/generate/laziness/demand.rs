//! A lazy binding is checked on the paths that use it.
//!
//! It waits until a guard, a scrutinee or a result mentions it, and is then bound once for the rest
//! of that path. So `share` may divide by `count` if only the branches where `count /= 0` use it.

use hir::{Db, KnownValue, SourceFile, ValueId};
use logic::Sort;
use types::{Binding, Body, ExprId, ExprKind, Guard, LocalId, Match, PatternKind};

use crate::calls::{Spine, instance_method};
use crate::divergence::may_fail;
use crate::generate::Generator;
use crate::generate::state::frame::Frame;
use crate::generate::state::locals::{Bound, Locals};
use crate::inferred::is_inferred;

impl Generator<'_> {
    /// Postpones the binding, or else binds it at once.
    pub(crate) fn bind_lazily(&mut self, binding: Binding) {
        if !self.postpone(binding) {
            self.bind_now(binding);
        }
    }

    /// Lets the binding wait, if nothing needs it earlier than its uses do.
    fn postpone(&mut self, binding: Binding) -> bool {
        let (db, owner, body) = (self.db, self.frame.owner, self.frame.body);
        let locals = body.bound_by(binding);
        let is_lazy = match binding {
            Binding::Variable { value, .. } => {
                !matches!(body[value].kind, ExprKind::Lambda(..) | ExprKind::TypeLambda(..))
            }
            Binding::Pattern { pattern, .. } => {
                !matches!(body[pattern].kind, PatternKind::Bang(_))
                    && self.frame.is_lazy_type(&body[pattern].ty)
            }
        };
        // A lemma is bound at once, as its facts are needed without a use. So is any local if an
        // annotation or a lifted lambda may mention it.
        let can_wait = |local: &LocalId| {
            self.frame.is_lazy_type(&body[*local].ty)
                && body[*local].ty.split_forall().0.is_empty()
                && body[*local].ty != types::unit_type(db)
                && used_locals(db, owner).contains(local)
        };
        let waits = is_lazy
            && !locals.is_empty()
            && locals.iter().all(can_wait)
            && !self.needs_terms()
            && hir::local_annotations(db, owner).is_empty()
            && self.locals.can_postpone()
            && (matches!(binding, Binding::Pattern { pattern, .. } if may_fail(db, body, pattern))
                || may_have_obligation(
                    db,
                    self.module,
                    &self.frame,
                    &self.locals,
                    binding.value(),
                ));
        if waits {
            let (frame, builder) = (&self.frame, &mut self.builder);
            self.locals.postpone(frame, binding, |local| {
                builder.declare(frame.local_name(local), frame.trivial(&body[local].ty).sort())
            });
        }
        waits
    }

    /// Binds each waiting local that the expression mentions, other than under a condition.
    pub(crate) fn demand(&mut self, expr: ExprId) {
        self.demand_within(expr, false);
    }

    /// Binds the postponed locals that every call of the function uses.
    pub(crate) fn demand_for_call(&mut self, mut function: ExprId) {
        let body = self.frame.body;
        if let ExprKind::Local(local) = body[Spine::of(body, function).head].kind
            && let Some(Bound::Definition(id)) = self.locals.get(&self.frame, local)
        {
            function = self.definitions.source(*id).value;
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
        let body = self.frame.body;
        let mut pending = if self.locals.has_postponed() { vec![expr] } else { Vec::new() };
        // A binding inside the expression is out of scope here, so it is skipped.
        let (mut inside, mut unseen) = (rustc_hash::FxHashSet::default(), pending.clone());
        while let Some(expr) = unseen.pop().filter(|_| enters_branches) {
            inside.insert(expr);
            body.for_each_child(expr, |child| unseen.push(child));
        }
        while let Some(expr) = pending.pop() {
            if let ExprKind::Local(local) = body[expr].kind
                && let Some(Bound::Postponed(postponed)) = self.locals.get(&self.frame, local)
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
        let waiting = self.locals.waiting(&self.frame, binding);
        self.bind_now(binding);
        self.locals.note_demanded(waiting);
    }

    /// Binds what the scrutinees and guards use before the first clause. A clause assumes that
    /// earlier guards failed, so all must see the same variables.
    pub(crate) fn demand_for_match(&mut self, expr: ExprId, matching: &Match) {
        let body = self.frame.body;
        matching.scrutinees.iter().for_each(|scrutinee| self.demand(*scrutinee));
        if self.locals.has_postponed() && matching.clauses.len() > 1 {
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
}

/// Whether checking the expression may yield an obligation. If not, it is bound at once, so that
/// every path has its facts.
fn may_have_obligation(
    db: &dyn Db,
    module: SourceFile,
    frame: &Frame<'_>,
    locals: &Locals,
    expr: ExprId,
) -> bool {
    let body = frame.body;
    let demands = |ty: &spec::RefinementType| !ty.without_promises(db, module).is_trivial();
    let spine = Spine::of(body, expr);
    if let (Some(KnownValue::Div | KnownValue::DivMod | KnownValue::Mod), [dividend, divisor]) =
        (spine.known_head(db, body), &spine.arguments[..])
        && matches!(&body[*divisor].kind, ExprKind::Literal(types::Literal::Integer(number)) if *number > 0.into())
        && *frame.trivial(&body[*divisor].ty).sort() == Sort::int()
    {
        return may_have_obligation(db, module, frame, locals, *dividend);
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
                    locals.get(frame, local),
                    Some(Bound::Postponed(_) | Bound::Deferred(_))
                )
        }
        ExprKind::Match(ref matching) => matching.origin != types::MatchOrigin::If,
        _ => false,
    };
    body.for_each_child(expr, |child| {
        found = found || may_have_obligation(db, module, frame, locals, child)
    });
    found
}

/// The parts that are reached whenever the expression is, if it has others.
fn unconditional_parts(db: &dyn Db, body: &Body, expr: ExprId) -> Option<Vec<ExprId>> {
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

#[salsa::tracked]
fn used_locals(db: &dyn Db, owner: ValueId) -> rustc_hash::FxHashSet<LocalId> {
    let exprs = types::body(db, owner).into_iter().flat_map(|body| body.exprs.values());
    exprs
        .filter_map(|expr| if let ExprKind::Local(local) = expr.kind { Some(local) } else { None })
        .collect()
}
