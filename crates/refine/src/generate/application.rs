//! The rule for application.
//!
//! Arguments are synthesised before the head is instantiated, so that the refinements inferred for
//! its type variables can speak of them, and so that a lemma in one argument serves all of them.

use hir::{ConstructorId, KnownValue, Location};
use logic::{Definition, Operator, Sort, Term, TermKind};
use spec::{RefinementType, Shape};
use types::{ExprId, ExprKind};

use super::head::{Head, Meaning};
use super::instantiate::Call;
use super::value::singleton;
use super::{Generator, Value};
use crate::Reason;
use crate::calls::Spine;
use crate::obligation::Blame;

pub(super) enum Argument {
    Value(Value, Location),
    /// Checked against the parameter's type, once that is known.
    Deferred(ExprId),
}

impl Generator<'_> {
    pub(super) fn application(
        &mut self,
        expr: ExprId,
        expected: Option<(&RefinementType, &Blame)>,
    ) -> Value {
        let body = self.frame.body;
        let spine = Spine::of(body, expr);
        if let Some(value) = self.short_circuit(&spine) {
            return value;
        }
        let mut head = self.head(&spine);
        if let Meaning::Value(value) = &head.meaning
            && spine.head == expr
        {
            return value.clone();
        }
        let last =
            spine.arguments.last().filter(|_| expected.is_some() && ignores_last(&head, &spine));
        let arguments = spine.arguments.iter().map(|&argument| match body[argument].kind {
            ExprKind::Lambda(..) | ExprKind::TypeLambda(..) => Argument::Deferred(argument),
            _ if last == Some(&argument) => Argument::Deferred(argument),
            _ => Argument::Value(self.synthesize(argument), body[argument].location),
        });
        let arguments: Vec<_> = arguments.collect();

        let location = body[expr].location;
        let mut blame = Blame::new(location, Reason::Argument(head.name.clone()));
        let is_quantified = spine.function != spine.head
            || matches!(head.ty.shape(), Shape::Forall { variables, constraints, .. }
                if variables.is_empty() && constraints.is_empty());
        if is_quantified {
            let is_constructor = matches!(head.meaning, Meaning::Constructor(_));
            let call = Call {
                arguments: &arguments,
                expected: expected.map(|own| own.0),
                is_constructor,
                is_interpreted: self.is_interpreted(&head, &spine),
            };
            let bound_blame = Blame::new(location, Reason::Bound(head.name.clone()));
            let (ty, passes_on) = self.instantiate(&head.ty, &head.types, call, &bound_blame);
            if let Some((_, context)) = expected.filter(|_| passes_on) {
                blame = blame.passing_on(origins(&head.ty), context);
            }
            head.ty = ty;
        }
        if let Some(definition) = head.definition {
            head.ty = self.with_decrease(definition, &head.ty, location);
        }
        let source = self.comprehension_source(&spine, &arguments);
        let result = self.apply(head, &body[spine.function].ty, arguments, &blame);
        source.into_iter().for_each(|source| self.bound_length(&result, source));
        result
    }

    /// Whether the logic knows more of a call than that it hands on an argument, as `?` and `$` do.
    fn is_interpreted(&self, head: &Head, spine: &Spine<'_>) -> bool {
        let (Meaning::Transparent(_), ExprKind::Global(value)) =
            (&head.meaning, &self.frame.body[spine.head].kind)
        else {
            return false;
        };
        let function = spec::function(self.db, self.module, &spec::value_symbol(self.db, *value));
        !matches!(function.as_ref().map(|own| &own.definition), Some(Definition::Inline(unfolding))
            if matches!(unfolding.body.kind(), TermKind::Variable(_) | TermKind::Apply(Operator::Invoke, _)))
    }

    /// Applies a head whose type is instantiated. `plain` is that type as Core has it.
    pub(super) fn apply(
        &mut self,
        head: Head,
        plain: &types::Type,
        arguments: Vec<Argument>,
        blame: &Blame,
    ) -> Value {
        let mut ty = head.ty;
        let (mut term, is_transparent) = match &head.meaning {
            Meaning::Value(value) => (value.term.coerce(ty.sort()), true),
            Meaning::Transparent(term) => (term.coerce(ty.sort()), true),
            Meaning::Opaque(term) => (term.coerce(ty.sort()), arguments.is_empty()),
            Meaning::Constructor(constructor) => {
                (self.constructor_term(*constructor, ty.sort()), true)
            }
        };
        let mut plain = plain.clone();
        for argument in arguments {
            if !ty.conjuncts().is_empty() {
                ty = self.assume(term.clone(), &ty).ty;
            }
            if matches!(ty.shape(), Shape::Forall { variables, .. } if variables.is_empty()) {
                ty = self.instantiate_freely(&ty, &[], blame);
            }
            if !matches!(ty.shape(), Shape::Function { .. }) {
                Value { term, ty } =
                    self.reshape(&Value { term, ty }, &self.trivial(&plain), blame);
            }
            let Shape::Function { binder, parameter, result } = ty.shape().clone() else {
                self.give_up(blame.location, "the type of this function is not known");
                break;
            };
            let argument = self.pass(argument, &parameter, blame);
            term =
                term.invoke(&argument).unwrap_or_else(|| self.builder.declare("", result.sort()));
            ty = result.substitute_one(&binder, &argument);
            if let types::TypeKind::Function(_, rest) = plain.kind() {
                plain = rest.clone();
            }
        }
        if matches!(head.meaning, Meaning::Constructor(_)) {
            self.establish_invariants(&term, &ty, blame.location);
        }
        let is_partial = matches!(ty.shape(), Shape::Function { .. }) && self.is_higher_order();
        if is_transparent || is_partial {
            return self.result_of(Some(term), &ty);
        }
        let value = self.result_of(None, &ty);
        if let Some(temporary) =
            value.term.as_variable().filter(|own| own.is_anonymous() && singleton(&ty).is_none())
        {
            self.output.descriptions.insert(temporary.clone(), term);
        }
        value
    }

    /// Checks an argument against its parameter, and gives its term.
    fn pass(&mut self, argument: Argument, parameter: &RefinementType, blame: &Blame) -> Term {
        match argument {
            Argument::Value(value, location) => {
                self.subtype(&value, parameter, &blame.at(location));
                value.term.coerce(parameter.sort())
            }
            Argument::Deferred(expr) => match self.frame.body[expr].kind {
                ExprKind::Lambda(..) | ExprKind::TypeLambda(..) => {
                    self.check_function(expr, parameter, blame)
                }
                _ => {
                    self.check(expr, parameter, blame);
                    self.builder.declare("", parameter.sort())
                }
            },
        }
    }

    /// The result of a call of type `ty`, whose term in the logic is `call`, if it has one.
    pub(super) fn result_of(&mut self, call: Option<Term>, ty: &RefinementType) -> Value {
        let call = call.map(|call| self.unfold_once(call));
        let is_plain_call =
            |call: &Term| call.as_call().is_some_and(|(own, _)| self.definition_of(own).is_none());
        match (call, singleton(ty)) {
            (Some(call), Some(exact)) if is_plain_call(&call) => {
                self.builder.assume(call.equals(&exact));
                self.assume(exact, ty)
            }
            (Some(term), _) | (None, Some(term)) => self.assume(term, ty),
            (None, None) => self.declare("", ty),
        }
    }

    fn definition_of(&self, callee: &logic::Callee) -> Option<std::sync::Arc<logic::Function>> {
        let is_unproved = |value: &hir::ValueId| spec::value_symbol(self.db, *value) == callee.name;
        let function = spec::function(self.db, self.module, &callee.name)?;
        (function.definition != Definition::Uninterpreted && !self.unproved.iter().any(is_unproved))
            .then_some(function)
    }

    /// A call of a reflected function equals its body. Connectives and proof combinators are
    /// replaced at once, while other inline functions keep their names for messages.
    pub(super) fn unfold_once(&mut self, call: Term) -> Term {
        let Some((callee, operands)) = call.as_call() else { return call };
        match self.definition_of(callee).as_ref().map(|function| &function.definition) {
            Some(Definition::Reflected(unfolding)) => {
                self.builder
                    .assume(Term::and(unfolding.instantiate(&call).map(|body| call.equals(&body))));
                call
            }
            Some(Definition::Inline(unfolding)) => {
                let is_connective =
                    call.sort().is_bool() && operands.iter().all(|own| own.sort().is_bool());
                let body = unfolding.instantiate(&call);
                body.filter(|body| is_connective || operands.contains(body)).unwrap_or(call)
            }
            _ => call,
        }
    }

    /// A constructor as a function of its fields.
    fn constructor_term(&mut self, constructor: ConstructorId, sort: &Sort) -> Term {
        let (mut fields, mut result) = (Vec::new(), sort);
        for _ in &types::constructor_info(self.db, constructor).fields {
            let Some((field, rest)) = result.as_function() else { break };
            fields.push((self.builder.fresh_variable(""), field.clone()));
            result = rest;
        }
        let terms = fields.iter().map(|(field, sort)| Term::variable(field.clone(), sort.clone()));
        let built = spec::construct(self.db, constructor, terms.collect(), result);
        fields.into_iter().rfold(built, |body, (field, sort)| Term::lambda(&field, sort, &body))
    }

    /// The right operand of `&&` or `||` runs only if the left one does not decide the result.
    fn short_circuit(&mut self, spine: &Spine<'_>) -> Option<Value> {
        let (&ExprKind::Global(operator), &[left, right]) =
            (&self.frame.body[spine.head].kind, &spine.arguments[..])
        else {
            return None;
        };
        let is_and = KnownValue::And.is(self.db, operator);
        if !is_and && !KnownValue::Or.is(self.db, operator) {
            return None;
        }
        let left = self.synthesize(left);
        let first = left.term.coerce(&Sort::bool());
        let (steps, right) = self.capture(|this| {
            this.builder.test(if is_and { first.clone() } else { first.negated() });
            this.synthesize(right)
        });
        self.builder.add_attempt(steps);
        let operands = [first, right.term.coerce(&Sort::bool())];
        let term = if is_and { Term::and(operands) } else { Term::or(operands) };
        Some(Value { term, ty: left.ty.unrefined_shape() })
    }
}

/// Whether nothing depends on the value of the last argument, as with the rest of a `do` block.
fn ignores_last(head: &Head, spine: &Spine<'_>) -> bool {
    let (parameters, result) = head.ty.split_function();
    matches!(head.meaning, Meaning::Opaque(_))
        && head.name.as_deref() == Some(KnownValue::Then.name())
        && parameters.len() == spine.arguments.len()
        && parameters
            .last()
            .is_some_and(|(binder, ty)| ty.conjuncts().is_empty() && !result.mentions(binder))
}

fn origins(ty: &RefinementType) -> Vec<Location> {
    let own = ty.conjuncts().iter().filter_map(|conjunct| conjunct.origin);
    own.chain(ty.shape().children().flat_map(origins)).collect()
}
