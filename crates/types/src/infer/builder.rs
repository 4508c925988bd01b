//! Allocates the nodes of Core.

use hir::{ConstructorId, KnownConstructor, Location};

use super::Inference;
use super::equalities::{Choice, Node};
use crate::core::{
    Alternative, BindingGroup, Body, Clause, ConstructorPattern, Expr, ExprId, ExprKind, Local,
    LocalId, Match, MatchOrigin, Pattern, PatternId, PatternKind,
};
use crate::known::bool_type;
use crate::lower::as_types;
use crate::ty::{Type, TypeKind};

impl Body {
    /// `inner` under a type lambda, if `ty` is quantified.
    pub(super) fn abstract_over(&mut self, ty: &Type, inner: ExprId) -> ExprId {
        let TypeKind::Forall(variables, ..) = ty.kind() else { return inner };
        let kind = ExprKind::TypeLambda(variables.clone(), inner);
        self.exprs.alloc(Expr { kind, ty: ty.clone(), location: self[inner].location })
    }

    /// Applies a use from inside a recursive group to the variables of its new type.
    pub(super) fn instantiate_recursive_use(&mut self, used: ExprId, scheme: &Type) {
        let TypeKind::Forall(variables, ..) = scheme.kind() else { return };
        let polymorphic = self.exprs.alloc(Expr { ty: scheme.clone(), ..self[used].clone() });
        self.exprs[used].kind = ExprKind::TypeApply(polymorphic, as_types(variables));
    }
}

impl Clause {
    /// A clause with no guards and no `where`.
    pub(super) fn plain(patterns: Vec<PatternId>, body: ExprId) -> Self {
        Self {
            patterns,
            bindings: Vec::new(),
            alternatives: vec![Alternative { guards: Vec::new(), body }],
        }
    }
}

impl Inference<'_, '_> {
    pub(super) fn body(&mut self) -> &mut Body {
        &mut self.draft.definition.body
    }

    pub(super) fn type_of(&self, expr: ExprId) -> Type {
        self.draft.definition.body[expr].ty.clone()
    }

    pub(super) fn expr(&mut self, kind: ExprKind, ty: &Type, location: Location) -> ExprId {
        let may_choose = matches!(kind, ExprKind::TypeApply(..) | ExprKind::Literal(_));
        let id = self.body().exprs.alloc(Expr { kind, ty: ty.clone(), location });
        self.note_choice(may_choose, Node::Expr(id));
        id
    }

    fn note_choice(&mut self, may_choose: bool, node: Node) {
        if may_choose && self.solver.has_equalities() {
            self.draft.choices.push(Choice(node, self.solver.position()));
        }
    }

    pub(super) fn new_pattern(
        &mut self,
        kind: PatternKind,
        ty: &Type,
        location: Location,
    ) -> PatternId {
        let may_choose = matches!(kind, PatternKind::Literal(_));
        let id = self.body().patterns.alloc(Pattern { kind, ty: ty.clone(), location });
        self.note_choice(may_choose, Node::Pattern(id));
        id
    }

    /// Stands for code that cannot be elaborated, for a reason that has been reported.
    pub(super) fn missing(&mut self, ty: &Type, location: Location) -> ExprId {
        self.mark_unchecked();
        self.expr(ExprKind::Missing, ty, location)
    }

    pub(super) fn generated_local(&mut self, ty: &Type, location: Location) -> LocalId {
        self.body().locals.alloc(Local { name: None, source: None, ty: ty.clone(), location })
    }

    pub(super) fn source_local(&mut self, source: hir::LocalId, ty: &Type) -> LocalId {
        let local = self.generated_local(ty, self.source.local_location(source));
        self.name_local(local, source);
        local
    }

    /// Makes `local` stand for a binder of the source.
    pub(super) fn name_local(&mut self, local: LocalId, source: hir::LocalId) {
        let (name, location) =
            (self.source[source].name.clone(), self.source.local_location(source));
        let body = self.body();
        body.locals[local] =
            Local { name: Some(name), source: Some(source), ty: body[local].ty.clone(), location };
        body.source_locals.insert(source, local);
    }

    /// A use of `local`, at its own type.
    pub(super) fn local(&mut self, local: LocalId, location: Location) -> ExprId {
        let ty = self.body()[local].ty.clone();
        let expr = self.expr(ExprKind::Local(local), &ty, location);
        if let Some(uses) = self.local_uses.get_mut(&local) {
            uses.push(expr);
        }
        expr
    }

    pub(super) fn lets(
        &mut self,
        groups: Vec<BindingGroup>,
        inner: ExprId,
        location: Location,
    ) -> ExprId {
        let ty = self.type_of(inner);
        groups
            .into_iter()
            .rfold(inner, |inner, group| self.expr(ExprKind::Let(group, inner), &ty, location))
    }

    pub(super) fn matching(
        &mut self,
        origin: MatchOrigin,
        scrutinees: Vec<ExprId>,
        clauses: Vec<Clause>,
        ty: &Type,
        location: Location,
    ) -> ExprId {
        self.expr(ExprKind::Match(Match { scrutinees, clauses, origin }), ty, location)
    }

    pub(super) fn conditional(
        &mut self,
        condition: ExprId,
        branches: [ExprId; 2],
        location: Location,
    ) -> ExprId {
        let (ty, boolean) = (self.type_of(branches[0]), bool_type(self.db));
        let condition_location = self.body()[condition].location;
        let mut clauses = Vec::new();
        for (truth, branch) in
            [KnownConstructor::True, KnownConstructor::False].into_iter().zip(branches)
        {
            let kind = PatternKind::Constructor(nullary_pattern(truth.id(self.db)));
            clauses.push(Clause::plain(
                vec![self.new_pattern(kind, &boolean, condition_location)],
                branch,
            ));
        }
        self.matching(MatchOrigin::If, vec![condition], clauses, &ty, location)
    }
}

fn nullary_pattern(constructor: ConstructorId) -> ConstructorPattern {
    let (type_arguments, existentials, equalities, fields) = Default::default();
    ConstructorPattern { constructor, type_arguments, existentials, equalities, fields }
}
