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
use super::refinements::{Value, singleton};
use crate::calls::Spine;
use crate::divergence::{Treatment, needs_coinduction, of_expression};
use crate::generate::laziness::forcing::Demand;
use crate::generate::library::streams::Stream;
use crate::generate::{Frame, Generator};
use crate::obligation::{Blame, Origins};
use crate::{Reason, Warrant};

/// What a head is applied to, before anything is known of it.
#[derive(Clone)]
pub(crate) enum Operand {
    Expr(ExprId),
    Value(Value, Location),
}

impl Operand {
    pub(crate) fn as_expr(&self) -> Option<ExprId> {
        match self {
            Operand::Expr(expr) => Some(*expr),
            Operand::Value(..) => None,
        }
    }
}

pub(crate) enum Argument {
    Value(Value, Location),
    /// Checked against the parameter's type, once that is known.
    Deferred(ExprId),
    /// One that is used only under the premise.
    Under(Premise, Box<Argument>),
    /// A field in which a productive definition calls itself.
    Corecursive(ExprId),
}

pub(crate) enum Premise {
    Condition(Term),
    /// There is a value of the type, which the parameter's type may mention by this name.
    Value(logic::Variable, RefinementType),
}

impl Argument {
    /// Its value, if that is known to return.
    pub(crate) fn as_total(&self) -> Option<&Value> {
        match self {
            Argument::Value(value, _) if value.is_total() => Some(value),
            _ => None,
        }
    }
}

/// Whether a call returns, as far as its arguments have been seen.
struct Outcome {
    /// It does only if this holds.
    returns: Term,
    /// It may not even then.
    may_diverge: bool,
}

