//! Variables, constructors and applications: the places where quantifiers are instantiated.

use hir::{Code, ConstructorId, Expression, ExpressionId, KnownValue, Location, ValueId};

use super::Inference;
use crate::core::{ExprId, ExprKind, LocalId};
use crate::data::constructor_info;
use crate::program::{provisional_type, value_type};
use crate::signatures::declared_type;
use crate::ty::{Type, TypeKind};

/// Elaborates an argument, given the type that the function expects of it.
type Elaborate<'a, I> = Box<dyn FnOnce(&mut I, &Type) -> ExprId + 'a>;

pub(super) enum Argument<'a, I> {
    Source(ExpressionId),
    Local(LocalId),
    Generated(Elaborate<'a, I>),
    Type(&'a hir::Type),
}

impl<'a, I> Argument<'a, I> {
    pub(super) fn generated(elaborate: impl FnOnce(&mut I, &Type) -> ExprId + 'a) -> Self {
        Self::Generated(Box::new(elaborate))
    }
}

/// One node of an application whose types are known, but whose argument is yet to be checked.
enum Step<'a, I> {
    Types(Vec<Type>),
    Value(Argument<'a, I>, Type),
}

impl<'db> Inference<'_, 'db> {
    /// Checks `f x @t y`, where there may be no arguments at all.
    pub(super) fn application(&mut self, expression: ExpressionId, expected: &Type) -> ExprId {
        let (source, mut head, mut arguments) = (self.source, expression, Vec::new());
        loop {
            let (function, argument) = match &source[head] {
                Expression::Apply(function, argument) => (
                    self.left_of_dollar(*function).unwrap_or(*function),
                    Argument::Source(*argument),
                ),
                Expression::TypeApply(function, ty) => (*function, Argument::Type(ty)),
                _ => break,
            };
            arguments.push((argument, source.expression_location(head)));
            head = function;
        }
        arguments.reverse();
        let (head, location) = (self.head(head), source.expression_location(expression));
        let given =
            arguments.iter().filter(|(argument, _)| !matches!(argument, Argument::Type(_))).count();
        let lacking = self.eta_arity(&self.type_of(head), given, expected);
        if lacking == 0 {
            return self.apply_at(head, arguments, expected, location);
        }
        self.function(lacking, expected, location, &mut |this, parameters, result| {
            let mut arguments = std::mem::take(&mut arguments);
            arguments
                .extend(parameters.iter().map(|&parameter| (Argument::Local(parameter), location)));
            this.apply_at(head, arguments, result, location)
        })
    }

    /// How many parameters to add to a function with `given` arguments, to get past each place where
    /// only one of its type and `expected` has a quantifier. This is `DeepSubsumption`.
    fn eta_arity(&mut self, function: &Type, given: usize, expected: &Type) -> usize {
        if !hir::extensions(self.db, self.module).contains(hir::Extension::DeepSubsumption)
            || self.solver.is_impredicative()
        {
            return 0;
        }
        let arrow = |ty: &Type| match ty.split_forall().2.kind() {
            TypeKind::Function(parameter, result) => Some((parameter.clone(), result.clone())),
            _ => None,
        };
        let is_quantified =
            |ty: Option<&Type>| ty.is_some_and(|ty| matches!(ty.kind(), TypeKind::Forall(..)));
        let mut actual =
            (0..given).try_fold(self.solver.shallow(function), |ty, _| Some(arrow(&ty)?.1));
        let (mut wanted, mut depth, mut arity) = (self.solver.shallow(expected), 0, 0);
        while let Some((parameter, result)) = arrow(&wanted) {
            let (taken, rest) = actual.as_ref().and_then(arrow).unzip();
            depth += 1;
            if is_quantified(Some(&result)) != is_quantified(rest.as_ref())
                || (is_quantified(Some(&parameter)) && !is_quantified(taken.as_ref()))
            {
                arity = depth;
            }
            (wanted, actual) = (self.solver.shallow(&result), rest);
        }
        arity
    }

    /// The `f` of `(f $)`.
    fn left_of_dollar(&self, expression: ExpressionId) -> Option<ExpressionId> {
        let Expression::Apply(operator, left) = self.source[expression] else { return None };
        let Expression::Global(operator) = self.source[operator] else { return None };
        KnownValue::Apply.is(self.db, operator).then_some(left)
    }

    /// Elaborates the head of an application, leaving its type polymorphic.
    pub(super) fn head(&mut self, expression: ExpressionId) -> ExprId {
        let (source, location) = (self.source, self.source.expression_location(expression));
        match &source[expression] {
            Expression::Local(local) => match self.body().source_locals.get(local) {
                Some(&local) => self.local(local, location),
                None => {
                    self.unsupported(
                        location,
                        "a use of a variable before its binding is not supported here",
                    );
                    self.missing(&Type::error(), location)
                }
            },
            Expression::Global(value) => self.global(*value, location),
            Expression::Constructor(constructor) => self.constructor(*constructor, location),
            Expression::Annotated(inner, signature) => {
                let ty = self.lower_signature(signature);
                self.under_signature(signature, &ty, |this, rest| this.check(*inner, rest))
            }
            _ => self.infer(expression),
        }
    }

    pub(super) fn global(&mut self, value: ValueId, location: Location) -> ExprId {
        if let Some(ty) = self.group.get(&value) {
            let expr = self.expr(ExprKind::Global(value), ty, location);
            self.draft.recursive_uses.push(expr);
            return expr;
        }
        let ty = match declared_type(self.db, value) {
            Some(ty) => ty.clone(),
            None if value.file(self.db) == self.module => {
                self.solver.open_weak(provisional_type(self.db, value))
            }
            None => value_type(self.db, value).clone(),
        };
        self.use_item(value.name(self.db), value.file(self.db), &ty, location);
        self.expr(ExprKind::Global(value), &ty, location)
    }

    pub(super) fn constructor(&mut self, constructor: ConstructorId, location: Location) -> ExprId {
        let ty = &constructor_info(self.db, constructor).ty;
        self.use_item(constructor.name(self.db), constructor.file(self.db), ty, location);
        self.expr(ExprKind::Constructor(constructor), ty, location)
    }

    /// Applies a function of the library that some syntax stands for.
    pub(super) fn apply_library<'a>(
        &mut self,
        function: KnownValue,
        arguments: impl IntoIterator<Item = Argument<'a, Self>>,
        expected: &Type,
        location: Location,
    ) -> ExprId {
        let function = self.global(function.id(self.db), location);
        self.apply(function, arguments, expected, location)
    }

    pub(super) fn apply<'a>(
        &mut self,
        function: ExprId,
        arguments: impl IntoIterator<Item = Argument<'a, Self>>,
        expected: &Type,
        location: Location,
    ) -> ExprId {
        let arguments = arguments.into_iter().map(|argument| (argument, location)).collect();
        self.apply_at(function, arguments, expected, location)
    }

    /// The result is compared with `expected` before the arguments are checked, so that what is
    /// expected reaches them. Each argument comes with the location of the application to it.
    fn apply_at<'a>(
        &mut self,
        function: ExprId,
        arguments: Vec<(Argument<'a, Self>, Location)>,
        expected: &Type,
        location: Location,
    ) -> ExprId {
        let (mut ty, mut function_location) =
            (self.type_of(function), self.body()[function].location);
        let (mut steps, mut arguments) = (Vec::new(), arguments.into_iter().peekable());
        loop {
            if self.solver.is_impredicative() {
                ty = self.solver.shallow(&ty);
            }
            if let TypeKind::Forall(variables, ..) = ty.kind() {
                let mut types = self.solver.fresh_for(variables);
                for slot in &mut types {
                    let next =
                        arguments.next_if(|(argument, _)| matches!(argument, Argument::Type(_)));
                    let Some((Argument::Type(written), _)) = next else { break };
                    *slot = self.lower(|lowering| lowering.ty(written), written.location);
                }
                ty = self.solver.instantiate(&ty, &types, function_location);
                steps.push((Step::Types(types), ty.clone(), function_location));
            }
            let Some((argument, applied_location)) = arguments.next() else { break };
            if let Argument::Type(written) = argument {
                let message =
                    format!("a value of type `{}` takes no type argument", self.solver.show(&ty));
                self.solver.report(written.location, Code::TypeMismatch, message);
                continue;
            }
            let parameter;
            (parameter, ty) = self.split_callee(&ty, function_location);
            self.quick_look(&argument, &parameter);
            steps.push((Step::Value(argument, parameter), ty.clone(), applied_location));
            function_location = applied_location;
        }
        self.solver.equate(&ty, expected, location);
        steps.into_iter().fold(function, |function, (step, ty, location)| {
            let kind = match step {
                Step::Types(types) => ExprKind::TypeApply(function, types),
                Step::Value(argument, parameter) => {
                    ExprKind::Apply(function, self.argument(argument, &parameter, location))
                }
            };
            self.expr(kind, &ty, location)
        })
    }

    /// Quick Look impredicativity: an argument such as `ids :: [forall a. a -> a]` instantiates the
    /// function's variables with polymorphic types, before the expected result type can make them
    /// monomorphic.
    fn quick_look(&mut self, argument: &Argument<'_, Self>, parameter: &Type) {
        let (Argument::Source(expression), true) = (argument, self.solver.is_impredicative())
        else {
            return;
        };
        let ty = match self.source[*expression] {
            Expression::Local(local) => {
                let body = self.body();
                body.source_locals.get(&local).map(|&local| body[local].ty.clone())
            }
            Expression::Global(value) => declared_type(self.db, value).cloned(),
            _ => None,
        };
        // The `forall` must be guarded by a type constructor. Only then is the impredicative
        // instantiation the only one possible.
        if let Some(ty) = ty.filter(|ty| self.solver.head(ty).as_data().is_some())
            && !matches!(self.solver.shallow(parameter).kind(), TypeKind::Forall(..))
        {
            let location = self.source.expression_location(*expression);
            self.solver.equate(&ty, parameter, location);
        }
    }

    fn argument(
        &mut self,
        argument: Argument<'_, Self>,
        parameter: &Type,
        location: Location,
    ) -> ExprId {
        self.skolemize(parameter, |this, expected| match argument {
            Argument::Source(expression) => this.check(expression, expected),
            Argument::Local(local) => this.use_local(local, expected, location),
            Argument::Generated(elaborate) => elaborate(this, expected),
            Argument::Type(_) => this.missing(expected, location),
        })
    }

    /// A use of `local` at the type `expected`.
    pub(super) fn use_local(
        &mut self,
        local: LocalId,
        expected: &Type,
        location: Location,
    ) -> ExprId {
        let local = self.local(local, location);
        self.apply_at(local, Vec::new(), expected, location)
    }

    /// The parameter and result of something that is applied to an argument.
    fn split_callee(&mut self, ty: &Type, location: Location) -> (Type, Type) {
        match self.solver.head(ty).kind() {
            TypeKind::Function(parameter, result) => (parameter.clone(), result.clone()),
            TypeKind::Data(..) => {
                let shown = self.solver.show(ty);
                let message =
                    format!("this has type `{shown}`, so it cannot be applied to an argument");
                self.solver.report(location, Code::TypeMismatch, message);
                (self.solver.fresh(), self.solver.fresh())
            }
            _ => {
                let (parameter, result) = (self.solver.fresh(), self.solver.fresh());
                self.solver.equate(
                    ty,
                    &Type::function(parameter.clone(), result.clone()),
                    location,
                );
                (parameter, result)
            }
        }
    }
}
