//! Code that evidently cannot fail, whatever is assumed of the variables in it.
//!
//! A function's proof assumes the types of all its parameters from the start. If an argument does not
//! return, its type may be empty, and then only such code may run before the argument is evaluated.

use hir::{Db, KnownType, SourceFile, ValueId};
use types::{
    Binding, BindingGroup, Body, Clause, ExprId, ExprKind, Guard, LocalId, Match, MatchOrigin,
    PatternId, PatternKind, Substitution, Type,
};

use crate::calls::{Spine, implementation};

pub(super) struct Harmless<'a> {
    db: &'a dyn Db,
    module: SourceFile,
    owner: ValueId,
    body: &'a Body,
    /// The types that the owner is called at.
    instance: &'a Substitution,
}

impl<'a> Harmless<'a> {
    pub(super) fn new(
        db: &'a dyn Db,
        module: SourceFile,
        owner: ValueId,
        body: &'a Body,
        instance: &'a Substitution,
    ) -> Self {
        Harmless { db, module, owner, body, instance }
    }

    /// Whether it only gives literals, and parameters other than `doubtful`, to total functions of
    /// the library.
    pub(super) fn is_expr(&self, expr: ExprId, doubtful: &[LocalId]) -> bool {
        let spine = Spine::of(self.body, expr);
        let is_head_harmless = match self.body[spine.head].kind {
            ExprKind::Literal(_) => self.is_plain(&self.body[expr].ty),
            ExprKind::Local(local) => {
                self.body[local].ty.split_forall().2.split_function().0.is_empty()
                    && !doubtful.contains(&local)
                    && !self.is_computed(local)
            }
            ExprKind::Global(callee) => self.is_total(callee, spine.types),
            ExprKind::Constructor(id) => id.file(self.db).is_trusted(self.db),
            _ => false,
        };
        is_head_harmless && spine.arguments.iter().all(|argument| self.is_expr(*argument, doubtful))
    }

    /// Whether all that runs before one of the clause's results is harmless.
    pub(super) fn are_tests(
        &self,
        matching: &Match,
        clause: &Clause,
        doubtful: &[LocalId],
    ) -> bool {
        let body = self.body;
        let is_variable = |expr: ExprId| matches!(body[expr].kind, ExprKind::Local(local) if !self.is_computed(local));
        let is_harmless = |guard: &Guard| match guard {
            Guard::Boolean(condition) => self.is_expr(*condition, doubtful),
            Guard::Pattern(_, value) => self.is_expr(*value, doubtful),
            Guard::Let(group) => self.binds_lazily(group),
        };
        !self.has_computing_patterns()
            && matching
                .scrutinees
                .iter()
                .all(|&value| is_variable(value) || self.is_expr(value, doubtful))
            && clause.bindings.iter().all(|group| self.binds_lazily(group))
            && clause.alternatives.iter().flat_map(|result| &result.guards).all(is_harmless)
    }

    /// Whether the last clause takes every value.
    pub(super) fn is_exhaustive(&self, matching: &Match) -> bool {
        let is_true = |guard: &Guard| match guard {
            Guard::Boolean(condition) => match self.body[*condition].kind {
                ExprKind::Global(value) => hir::KnownValue::Otherwise.is(self.db, value),
                _ => false,
            },
            Guard::Pattern(..) | Guard::Let(_) => false,
        };
        let takes_all = |clause: &Clause| {
            clause.patterns.iter().all(|pattern| !may_fail(self.db, self.body, *pattern))
                && clause.alternatives.iter().any(|result| result.guards.iter().all(is_true))
        };
        matching.origin == MatchOrigin::If || matching.clauses.last().is_some_and(takes_all)
    }

    pub(super) fn binds_lazily(&self, group: &BindingGroup) -> bool {
        let (body, module) = (self.body, self.owner.file(self.db));
        group.bindings.iter().all(|binding| {
            !matches!(*binding, Binding::Pattern { pattern, .. }
                if matches!(body[pattern].kind, PatternKind::Bang(_)))
                && is_lazy_type(self.db, module, &body[binding.value()].ty)
        })
    }

    /// Whether evaluating the variable may run code of this body.
    fn is_computed(&self, local: LocalId) -> bool {
        let groups = spec::binding_groups(self.body);
        let mut bindings = groups.iter().flat_map(|group| &group.bindings);
        self.has_computing_patterns()
            || bindings.any(|binding| self.body.bound_by(*binding).contains(&local))
    }

    fn has_computing_patterns(&self) -> bool {
        let mut patterns = self.body.patterns.values();
        patterns.any(|pattern| matches!(pattern.kind, PatternKind::Lazy(_) | PatternKind::View(..)))
    }

    fn is_total(&self, callee: ValueId, types: &[Type]) -> bool {
        let (db, module) = (self.db, self.module);
        let demands_nothing = |value: ValueId| {
            value.file(db).is_trusted(db)
                && spec::signature(db, module, value).ty.without_promises(db, module).is_trivial()
        };
        let resolved: Vec<_> = types.iter().map(|ty| ty.substitute(self.instance)).collect();
        demands_nothing(callee)
            && types.iter().all(|ty| self.is_plain(ty))
            && implementation(db, module, callee, &resolved)
                .is_none_or(|(code, _)| demands_nothing(code))
    }

    /// Whether the type's instances have no preconditions beyond those of their classes.
    fn is_plain(&self, ty: &Type) -> bool {
        ty.substitute(self.instance).as_data().is_none_or(|(id, _)| {
            id.file(self.db).is_trusted(self.db) && !KnownType::Natural.is(self.db, id)
        })
    }
}

/// Whether some value does not match the pattern.
pub(crate) fn may_fail(db: &dyn Db, body: &Body, pattern: PatternId) -> bool {
    match &body[pattern].kind {
        PatternKind::Wildcard | PatternKind::Bind(_, None) => false,
        PatternKind::Constructor(built) => {
            types::data_info(db, built.constructor.parent(db)).constructors.len() > 1
                || built.fields.iter().any(|field| may_fail(db, body, *field))
        }
        _ => true,
    }
}

/// Under `Strict`, or at an unboxed type, a binding is evaluated whether it is used or not.
pub(crate) fn is_lazy_type(db: &dyn Db, module: SourceFile, ty: &Type) -> bool {
    let (mut id, mut seen) = (ty.as_data().map(|(id, _)| id), Vec::new());
    // A newtype of an unboxed type is unboxed too.
    while let Some(wrapper) =
        id.filter(|id| types::data_info(db, *id).is_newtype && !seen.contains(id))
    {
        seen.push(wrapper);
        let mut fields = types::data_info(db, wrapper)
            .constructors
            .iter()
            .flat_map(|id| &types::constructor_info(db, *id).fields);
        id = fields.next().and_then(|field| field.ty.as_data()).map(|(id, _)| id);
    }
    !hir::extensions(db, module).contains(hir::Extension::Strict)
        && !id.is_some_and(|id| id.name(db).contains('#'))
}
