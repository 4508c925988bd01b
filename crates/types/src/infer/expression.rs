//! The rule for each form of expression, and the simpler desugarings.

use hir::{ConstructorId, Expression, ExpressionId, KnownClass, KnownType, KnownValue, Location};

use super::Inference;
use super::application::Argument;
use crate::core::{Binding, BindingGroup, Clause, ExprId, ExprKind, Literal, LocalId, MatchOrigin};
use crate::known::{bool_type, known_type, list_type, string_type};
use crate::ty::{Predicate, Type};

impl Inference<'_, '_> {
    pub(super) fn infer(&mut self, expression: ExpressionId) -> ExprId {
        let ty = self.solver.fresh();
        self.check(expression, &ty)
    }

    /// Elaborates `expression` at `expected`. Only under `ImpredicativeTypes` can that be quantified.
    pub(super) fn check(&mut self, expression: ExpressionId, expected: &Type) -> ExprId {
        match self.solver.is_impredicative() {
            true => {
                self.skolemize(expected, |this, expected| this.check_form(expression, expected))
            }
            false => self.check_form(expression, expected),
        }
    }

    fn check_form(&mut self, expression: ExpressionId, expected: &Type) -> ExprId {
        self.db.unwind_if_revision_cancelled();
        let (source, location) = (self.source, self.source.expression_location(expression));
        match &source[expression] {
            Expression::Missing => self.missing(expected, location),
            Expression::Hole => {
                let hole = self.expr(ExprKind::Missing, expected, location);
                self.draft.holes.push(hole);
                hole
            }
            Expression::Local(_)
            | Expression::Global(_)
            | Expression::Constructor(_)
            | Expression::Apply(..)
            | Expression::TypeApply(..)
            | Expression::Annotated(..) => self.application(expression, expected),
            Expression::Literal(literal) => {
                let literal = self.literal(literal, expected, location);
                self.expr(ExprKind::Literal(literal), expected, location)
            }
            Expression::Negate(operand) => self.negation(*operand, expected, location),
            Expression::RightSection { operator, operand } => {
                self.right_section(*operator, *operand, expected, location)
            }
            Expression::Lambda(patterns, inner) => {
                let origin = MatchOrigin::Lambda;
                self.lambda(patterns, origin, expected, location, &mut |this, ty| {
                    this.check(*inner, ty)
                })
            }
            Expression::LambdaCase(clauses) => {
                let arity = clauses.first().map_or(1, |clause| clause.patterns.len());
                self.clausal_function(arity, clauses, MatchOrigin::Case, expected, location)
            }
            Expression::Let(bindings, inner) => {
                self.let_in(bindings, location, |this| this.check(*inner, expected))
            }
            Expression::If { condition, then, otherwise } => {
                let condition = self.check(*condition, &bool_type(self.db));
                let branches = [then, otherwise].map(|&branch| self.check(branch, expected));
                self.conditional(condition, branches, location)
            }
            Expression::MultiWayIf(alternatives) => {
                let alternatives = self.alternatives(alternatives, expected);
                let clause = Clause { patterns: Vec::new(), bindings: Vec::new(), alternatives };
                self.matching(MatchOrigin::MultiWayIf, Vec::new(), vec![clause], expected, location)
            }
            Expression::Case(scrutinee, clauses) => {
                let scrutinee = self.infer(*scrutinee);
                self.match_clauses(vec![scrutinee], clauses, MatchOrigin::Case, expected, location)
            }
            Expression::Do { statements, last } => self.do_block(statements, *last, expected),
            Expression::TupleSection(components) => {
                self.tuple_section(components, expected, location)
            }
            Expression::List(elements) => {
                let element = self.element_type(expected, location);
                let elements = elements.iter().map(|&each| self.check(each, &element)).collect();
                self.expr(ExprKind::List(elements), expected, location)
            }
            Expression::Range { from, then, to } => {
                let function = match (then, to) {
                    (None, None) => KnownValue::EnumFrom,
                    (Some(_), None) => KnownValue::EnumFromThen,
                    (None, Some(_)) => KnownValue::EnumFromTo,
                    (Some(_), Some(_)) => KnownValue::EnumFromThenTo,
                };
                let bounds =
                    [from].into_iter().chain(then).chain(to).copied().map(Argument::Source);
                self.apply_library(function, bounds, expected, location)
            }
            Expression::Comprehension(element, qualifiers) => {
                self.comprehension(*element, qualifiers, expected, location)
            }
            Expression::Record(constructor, fields) => {
                self.record(*constructor, fields, expected, location)
            }
            Expression::Update(record, fields) => self.update(*record, fields, expected, location),
        }
    }

    /// The type of the elements of what must be a list.
    pub(super) fn element_type(&mut self, expected: &Type, location: Location) -> Type {
        let element = self.solver.fresh();
        self.solver.equate(&list_type(self.db, element.clone()), expected, location);
        element
    }

