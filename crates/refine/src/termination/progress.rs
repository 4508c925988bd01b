//! What a function's calls of itself do to each parameter. This only guides the choice of a metric,
//! which is then proved.

use hir::{Db, KnownValue};
use rustc_hash::{FxHashMap, FxHashSet};
use types::{Binding, BindingGroup, Body, ExprId, ExprKind, Guard, LocalId, PatternKind};

use super::{Member, Name};
use crate::calls::Spine;

#[derive(Default)]
pub(crate) struct Progress {
    /// The position of the parameter that each local names.
    pub(crate) parameters: FxHashMap<LocalId, usize>,
    /// The parameters that some call does more to than pass on, or add to.
    may_fall: FxHashSet<usize>,
    rising: FxHashSet<usize>,
    /// What each parameter is compared with.
    compared: Vec<(usize, ExprId)>,
}

impl Progress {
    pub(crate) fn of(db: &dyn Db, member: &Member<'_>) -> Progress {
        let (body, mut progress, mut root) = (member.body, Progress::default(), member.value);
        while let ExprKind::TypeLambda(_, inner) | ExprKind::Lambda(_, inner) = body[root].kind {
            if let ExprKind::Lambda(local, _) = body[root].kind {
                progress.parameters.insert(local, progress.parameters.len());
            }
            root = inner;
        }
        progress.visit(db, member, root);
        progress
    }

    pub(crate) fn may_fall(&self, position: usize) -> bool {
        self.may_fall.contains(&position) || self.may_fall.is_empty() && self.rising.is_empty()
    }

    /// Each parameter that only counts up, with something that it is compared with.
    pub(crate) fn limits(&self) -> impl Iterator<Item = (usize, ExprId)> {
        let counts_up = |(position, _): &(usize, ExprId)| {
            self.rising.contains(position) && !self.may_fall.contains(position)
        };
        self.compared.iter().copied().filter(counts_up)
    }

    fn position(&self, body: &Body, expr: ExprId) -> Option<usize> {
        match body[expr].kind {
            ExprKind::Local(local) => self.parameters.get(&local).copied(),
            _ => None,
        }
    }

    fn visit(&mut self, db: &dyn Db, member: &Member<'_>, expr: ExprId) {
        let (body, spine) = (member.body, Spine::of(member.body, expr));
        if let ExprKind::Match(matching) = &body[expr].kind {
            for (pattern, scrutinee) in matching
                .clauses
                .iter()
                .flat_map(|clause| clause.patterns.iter().zip(&matching.scrutinees))
            {
                let named = match body[*pattern].kind {
                    PatternKind::Bang(inner) => inner,
                    _ => *pattern,
                };
                if let (PatternKind::Bind(local, _), Some(position)) =
                    (&body[named].kind, self.position(body, *scrutinee))
                {
                    self.parameters.insert(*local, position);
                }
            }
        }
        let name = match body[spine.head].kind {
            ExprKind::Local(local) => Name::Local(local),
            ExprKind::Global(value) => Name::Global(value),
            _ => {
                body.for_each_child(spine.head, |child| self.visit(db, member, child));
                return spine
                    .arguments
                    .iter()
                    .for_each(|argument| self.visit(db, member, *argument));
            }
        };
        if name == member.name {
            self.note_call(db, body, &spine.arguments);
        } else if let (Name::Global(operator), &[left, right]) = (name, &spine.arguments[..]) {
            use KnownValue::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
            if matches!(
                KnownValue::of(db, operator),
                Some(Equal | Greater | GreaterOrEqual | Less | LessOrEqual | NotEqual)
            ) {
                let sides = [(left, right), (right, left)]
                    .map(|(side, other)| Some((self.position(body, side)?, other)));
                self.compared.extend(sides.into_iter().flatten());
            }
        }
        spine.arguments.iter().for_each(|argument| self.visit(db, member, *argument));
    }

    fn note_call(&mut self, db: &dyn Db, body: &Body, arguments: &[ExprId]) {
        let is_negated = |expr: &ExprId| matches!(body[Spine::of(body, *expr).head].kind, ExprKind::Global(operator) if KnownValue::Negate.is(db, operator));
        let count = self.parameters.values().max().map_or(0, |last| last + 1);
        for position in 0..count.max(arguments.len()) {
            let is_parameter = |expr: &ExprId| self.position(body, *expr) == Some(position);
            let argument = arguments.get(position);
            let adds = argument.map(|argument| Spine::of(body, *argument)).is_some_and(|sum| {
                matches!(body[sum.head].kind, ExprKind::Global(operator)
                    if matches!(KnownValue::of(db, operator), Some(KnownValue::Add | KnownValue::Succ)))
                    && sum.arguments.iter().any(is_parameter)
                    && !sum.arguments.iter().any(is_negated)
            });
            if adds {
                self.rising.insert(position);
            } else if !argument.is_some_and(is_parameter) {
                self.may_fall.insert(position);
            }
        }
    }
}

/// Whether the local is bound within the expression.
pub(crate) fn binds(body: &Body, expr: ExprId, local: LocalId) -> bool {
    let in_pattern = |pattern: &types::PatternId| body.bound_locals(*pattern).contains(&local);
    let in_group = |group: &BindingGroup| {
        group.bindings.iter().any(|binding| match binding {
            Binding::Variable { local: bound, .. } => *bound == local,
            Binding::Pattern { pattern, .. } => in_pattern(pattern),
        })
    };
    let in_guard = |guard: &Guard| match guard {
        Guard::Boolean(_) => false,
        Guard::Pattern(pattern, _) => in_pattern(pattern),
        Guard::Let(group) => in_group(group),
    };
    let mut found = match &body[expr].kind {
        ExprKind::Lambda(bound, _) => *bound == local,
        ExprKind::Let(group, _) => in_group(group),
        ExprKind::Match(matching) => matching.clauses.iter().any(|clause| {
            let mut guards = clause.alternatives.iter().flat_map(|alternative| &alternative.guards);
            clause.patterns.iter().any(in_pattern)
                || clause.bindings.iter().any(in_group)
                || guards.any(in_guard)
        }),
        _ => false,
    };
    body.for_each_child(expr, |child| found = found || binds(body, child, local));
    found
}
