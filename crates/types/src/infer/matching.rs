//! Functions, clauses and guards.

use hir::{Code, Location, RightHandSide, Statement};

use super::Inference;
use crate::core::{Alternative, Clause, ExprId, ExprKind, Guard, LocalId, MatchOrigin, PatternId};
use crate::known::bool_type;
use crate::ty::{Flavor, Type, TypeKind};

/// Elaborates the body of a function, given its parameters and its result type.
type FunctionBody<'a, I> = dyn FnMut(&mut I, &[LocalId], &Type) -> ExprId + 'a;

impl Inference<'_, '_> {
    /// Elaborates the equations of a function or variable.
    pub(super) fn equations(
        &mut self,
        clauses: &[hir::Clause],
        expected: &Type,
        location: Location,
    ) -> ExprId {
        match clauses {
            [only] if only.patterns.is_empty() && only.type_binders.is_empty() => {
                self.right_hand_side(&only.right, expected, location)
            }
            _ => {
                let arity = clauses.first().map_or(0, |clause| clause.patterns.len());
                self.clausal_function(arity, clauses, MatchOrigin::Equations, expected, location)
            }
        }
    }

    /// Elaborates a right-hand side that has no patterns on its left.
    pub(super) fn right_hand_side(
        &mut self,
        right: &RightHandSide,
        expected: &Type,
        location: Location,
    ) -> ExprId {
        match &right.alternatives[..] {
            [only] if only.guards.is_empty() && right.bindings.is_empty() => {
                self.check(only.body, expected)
            }
            _ => {
                let clause = self.scoped(|this| this.clause(Vec::new(), right, expected));
                self.matching(MatchOrigin::Equations, Vec::new(), vec![clause], expected, location)
            }
        }
    }

    pub(super) fn clausal_function(
        &mut self,
        arity: usize,
        clauses: &[hir::Clause],
        origin: MatchOrigin,
        expected: &Type,
        location: Location,
    ) -> ExprId {
        let quantified = std::mem::take(&mut self.last_quantified);
        if let [only] = clauses {
            self.take_quantified_parameters(&only.patterns, expected, location);
        }
        self.function(arity, expected, location, &mut |this, parameters, result| {
            this.last_quantified.clone_from(&quantified);
            let scrutinees =
                parameters.iter().map(|&parameter| this.local(parameter, location)).collect();
            this.match_clauses(scrutinees, clauses, origin, result, location)
        })
    }

    /// Elaborates `\patterns -> inner`. Plain variables need no match.
    pub(super) fn lambda(
        &mut self,
        patterns: &[hir::PatternId],
        origin: MatchOrigin,
        expected: &Type,
        location: Location,
        inner: &mut dyn FnMut(&mut Self, &Type) -> ExprId,
    ) -> ExprId {
        let source = self.source;
        let is_variable_or_wildcard = |&pattern: &hir::PatternId| {
            matches!(source[pattern], hir::Pattern::Wildcard | hir::Pattern::Bind(_, None))
        };
        self.take_quantified_parameters(patterns, expected, location);
        self.function(patterns.len(), expected, location, &mut |this, parameters, result| {
            if patterns.iter().all(is_variable_or_wildcard) {
                for (&pattern, &parameter) in patterns.iter().zip(parameters) {
                    if let hir::Pattern::Bind(local, _) = source[pattern] {
                        this.name_local(parameter, local);
                    }
                }
                return inner(this, result);
            }
            let scrutinees: Vec<_> =
                parameters.iter().map(|&parameter| this.local(parameter, location)).collect();
            let clause = this.scoped(|this| {
                Clause::plain(this.patterns(patterns, &scrutinees), inner(this, result))
            });
            this.matching(origin, scrutinees, vec![clause], result, location)
        })
    }

    /// If the expected type is still a meta, takes the parameter types from pattern signatures.
    /// Otherwise `f` in `\(f :: forall a. a -> a) -> ..` would get a monomorphic type.
    fn take_quantified_parameters(
        &mut self,
        patterns: &[hir::PatternId],
        expected: &Type,
        location: Location,
    ) {
        let source = self.source;
        let written = |pattern: &hir::PatternId| match &source[*pattern] {
            hir::Pattern::Annotated(_, signature)
                if signature.implicit.is_empty()
                    && matches!(signature.ty.kind, hir::TypeKind::Forall(..)) =>
            {
                Some(signature)
            }
            _ => None,
        };
        if patterns.iter().all(|pattern| written(pattern).is_none())
            || !self
                .solver
                .shallow(expected)
                .as_variable()
                .is_some_and(|variable| matches!(variable.flavor, Flavor::Meta(_)))
        {
            return;
        }
        let parameter = |pattern| match written(pattern) {
            Some(signature) => self.lower_signature(signature),
            None => self.solver.fresh(),
        };
        let parameters: Vec<_> = patterns.iter().map(parameter).collect();
        let function = Type::functions(parameters, self.solver.fresh());
        self.solver.equate(&function, expected, location);
    }