impl Generator<'_> {
    /// The expression, applied to `further` operands after its own.
    pub(crate) fn call(
        &mut self,
        expr: ExprId,
        further: Vec<Operand>,
        location: Location,
        expected: Option<(&RefinementType, &Blame)>,
    ) -> Value {
        let (spine, body) = (Spine::of(self.frame.body, expr), self.frame.body);
        if further.is_empty()
            && let Some(value) = self.short_circuit(&spine)
        {
            return value;
        }
        if let Some(value) = self.least_int(&spine) {
            return value;
        }
        let mut operands: Vec<_> =
            spine.arguments.iter().copied().map(Operand::Expr).chain(further).collect();
        if let Some(value) = self.passed_on(&spine, &operands, location, expected) {
            return value;
        }
        if let Some(value) = self.by_cases(&spine, &operands, location, expected) {
            return value;
        }
        self.refuse_applicative_do(&spine, location);
        let mut head = self.head(&spine);
        if let Meaning::Value(value) = &head.meaning
            && spine.head == expr
            && operands.is_empty()
        {
            return value.clone();
        }
        if head.is(self.db, KnownValue::Fmap)
            && spine.known_head(self.db, body) == Some(KnownValue::FmapFlipped)
        {
            operands.swap(0, 1);
        }
        let defers_last = expected.is_some() && ignores_last(self.db, &head, operands.len());
        let mut arguments = self.arguments(&head, &operands, defers_last);
        if head.is(self.db, KnownValue::Coerce) {
            return self.coercion(&spine, head, arguments, location);
        }

        let keys = self.numbered_keys(&head, &arguments);
        self.assume_keys(&arguments);
        self.cut_streams(&head, &mut arguments);
        self.index_fold(&mut head, &mut arguments);
        self.note_inhabited(&head, &operands, &mut arguments);
        self.note_comparison(&head, &arguments);
        let aggregate = self.aggregate(&mut head, &spine, &arguments);

        let mut blame = Blame::new(location, Reason::Argument(head.name.clone()));
        self.instantiate_head(&mut head, &spine, &arguments, expected, &mut blame);
        head.ty = self.with_unfolding(&head);
        head.ty = self.with_neighbours(&head, &arguments).unwrap_or(head.ty);
        head.ty = self.with_stride(&head, &arguments).unwrap_or(head.ty);
        let place = self.place(&head, &arguments);
        if let Some(definition) = head.definition {
            head.ty = self.with_decrease(definition, Some(spine.head), &head.ty, location);
        }
        head.ty = self.with_invariants(&head, arguments.len(), location);
        let sequel = self.sequel(&mut head, &arguments, body[spine.head].location);
        let (stream, bits) = (
            self.stream(
                &head,
                &arguments,
                aggregate.as_ref().is_some_and(|aggregate| aggregate.keeps_length()),
            ),
            self.bit_operation(&head, &arguments),
        );
        // An endless list returns each of its cells, and its first element stands in for the rest.
        if matches!(stream, Some(Stream::Source))
            && arguments.last().is_some_and(|last| last.as_total().is_some())
        {
            head.divergence.may_diverge = false;
        }
        let mut plain = body[spine.function].ty.clone();
        // Under a type equality, a value of type `a` may be applied.
        if plain.split_function().0.len() < spine.arguments.len() {
            let parameters: Vec<_> =
                spine.arguments.iter().map(|argument| body[*argument].ty.clone()).collect();
            plain = types::Type::functions(parameters, body[expr].ty.clone());
        }
        let key = self.call_key(&head, &body[spine.head].ty, &arguments);
        let result = self.apply(head, &plain, arguments, &blame);
        if result.is_total() {
            key.into_iter().for_each(|key| self.share_result(key, &result));
            aggregate.into_iter().for_each(|aggregate| self.assume_aggregate(aggregate, &result));
            place.into_iter().for_each(|place| self.assume_place(place, &result));
            keys.into_iter().for_each(|keys| self.note_keys(keys, &result));
            stream.into_iter().for_each(|stream| self.assume_stream(stream, &result));
            bits.into_iter().for_each(|operation| self.assume_bits(&operation, &result));
        }
        match sequel {
            Some(sequel) => self.conclude(sequel, result, body[spine.head].location),
            None => result,
        }
    }

    /// Chooses refinements for the head's type variables and abstract refinements, if it has any.
    fn instantiate_head(
        &mut self,
        head: &mut Head,
        spine: &Spine<'_>,
        arguments: &[Argument],
        expected: Option<(&RefinementType, &Blame)>,
        blame: &mut Blame,
    ) {
        let is_annotated = matches!(self.frame.body[spine.head].kind, ExprKind::TypeLambda(..))
            && head.types.is_empty();
        let is_quantified = (spine.function != spine.head && !is_annotated)
            || matches!(head.ty.shape(), Shape::Forall { variables, constraints, .. }
                if variables.is_empty() && constraints.is_empty());
        if !is_quantified {
            return;
        }
        let call = Call {
            arguments,
            // The elements need not meet what is expected of the greatest.
            expected: expected.map(|(ty, _)| ty).filter(|_| !head.is_extreme(self.db)),
            is_constructor: matches!(head.meaning, Meaning::Constructor(_)),
            is_interpreted: self.is_interpreted(head, spine),
            is_parametric: !head.divergence.invents_values,
            filled_if: self.filled_if(head, arguments).unwrap_or_else(|| Term::bool(false)),
        };
        let bound_blame = Blame::new(blame.location, Reason::Bound(head.name.clone()));
        let (ty, types) = self
            .through_transformers(head)
            .unwrap_or_else(|| (head.ty.clone(), head.types.clone()));
        let (ty, passes_on) = self.instantiate(&ty, &types, call, &bound_blame);
        if let Some((_, context)) = expected.filter(|_| passes_on) {
            *blame = blame.clone().passing_on(Origins::of(&head.ty), context);
        }
        head.ty = ty;
    }

    fn arguments(&mut self, head: &Head, operands: &[Operand], defers_last: bool) -> Vec<Argument> {
        let (body, mut arguments, mut premise) = (self.frame.body, Vec::new(), None);
        for (position, operand) in operands.iter().enumerate() {
            let (mut value, location) = match *operand {
                Operand::Value(ref value, location) => (value.clone(), location),
                Operand::Expr(expr) => {
                    let is_function =
                        matches!(body[expr].kind, ExprKind::Lambda(..) | ExprKind::TypeLambda(..))
                            || self.lacking_arguments(expr).is_some()
                            || self.is_rule_in_part(expr);
                    let deferred = match () {
                        _ if position == 1 && premise.is_some() => premise.take().map(|premise| {
                            Argument::Under(premise, Box::new(Argument::Deferred(expr)))
                        }),
                        _ if self.is_corecursive(expr) => Some(Argument::Corecursive(expr)),
                        _ if is_function || (defers_last && position + 1 == operands.len()) => {
                            Some(Argument::Deferred(expr))
                        }
                        _ => None,
                    };
                    if let Some(argument) = deferred {
                        arguments.push(argument);
                        continue;
                    }
                    (self.synthesize(expr), body[expr].location)
                }
            };
            if position == 0 {
                premise = self.premise_of_second(head, &value);
                // `seq` is written so that what follows can rely on its first argument.
                if operands.len() > 1 && head.is(self.db, KnownValue::Seq) {
                    value = self.force(&value);
                }
            }
            arguments.push(Argument::Value(value, location));
        }
        arguments
    }

    /// `listArray bounds xs` has an element to stand in for those that it lacks, unless `xs` is empty.
    fn filled_if(&self, head: &Head, arguments: &[Argument]) -> Option<Term> {
        let elements =
            arguments.get(1).filter(|_| head.is(self.db, KnownValue::ListArray))?.as_total()?;
        let length = spec::measure_of(self.db, hir::KnownMeasure::Length, &elements.term)?;
        Some(crate::generate::typing::refinements::below(&Term::int(0), &length))
    }

    fn is_corecursive(&self, expr: ExprId) -> bool {
        let Frame { owner, body, .. } = self.frame;
        spec::flags(self.db, owner).lazy
            && body[Spine::of(body, expr).head].kind == ExprKind::Global(owner)
            && needs_coinduction(self.db, owner)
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
    pub(crate) fn apply(
        &mut self,
        head: Head,
        plain: &types::Type,
        arguments: Vec<Argument>,
        blame: &Blame,
    ) -> Value {
        let (mut ty, count) = (head.ty.clone(), arguments.len());
        let may_diverge = head.divergence.may_diverge;
        let (mut term, is_transparent) = match &head.meaning {
            Meaning::Value(value) => (value.term.coerce(ty.sort()), !may_diverge),
            // At two refinements of its type variables, one term could not stand in for both.
            Meaning::Transparent(term) => {
                (term.coerce(ty.sort()), !may_diverge || head.types.is_empty())
            }
            Meaning::Opaque(term) => {
                (term.coerce(ty.sort()), count == 0 && (!may_diverge || head.types.is_empty()))
            }
            Meaning::Constructor(_) if head.has_hidden_dictionary => {
                (self.builder.declare("", ty.sort()), true)
            }
            Meaning::Constructor(constructor) => {
                (self.constructor_term(*constructor, ty.sort()), true)
            }
        };
        let mut call = Outcome { returns: Term::bool(true), may_diverge };
        if let Meaning::Value(value) = &head.meaning {
            call.returns = value.returns.clone();
        }
        let mut plain = plain.clone();
        for (position, argument) in arguments.into_iter().enumerate() {
            if !ty.conjuncts().is_empty() && !call.may_diverge {
                ty = self.provided(&call.returns, |this| this.assume(term.clone(), &ty)).ty;
            }
            if matches!(ty.shape(), Shape::Forall { variables, .. } if variables.is_empty()) {
                ty = self.instantiate_freely(&ty, &[], blame);
            }
            if !matches!(ty.shape(), Shape::Function { .. }) {
                let (value, plain) = (Value::new(term, ty), self.trivial(&plain));
                Value { term, ty, .. } = self.reshape(&value, &plain, blame);
            }
            let Shape::Function { binder, parameter, result } = ty.shape().clone() else {
                self.give_up(blame.location, "the type of this function is not known");
                break;
            };
            let treatment = |this: &Self| head.treatment(this.db, this.module, position, count);
            let quantified = self.quantified_by(&argument);
            let argument = self.pass(argument, &parameter, &treatment, &mut call, blame);
            term =
                term.invoke(&argument).unwrap_or_else(|| self.builder.declare("", result.sort()));
            ty = match quantified.is_empty() || !result.mentions(&binder) {
                true => result.substitute_one(&binder, &argument),
                false => self.with_instances(&result, &binder, &argument, quantified),
            };
            if let types::TypeKind::Function(_, rest) = plain.kind() {
                plain = rest.clone();
            }
        }
        if matches!(head.meaning, Meaning::Constructor(_)) {
            self.establish_invariants(&term, &ty, blame.location);
        }
        let is_unsaturated =
            matches!(ty.shape(), Shape::Function { .. }) && self.is_higher_order() && !may_diverge;
        let result = |this: &mut Self| {
            if is_transparent || is_unsaturated {
                return this.result_of(Some(term), &ty);
            }
            let value = this.result_of(None, &ty);
            let temporary = value
                .term
                .as_variable()
                .filter(|variable| variable.is_anonymous() && singleton(&ty).is_none());
            temporary.into_iter().for_each(|temporary| {
                this.output.descriptions.insert(temporary.clone(), term.clone())
            });
            value
        };
        let value = self.provided(&call.returns, |this| match call.may_diverge {
            true => this.diverging(&ty, result),
            false => result(this),
        });
        Value { returns: Term::and([call.returns, value.returns.clone()]), ..value }
    }

    /// Checks an argument against its parameter, and gives its term.
    fn pass(
        &mut self,
        argument: Argument,
        parameter: &RefinementType,
        treatment: &dyn Fn(&Self) -> Treatment,
        call: &mut Outcome,
        blame: &Blame,
    ) -> Term {
        let (value, blame) = match argument {
            Argument::Value(value, location) => (value, blame.at(location)),
            Argument::Under(premise, argument) => {
                self.scope(|this| {
                    match premise {
                        Premise::Condition(condition) => {
                            this.builder.assume(condition, Warrant::Path)
                        }
                        Premise::Value(variable, ty) => {
                            let term = this.builder.declare_variable(variable, ty.sort());
                            this.assume(term, &ty);
                        }
                    }
                    this.pass(*argument, parameter, treatment, call, blame);
                });
                return self.builder.declare("", parameter.sort());
            }
            // Its facts serve to check the field, but not the constructor around it.
            Argument::Corecursive(expr) => {
                let blame = blame.at(self.frame.body[expr].location);
                self.scope(|this| this.check(expr, parameter, &blame));
                return self.builder.declare("", parameter.sort());
            }
            Argument::Deferred(expr) => {
                let may_diverge = of_expression(self.db, self.frame.owner, expr).may_diverge;
                let demand = match may_diverge && treatment(self) == Treatment::HandedOn {
                    true => Demand::Guarded,
                    false => Demand::Promised(
                        parameter.clone(),
                        blame.at(self.frame.body[expr].location),
                    ),
                };
                call.may_diverge |= matches!(demand, Demand::Guarded);
                let check = |this: &mut Self| match this.frame.body[expr].kind {
                    ExprKind::Lambda(..) | ExprKind::TypeLambda(..) => {
                        this.check_function(expr, parameter, blame)
                    }
                    _ => {
                        this.check(expr, parameter, blame);
                        this.builder.declare("", parameter.sort())
                    }
                };
                return self.under(demand, check).0;
            }
        };
        if value.is_total() {
            self.subtype(&value, parameter, &blame);
            return value.term.coerce(parameter.sort());
        }
        let check_evaluated = |this: &mut Self| {
            this.under(Demand::Guarded, |this| {
                this.scope(|this| this.deliver(&value, parameter, &blame))
            })
        };
        match treatment(self) {
            Treatment::Strict if !value.is_partial => {
                check_evaluated(self);
                call.returns = Term::and([call.returns.clone(), value.returns.clone()]);
                return value.term.coerce(parameter.sort());
            }
            Treatment::HandedOn => {
                check_evaluated(self);
                call.may_diverge = true;
            }
            _ => self.subtype(&value, parameter, &blame),
        }
        self.handed_over(&value, parameter.sort())
    }

    /// The result of a call of type `ty`, whose term in the logic is `call`, if it has one.
    pub(crate) fn result_of(&mut self, call: Option<Term>, ty: &RefinementType) -> Value {
        let call = call.map(|call| self.unfold_once(call));
        let is_plain_call =
            |call: &Term| call.as_call().is_some_and(|(own, _)| self.definition_of(own).is_none());
        match (call, singleton(ty)) {
            (Some(call), Some(exact)) if is_plain_call(&call) => {
                self.builder.assume(call.equals(&exact), Warrant::Typing);
                self.assume(exact, ty)
            }
            (Some(term), _) | (None, Some(term)) => self.assume(term, ty),
            (None, None) => self.declare("", ty),
        }
    }

    fn definition_of(&self, callee: &logic::Callee) -> Option<std::sync::Arc<logic::Function>> {
        spec::function(self.db, self.module, &callee.name)
            .filter(|function| function.definition != Definition::Uninterpreted)
    }

    /// A call of a reflected function equals its body. Connectives and proof combinators are
    /// replaced at once, while other inline functions keep their names for messages.
    pub(crate) fn unfold_once(&mut self, call: Term) -> Term {
        let Some((callee, operands)) = call.as_call() else {
            if let Some((item, body)) = self.unfolded_beyond_arity(&call) {
                self.builder.assume(call.equals(&body), Warrant::Equation(item));
            }
            return call;
        };
        match self.definition_of(callee).as_ref().map(|function| &function.definition) {
            Some(Definition::Reflected(unfolding)) => {
                let item = spec::item_of(self.db, self.module, &callee.name);
                if let Some((item, body)) = item.zip(unfolding.instantiate(&call)) {
                    self.builder.assume(call.equals(&body), Warrant::Equation(item));
                }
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
    pub(crate) fn constructor_term(&mut self, constructor: ConstructorId, sort: &Sort) -> Term {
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
        let left = self.force(&left);
        let first = left.term.coerce(&Sort::bool());
        let is_needed = if is_and { first.clone() } else { first.negated() };
        let (steps, right) = self.capture(|this| {
            this.builder.test(is_needed.clone());
            this.synthesize(right)
        });
        self.builder.add_attempt(steps);
        let operands = [first, right.term.coerce(&Sort::bool())];
        let term = if is_and { Term::and(operands) } else { Term::or(operands) };
        Some(Value {
            returns: is_needed.implies(&right.returns),
            ..Value::new(term, left.ty.unrefined_shape())
        })
    }
}

/// Whether nothing depends on the value of the last argument, as with the rest of a `do` block.
fn ignores_last(db: &dyn hir::Db, head: &Head, count: usize) -> bool {
    let (parameters, result) = head.ty.split_function();
    matches!(head.meaning, Meaning::Opaque(_))
        && head.is(db, KnownValue::Then)
        && parameters.len() == count
        && parameters
            .last()
            .is_some_and(|(binder, ty)| ty.conjuncts().is_empty() && !result.mentions(binder))
}
