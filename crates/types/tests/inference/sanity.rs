//! An independent type checker for Core: everything is in scope, and the types of nodes agree.

use std::collections::HashSet;

use hir::{Db, SourceFile, ValueId};
use types::{
    Binding, BindingGroup, Body, Clause, ConstructorPattern, ExprId, ExprKind, Guard, LocalId,
    PatternId, PatternKind, Substitution, Type, TypeKind, TypeVariable,
};

/// What is wrong with the Core of a well-typed value.
pub(crate) fn faults(db: &dyn Db, value: ValueId, body: &Body) -> Vec<String> {
    let (scope, bound, faults) = Default::default();
    let mut checker = Checker { db, module: value.file(db), body, scope, bound, faults };
    let declared = types::value_type(db, value);
    checker.expr(body.root, declared);
    if body[body.root].ty.split_forall().0 != declared.split_forall().0 {
        checker.faults.push("the root binds other variables than the value's type".to_owned());
    }
    checker.faults
}

struct Checker<'a> {
    db: &'a dyn Db,
    module: SourceFile,
    body: &'a Body,
    scope: Scope,
    /// Every type variable bound so far, in scope or not.
    bound: HashSet<TypeVariable>,
    faults: Vec<String>,
}

#[derive(Clone, Default)]
struct Scope {
    locals: Vec<LocalId>,
    variables: Vec<TypeVariable>,
    equalities: Vec<(Type, Type)>,
}

