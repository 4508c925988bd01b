//! Implicit parameters. `?x :: T` is the constraint `IP "x" T`, and `let ?x = e in b` is
//! `bindImplicit @"x" e b`, whose second parameter may assume that constraint.

use syntax::ast::{self, AstNode};
use syntax::{SyntaxKind, TextRange};

use super::Lowering;
use super::body::BodyLowering;
use crate::{
    Alternative, Expression, ExpressionId, KnownClass, KnownValue, Name, Pattern, RightHandSide,
    Type, TypeKind,
};

/// Each parameter, without its `?`, and its value.
pub(super) type ImplicitBindings = Vec<(Name, ExpressionId)>;

pub(super) fn is_implicit(name: &ast::Name) -> bool {
    name.token().is_some_and(|token| {
        token.kind() == SyntaxKind::VariableName && token.text().starts_with('?')
    })
}

impl Lowering<'_> {
    pub(super) fn implicit_constraint(
        &mut self,
        name: &str,
        ty: Option<ast::Type>,
        range: TextRange,
    ) -> Type {
        let ty = self.optional_type(ty);
        // This is how GHC defines `HasCallStack`.
        if name == "?callStack" {
            return self.make_type(range, TypeKind::Class(KnownClass::HasCallStack.id(self.db)));
        }
        let class = self.make_type(range, TypeKind::Class(KnownClass::Implicit.id(self.db)));
        let label = self.make_type(range, TypeKind::Symbol(name[1..].to_owned()));
        self.apply_type(range, class, vec![label, ty])
    }
}

impl BodyLowering<'_> {
    /// Lowers the values of a block, if it binds implicit parameters and nothing else.
    pub(super) fn implicit_bindings(
        &mut self,
        block: Option<ast::Declarations>,
    ) -> Option<ImplicitBindings> {
        let binding = |declaration| {
            let ast::Declaration::FunctionClause(clause) = declaration else { return None };
            let name = clause
                .name()
                .filter(|name| is_implicit(name) && clause.patterns().next().is_none())?;
            Some((name, plain_value(&clause.body().filter(|body| body.bindings().is_none())?)?))
        };
        let bindings: Vec<_> = block?.declarations().map(binding).collect::<Option<_>>()?;
        let lower =
            |(name, value): &(ast::Name, _)| (name.text()[1..].into(), self.expression(value));
        Some(bindings.iter().map(lower).collect()).filter(|_| !bindings.is_empty())
    }

    /// `= e where ?x = ..`
    pub(super) fn implicit_where(&mut self, body: &ast::Body) -> Option<RightHandSide> {
        let (block, value) = (body.bindings()?, plain_value(body)?);
        let (bindings, value) = (self.implicit_bindings(Some(block))?, self.expression(&value));
        let body = self.bind_implicit(bindings, value, body.syntax().text_range());
        Some(RightHandSide {
            bindings: Vec::new(),
            alternatives: vec![Alternative { guards: Vec::new(), body }],
        })
    }

    /// Implicit bindings are simultaneous: in `let ?x = 1; ?y = ?x`, `?y` gets the outer `?x`. So
    /// later values are bound to locals first.
    pub(super) fn bind_implicit(
        &mut self,
        mut bindings: ImplicitBindings,
        body: ExpressionId,
        range: TextRange,
    ) -> ExpressionId {
        let mut named = Vec::new();
        for (name, value) in bindings.iter_mut().skip(1) {
            let local = self.hidden_local(name.clone(), range);
            named
                .push((local, std::mem::replace(value, self.add(range, Expression::Local(local)))));
        }
        let bind = KnownValue::BindImplicit.id(self.context.db);
        let inner = bindings.into_iter().rfold(body, |body, (name, value)| {
            let function = self.at_label(Expression::Global(bind), &name, range);
            let function = self.add(range, Expression::Apply(function, value));
            self.add(range, Expression::Apply(function, body))
        });
        named.into_iter().rfold(inner, |inner, (local, value)| {
            let pattern = self.add_pattern(range, Pattern::Bind(local, None));
            let clause = self.plain_clause(range, vec![pattern], inner);
            self.add(range, Expression::Case(value, vec![clause]))
        })
    }
}

/// The right side, if it has no guards.
fn plain_value(body: &ast::Body) -> Option<ast::Expression> {
    body.branches().next().filter(|branch| branch.guards().next().is_none())?.expression()
}