    /// Elaborates a function of `arity` generated parameters.
    pub(super) fn function(
        &mut self,
        arity: usize,
        expected: &Type,
        location: Location,
        inner: &mut FunctionBody<'_, Self>,
    ) -> ExprId {
        self.remaining_function(arity, &mut Vec::new(), expected, location, inner)
    }

    fn remaining_function(
        &mut self,
        arity: usize,
        parameters: &mut Vec<LocalId>,
        expected: &Type,
        location: Location,
        inner: &mut FunctionBody<'_, Self>,
    ) -> ExprId {
        self.skolemize(expected, |this, expected| {
            if parameters.len() == arity {
                return inner(this, parameters, expected);
            }
            let (parameter, result) = this.split_expected_function(expected, location);
            let local = this.generated_local(&parameter, location);
            parameters.push(local);
            let rest = this.remaining_function(arity, parameters, &result, location, inner);
            this.expr(ExprKind::Lambda(local, rest), &Type::function(parameter, result), location)
        })
    }

    fn split_expected_function(&mut self, expected: &Type, location: Location) -> (Type, Type) {
        let head = self.solver.head(expected);
        if let TypeKind::Function(parameter, result) = head.kind() {
            return (parameter.clone(), result.clone());
        }
        let (parameter, result) = (self.solver.fresh(), self.solver.fresh());
        if head.as_data().is_some() {
            let shown = self.solver.show(expected);
            let message =
                format!("this takes one argument too many: `{shown}` is not a function type");
            self.solver.report(location, Code::TypeMismatch, message);
        } else {
            self.solver.equate(
                &Type::function(parameter.clone(), result.clone()),
                expected,
                location,
            );
        }
        (parameter, result)
    }

    pub(super) fn match_clauses(
        &mut self,
        scrutinees: Vec<ExprId>,
        clauses: &[hir::Clause],
        origin: MatchOrigin,
        expected: &Type,
        location: Location,
    ) -> ExprId {
        let quantified = std::mem::take(&mut self.last_quantified);
        let elaborate = |clause: &hir::Clause| {
            self.scoped(|this| {
                this.bind_types(&clause.type_binders, &quantified);
                let patterns = this.patterns(&clause.patterns, &scrutinees);
                this.clause(patterns, &clause.right, expected)
            })
        };
        let clauses = clauses.iter().map(elaborate).collect();
        self.matching(origin, scrutinees, clauses, expected, location)
    }

    fn patterns(&mut self, patterns: &[hir::PatternId], scrutinees: &[ExprId]) -> Vec<PatternId> {
        let pairs = patterns.iter().zip(scrutinees);
        pairs
            .map(|(&pattern, &scrutinee)| self.pattern(pattern, &self.type_of(scrutinee)))
            .collect()
    }

    fn clause(
        &mut self,
        patterns: Vec<PatternId>,
        right: &RightHandSide,
        expected: &Type,
    ) -> Clause {
        let bindings = self.bindings(&right.bindings);
        Clause {
            patterns,
            bindings,
            alternatives: self.alternatives(&right.alternatives, expected),
        }
    }

    pub(super) fn alternatives(
        &mut self,
        alternatives: &[hir::Alternative],
        expected: &Type,
    ) -> Vec<Alternative> {
        let elaborate = |alternative: &hir::Alternative| {
            self.scoped(|this| {
                let guards =
                    alternative.guards.iter().flat_map(|guard| this.guard(guard)).collect();
                Alternative { guards, body: this.check(alternative.body, expected) }
            })
        };
        alternatives.iter().map(elaborate).collect()
    }

    fn guard(&mut self, guard: &Statement) -> Vec<Guard> {
        match guard {
            Statement::Expression(condition) => {
                vec![Guard::Boolean(self.check(*condition, &bool_type(self.db)))]
            }
            Statement::Bind(pattern, value) => {
                let value = self.infer(*value);
                vec![Guard::Pattern(self.pattern(*pattern, &self.type_of(value)), value)]
            }
            Statement::Let(bindings) => {
                self.bindings(bindings).into_iter().map(Guard::Let).collect()
            }
        }
    }
}