impl Checker<'_> {
    fn scoped(&mut self, check: impl FnOnce(&mut Self)) {
        let outer = self.scope.clone();
        check(self);
        self.scope = outer;
    }

    fn bind_variables(&mut self, variables: &[TypeVariable]) {
        for variable in variables {
            if !self.bound.insert(variable.clone()) {
                self.faults.push(format!("{variable:?} is bound twice"));
            }
            self.scope.variables.push(variable.clone());
        }
    }

    fn assume(&mut self, left: &Type, right: &Type) {
        let (left, right) = (self.normal(left), self.normal(right));
        let is_rewritable =
            |ty: &Type| matches!(ty.kind(), TypeKind::Variable(_) | TypeKind::Family(..));
        if left == right {
            return;
        }
        if is_rewritable(&left) && !matches!(right.kind(), TypeKind::Family(..)) {
            self.scope.equalities.push((left, right));
        } else if is_rewritable(&right) {
            self.scope.equalities.push((right, left));
        } else if let Some((left, right)) = left.split_application().zip(right.split_application())
        {
            self.assume(&left.0, &right.0);
            self.assume(&left.1, &right.1);
        }
    }

    fn assume_context(&mut self, context: &[types::Predicate]) {
        for predicate in types::with_superclasses(self.db, context) {
            if let types::Predicate::Equal(left, right) = predicate {
                self.assume(&left, &right);
            }
        }
    }

    fn normal(&self, ty: &Type) -> Type {
        fn rewrite(ty: &Type, from: &Type, to: &Type) -> Type {
            if ty == from { to.clone() } else { ty.map_children(|child| rewrite(child, from, to)) }
        }
        let normalize = |ty: &Type| types::normalize(self.db, self.module, ty);
        let rounds = self.scope.equalities.iter().chain(&self.scope.equalities);
        rounds.fold(normalize(ty), |ty, (from, to)| normalize(&rewrite(&ty, from, to)))
    }

    fn agree(&mut self, what: &str, actual: &Type, expected: &Type) {
        if !self.normal(actual).is_equivalent(&self.normal(expected)) {
            let (actual, expected) = (actual.display(self.db), expected.display(self.db));
            self.faults.push(format!("{what} has type {actual}, not {expected}"));
        }
    }

    fn well_formed(&mut self, ty: &Type) {
        let mut free = ty.free_variables();
        free.retain(|variable| !self.scope.variables.contains(variable));
        if ty.contains_error() || !free.is_empty() {
            self.faults
                .push(format!("{} is broken, or {free:?} is not in scope", ty.display(self.db)));
        }
    }

    fn expr(&mut self, id: ExprId, expected: &Type) {
        let (body, ty) = (self.body, &self.body[id].ty);
        self.well_formed(ty);
        self.agree("an expression", ty, expected);
        match &body[id].kind {
            ExprKind::Literal(_) | ExprKind::Missing => {}
            ExprKind::Local(local) => {
                if !self.scope.locals.contains(local) {
                    self.faults.push(format!("{:?} is not in scope", body[*local].name));
                }
                self.agree("a local", &body[*local].ty, ty);
            }
            ExprKind::Global(value) => {
                self.agree("a global", types::value_type(self.db, *value), ty)
            }
            ExprKind::Constructor(id) => {
                self.agree("a constructor", &types::constructor_info(self.db, *id).ty, ty)
            }
            ExprKind::List(elements) => {
                for &element in elements {
                    self.expr(element, &body[element].ty);
                    self.agree("a list", &types::list_type(self.db, body[element].ty.clone()), ty);
                }
            }
            ExprKind::Apply(function, argument) => {
                self.expr(*function, &Type::function(body[*argument].ty.clone(), ty.clone()));
                self.expr(*argument, &body[*argument].ty);
            }
            ExprKind::TypeApply(inner, arguments) => {
                let polymorphic = &body[*inner].ty;
                self.expr(*inner, polymorphic);
                arguments.iter().for_each(|argument| self.well_formed(argument));
                if !matches!(polymorphic.kind(), TypeKind::Forall(variables, ..) if variables.len() == arguments.len())
                {
                    self.faults
                        .push("a type application has the wrong number of arguments".to_owned());
                }
                self.agree("an instance", &polymorphic.instantiate(arguments), ty);
            }
            ExprKind::TypeLambda(variables, inner) => self.scoped(|this| {
                let (bound, context, rest) = ty.split_forall();
                if bound != variables {
                    this.faults
                        .push("a type lambda binds other variables than its type".to_owned());
                }
                this.bind_variables(variables);
                this.assume_context(context);
                this.expr(*inner, rest);
            }),
            ExprKind::Lambda(local, inner) => self.scoped(|this| {
                this.scope.locals.push(*local);
                this.expr(*inner, &body[*inner].ty);
                this.agree(
                    "a lambda",
                    &Type::function(body[*local].ty.clone(), body[*inner].ty.clone()),
                    ty,
                );
            }),
            ExprKind::Let(group, inner) => self.scoped(|this| {
                this.group(group);
                this.expr(*inner, ty);
            }),
            ExprKind::Match(matching) => {
                matching
                    .scrutinees
                    .iter()
                    .for_each(|&scrutinee| self.expr(scrutinee, &body[scrutinee].ty));
                for clause in &matching.clauses {
                    self.scoped(|this| this.clause(clause, &matching.scrutinees, ty));
                }
            }
        }
    }

    fn clause(&mut self, clause: &Clause, scrutinees: &[ExprId], ty: &Type) {
        assert_eq!(clause.patterns.len(), scrutinees.len());
        for (&pattern, &scrutinee) in clause.patterns.iter().zip(scrutinees) {
            self.pattern(pattern, &self.body[scrutinee].ty);
        }
        clause.bindings.iter().for_each(|group| self.group(group));
        for alternative in &clause.alternatives {
            self.scoped(|this| {
                alternative.guards.iter().for_each(|guard| this.guard(guard));
                this.expr(alternative.body, ty);
            });
        }
    }

    fn guard(&mut self, guard: &Guard) {
        match guard {
            Guard::Boolean(condition) => self.expr(*condition, &types::bool_type(self.db)),
            Guard::Pattern(pattern, value) => {
                self.expr(*value, &self.body[*value].ty);
                self.pattern(*pattern, &self.body[*value].ty);
            }
            Guard::Let(group) => self.group(group),
        }
    }

    fn group(&mut self, group: &BindingGroup) {
        let body = self.body;
        let declare = |this: &mut Self| {
            for binding in &group.bindings {
                match *binding {
                    Binding::Variable { local, .. } => this.scope.locals.push(local),
                    Binding::Pattern { pattern, value } => this.pattern(pattern, &body[value].ty),
                }
            }
        };
        if group.is_recursive {
            declare(self);
        }
        for binding in &group.bindings {
            match *binding {
                Binding::Variable { local, value } => self.expr(value, &body[local].ty),
                Binding::Pattern { value, .. } => self.expr(value, &body[value].ty),
            }
        }
        if !group.is_recursive {
            declare(self);
        }
    }

    fn pattern(&mut self, id: PatternId, expected: &Type) {
        let (body, ty) = (self.body, &self.body[id].ty);
        self.well_formed(ty);
        self.agree("a pattern", ty, expected);
        match &body[id].kind {
            PatternKind::Wildcard | PatternKind::Literal(_) => {}
            PatternKind::Bind(local, inner) => {
                self.agree("a binder", &body[*local].ty, ty);
                self.scope.locals.push(*local);
                inner.iter().for_each(|&inner| self.pattern(inner, ty));
            }
            PatternKind::Lazy(inner) | PatternKind::Bang(inner) => self.pattern(*inner, ty),
            PatternKind::View(function, inner) => {
                self.expr(*function, &Type::function(ty.clone(), body[*inner].ty.clone()));
                self.pattern(*inner, &body[*inner].ty);
            }
            PatternKind::Constructor(pattern) => self.constructor_pattern(pattern, ty),
        }
    }

    fn constructor_pattern(&mut self, pattern: &ConstructorPattern, ty: &Type) {
        let info = types::constructor_info(self.db, pattern.constructor);
        assert_eq!(pattern.type_arguments.len(), info.variables.len());
        assert_eq!(pattern.fields.len(), info.fields.len());
        self.bind_variables(&pattern.existentials);
        pattern.equalities.iter().for_each(|(left, right)| self.assume(left, right));
        let substitution = Substitution::new(&info.variables, &pattern.type_arguments);
        self.agree("a constructor pattern", &info.result.substitute(&substitution), ty);
        for (&field, declared) in pattern.fields.iter().zip(&info.fields) {
            self.pattern(field, &declared.ty.substitute(&substitution));
        }
    }
}