    /// Requires a literal, in an expression or a pattern, to have the type `expected`.
    pub(super) fn literal(
        &mut self,
        literal: &hir::Literal,
        expected: &Type,
        location: Location,
    ) -> Literal {
        match literal {
            hir::Literal::Integer(_) => self.require(KnownClass::Num, expected, location),
            hir::Literal::Rational(_) => self.require(KnownClass::Fractional, expected, location),
            hir::Literal::Char(_) => {
                self.solver.equate(&known_type(self.db, KnownType::Char), expected, location)
            }
            hir::Literal::String(_)
                if hir::extensions(self.db, self.module)
                    .contains(hir::Extension::OverloadedStrings) =>
            {
                self.require(KnownClass::IsString, expected, location);
            }
            hir::Literal::String(_) => {
                self.solver.equate(&string_type(self.db), expected, location)
            }
            hir::Literal::Unboxed(inner) => self.unboxed_literal(inner, expected, location),
        }
        literal_value(literal)
    }

    fn unboxed_literal(&mut self, inner: &hir::Literal, expected: &Type, location: Location) {
        let known = match inner {
            hir::Literal::Integer(_) => KnownType::UnboxedInt,
            hir::Literal::Rational(_) => KnownType::UnboxedFloat,
            hir::Literal::Char(_) => KnownType::UnboxedChar,
            hir::Literal::String(_) => KnownType::UnboxedAddress,
            hir::Literal::Unboxed(twice) if matches!(**twice, hir::Literal::Integer(_)) => {
                KnownType::UnboxedWord
            }
            hir::Literal::Unboxed(_) => KnownType::UnboxedDouble,
        };
        let ty = known_type(self.db, known);
        self.solver.equate(&ty, expected, location);
    }

    /// Requires `ty` to be in a class of the Prelude.
    pub(super) fn require(&mut self, class: KnownClass, ty: &Type, location: Location) {
        self.solver.want(Predicate::Class(class.id(self.db), vec![ty.clone()]), location);
    }

    fn negation(&mut self, operand: ExpressionId, expected: &Type, location: Location) -> ExprId {
        let Expression::Literal(literal @ hir::Literal::Unboxed(_)) = &self.source[operand] else {
            return self.apply_library(
                KnownValue::Negate,
                [Argument::Source(operand)],
                expected,
                location,
            );
        };
        let negated = match self.literal(literal, expected, location) {
            Literal::Integer(value) => Literal::Integer(-value),
            Literal::Rational(value) => Literal::Rational(-value),
            other => other,
        };
        self.expr(ExprKind::Literal(negated), expected, location)
    }

    /// `(+ b)` is `\a -> a + b`.
    fn right_section(
        &mut self,
        operator: ExpressionId,
        operand: ExpressionId,
        expected: &Type,
        location: Location,
    ) -> ExprId {
        self.function(1, expected, location, &mut |this, parameters, result| {
            let operator = this.head(operator);
            let left = parameters.iter().copied().map(Argument::Local);
            this.apply(operator, left.chain([Argument::Source(operand)]), result, location)
        })
    }

    /// `(, b)` is `\a -> (a, b)`.
    fn tuple_section(
        &mut self,
        components: &[Option<ExpressionId>],
        expected: &Type,
        location: Location,
    ) -> ExprId {
        let arity = components.iter().filter(|component| component.is_none()).count();
        self.function(arity, expected, location, &mut |this, parameters, result| {
            let tuple = this.constructor(ConstructorId::tuple(this.db, components.len()), location);
            let mut parameters = parameters.iter().copied().map(Argument::Local);
            let argument = |given: &Option<ExpressionId>| {
                given.map(Argument::Source).or_else(|| parameters.next())
            };
            this.apply(tuple, components.iter().filter_map(argument), result, location)
        })
    }

    pub(super) fn let_in(
        &mut self,
        bindings: &[hir::Binding],
        location: Location,
        inner: impl FnOnce(&mut Self) -> ExprId,
    ) -> ExprId {
        self.scoped(|this| {
            let groups = this.bindings(bindings);
            let inner = inner(this);
            this.lets(groups, inner, location)
        })
    }

    /// A new local for `expression`, and the binding of it.
    pub(super) fn share(&mut self, expression: ExpressionId) -> (LocalId, BindingGroup) {
        let value = self.infer(expression);
        let local =
            self.generated_local(&self.type_of(value), self.source.expression_location(expression));
        (
            local,
            BindingGroup {
                bindings: vec![Binding::Variable { local, value }],
                is_recursive: false,
            },
        )
    }
}

fn literal_value(literal: &hir::Literal) -> Literal {
    match literal {
        hir::Literal::Integer(value) => Literal::Integer(value.clone()),
        hir::Literal::Rational(value) => Literal::Rational(value.clone()),
        hir::Literal::Char(value) => Literal::Char(*value),
        hir::Literal::String(text) => Literal::String(text.into()),
        hir::Literal::Unboxed(inner) => literal_value(inner),
    }
}
