//! The rule for application.
//!
//! Arguments are synthesised before the head is instantiated, so that the refinements inferred for
//! its type variables can speak of them, and so that a lemma in one argument serves all of them.

use hir::{ConstructorId, Db, KnownValue, Location, SourceFile};
use logic::{Definition, Operator, Sort, Term, TermKind};
use spec::{RefinementType, Shape};
use types::{ExprId, ExprKind};

use super::higher_rank::{quantified_by, unfolded_beyond_arity, with_instances};
use super::instantiate::Call;
use crate::builder::Builder;
use crate::calls::Spine;
use crate::divergence::{Treatment, needs_coinduction, of_expression};
use crate::generate::Generator;
use crate::generate::call::{Argument, Head, Meaning, Operand, Premise};
use crate::generate::facts::results::{forms_of_call, has_form_among};
use crate::generate::laziness::forcing::handed_over;
use crate::generate::library::bits::bit_operation;
use crate::generate::library::containers::note_comparison;
use crate::generate::library::order::place_of_result;
use crate::generate::library::streams::stream_of_result;
use crate::generate::library::tables::numbered_keys;
use crate::generate::numbers::below;
use crate::generate::state::evaluation::Demand;
use crate::generate::state::frame::Frame;
use crate::generate::state::knowledge::{Knowledge, Stream};
use crate::generate::value::{Value, singleton};
use crate::obligation::{Blame, Origins};
use crate::{Reason, Warrant};

/// Whether a call returns, as far as its arguments have been seen.
struct Outcome {
    /// A necessary condition for the call to return.
    returns: Term,
    /// Whether it may diverge even under that condition.
    may_diverge: bool,
}

impl Generator<'_> {
    /// T-App: the expression, applied to its own arguments and then to `further`. The rules for the
    /// library come in here, before and after `apply`.
    pub(crate) fn call(
        &mut self,
        expr: ExprId,
        further: Vec<Operand>,
        location: Location,
        expected: Option<(&RefinementType, &Blame)>,
    ) -> Value {
        let (db, module, body) = (self.db, self.module, self.frame.body);
        let spine = Spine::of(body, expr);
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
        if head.is(db, KnownValue::Fmap)
            && spine.known_head(db, body) == Some(KnownValue::FmapFlipped)
        {
            operands.swap(0, 1);
        }
        let mut arguments = self.arguments(&head, &operands);
        if head.is(db, KnownValue::Coerce) {
            return self.coercion(&spine, head, arguments, location);
        }

        self.assume_selected(&head, &arguments);
        let keys = numbered_keys(db, &self.knowledge, &head, &arguments);
        self.assume_keys(&arguments);
        self.cut_streams(&head, &mut arguments);
        self.index_fold(&mut head, &mut arguments);
        self.note_inhabited(&head, &operands, &mut arguments);
        note_comparison(db, module, &mut self.builder, &head, &arguments);
        let aggregate = self.aggregate(&mut head, &spine, &arguments);

        let mut blame = Blame::new(location, Reason::Argument(head.name.clone()));
        self.instantiate_head(&mut head, &spine, &arguments, expected, &mut blame);
        head.ty = self.with_unfolding(&head);
        head.ty = self.with_neighbours(&head, &arguments).unwrap_or(head.ty);
        head.ty = self.with_stride(&head, &arguments).unwrap_or(head.ty);
        let place = place_of_result(db, module, self.topics, &head, &arguments);
        if let Some(definition) = head.definition {
            head.ty = self.with_decrease(definition, Some(spine.head), &head.ty, location);
        }
        head.ty = self.with_invariants(&head, arguments.len(), location);
        let sequel = self.sequel(&mut head, &arguments, body[spine.head].location);
        let keeps_length = aggregate.as_ref().is_some_and(|aggregate| aggregate.keeps_length());
        let stream =
            stream_of_result(db, &self.knowledge, &self.machine, &head, &arguments, keeps_length);
        let bits = bit_operation(db, module, &self.knowledge, &head, &arguments);
        // Each cell of an infinite list returns, and its first element shows that the element type
        // is inhabited.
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
        let forms = forms_of_call(db, module, &head, arguments.len());
        let result = self.apply(head, &plain, arguments, &blame);
        if result.is_total() {
            if let Some(forms) = forms {
                self.builder.assume(has_form_among(db, &result, forms), Warrant::Law);
            }
            key.into_iter().for_each(|key| self.share_result(key, &result));
            aggregate.into_iter().for_each(|aggregate| self.assume_aggregate(aggregate, &result));
            place.into_iter().for_each(|place| self.assume_place(place, &result));
            keys.into_iter().for_each(|keys| self.knowledge.add_keys(&result.term, keys));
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
            // The expected type must not instantiate `maximum` or `minimum`: in
            // `maximum xs :: Pos`, only the greatest element has to be positive.
            expected: expected.map(|(ty, _)| ty).filter(|_| !head.is_extreme(self.db)),
            is_constructor: matches!(head.meaning, Meaning::Constructor(_)),
            is_interpreted: is_interpreted(self.db, self.module, &self.frame, head, spine),
            is_parametric: !head.divergence.invents_values,
            filled_if: filling_condition(self.db, head, arguments)
                .unwrap_or_else(|| Term::bool(false)),
        };
        let bound_blame = Blame::new(blame.location, Reason::Bound(head.name.clone()));
        let (ty, types) = self
            .through_transformers(head)
            .unwrap_or_else(|| (head.ty.clone(), head.types.clone()));
        let (ty, passes_on) = self.instantiate(&ty, &types, call, &bound_blame);
        // In `when b (modify f)`, what the state has to meet is the context's demand.
        let is_conditional =
            matches!(head.known(self.db), Some(KnownValue::When | KnownValue::Unless));
        if let Some((_, context)) = expected.filter(|_| passes_on || is_conditional) {
            *blame = blame.clone().passing_on(Origins::of(&head.ty), context);
        }
        head.ty = ty;
    }

    fn arguments(&mut self, head: &Head, operands: &[Operand]) -> Vec<Argument> {
        let defers_last = ignores_last(self.db, head, operands.len());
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
                        _ if is_corecursive(self.db, &self.frame, expr) => {
                            Some(Argument::Corecursive(expr))
                        }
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
                premise = self.premise_of_second(head, &value, defers_last);
                // `seq` forces its first argument, so the second may rely on its refinement.
                if operands.len() > 1 && head.is(self.db, KnownValue::Seq) {
                    value = self.force(&value);
                }
            }
            arguments.push(Argument::Value(value, location));
        }
        arguments
    }

    /// T-App, for a head whose type is instantiated: each argument is checked against its
    /// parameter, and substituted for it in the result. `plain` is the head's Haskell type.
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
            // A call that may not return stands for some inhabitant of its type. At two refinements
            // of a type variable, no one term need inhabit both.
            Meaning::Transparent(term) => {
                (term.coerce(ty.sort()), !may_diverge || head.types.is_empty())
            }
            Meaning::Opaque(term) => {
                (term.coerce(ty.sort()), count == 0 && (!may_diverge || head.types.is_empty()))
            }
            Meaning::Constructor(_) if head.has_hidden_dictionary => {
                (self.builder.declare("", ty.sort()), true)
            }
            Meaning::Constructor(constructor) => (
                constructor_term(
                    self.db,
                    &mut self.builder,
                    &self.knowledge,
                    *constructor,
                    ty.sort(),
                ),
                true,
            ),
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
                let (value, plain) = (Value::new(term, ty), self.frame.trivial(&plain));
                Value { term, ty, .. } = self.reshape(&value, &plain, blame);
            }
            let Shape::Function { binder, parameter, result } = ty.shape().clone() else {
                self.give_up(blame.location, "the type of this function is not known");
                break;
            };
            let treatment = |this: &Self| {
                head.treatment(this.db, this.module, this.frame.owner, position, count)
            };
            let quantified = quantified_by(&self.frame, &argument);
            let argument = self.pass(argument, &parameter, &treatment, &mut call, blame);
            term =
                term.invoke(&argument).unwrap_or_else(|| self.builder.declare("", result.sort()));
            ty = match quantified.is_empty() || !result.mentions(&binder) {
                true => result.substitute_one(&binder, &argument),
                false => with_instances(&mut self.builder, &result, &binder, &argument, quantified),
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
            temporary
                .into_iter()
                .for_each(|temporary| this.report.describe(temporary.clone(), term.clone()));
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
            // Coinduction: the recursive call's type may justify this field, but not the
            // constructor around it.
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
            Treatment::StrictLater if !value.is_partial => {
                self.subtype(&value, parameter, &blame);
                call.returns = Term::and([call.returns.clone(), value.returns.clone()]);
            }
            Treatment::HandedOn => {
                check_evaluated(self);
                call.may_diverge = true;
            }
            _ => self.subtype(&value, parameter, &blame),
        }
        handed_over(&mut self.builder, &value, parameter.sort())
    }

    /// Selfification of a call: its result has type `ty`, and is the term `call` if the logic has
    /// one.
    pub(super) fn result_of(&mut self, call: Option<Term>, ty: &RefinementType) -> Value {
        let call = call.map(|call| unfold_once(self.db, self.module, &mut self.builder, call));
        let is_plain_call = |call: &Term| {
            call.as_call()
                .is_some_and(|(callee, _)| definition_of(self.db, self.module, callee).is_none())
        };
        match (call, singleton(ty)) {
            (Some(call), Some(exact)) if is_plain_call(&call) => {
                self.builder.assume(call.equals(&exact), Warrant::Typing);
                self.assume(exact, ty)
            }
            (Some(term), _) | (None, Some(term)) => self.assume(term, ty),
            (None, None) => self.declare("", ty),
        }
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
        // The answer of a lemma tells the right operand nothing. So that operand is checked on every
        // path, like any other argument, and lends its facts to every path.
        let is_informative = !is_boolean_lemma(self.db, self.module, self.frame.body, left);
        let left = self.synthesize(left);
        let left = self.force(&left);
        let first = left.term.coerce(&Sort::bool());
        let is_needed = if is_and { first.clone() } else { first.negated() };
        let (steps, right) = self.capture(|this| {
            if is_informative {
                this.builder.test(is_needed.clone());
            }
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

/// Whether the expression calls only functions such as `absent :: k:_ -> t:_ -> {v:Bool | P k t}`,
/// which prove something and say nothing of their answer.
fn is_boolean_lemma(db: &dyn Db, module: SourceFile, body: &types::Body, expr: ExprId) -> bool {
    let spine = Spine::without_dollar(db, body, expr);
    let ExprKind::Global(callee) = body[spine.head].kind else { return false };
    if matches!(KnownValue::of(db, callee), Some(KnownValue::And | KnownValue::Or)) {
        return spine.arguments.iter().all(|operand| is_boolean_lemma(db, module, body, *operand));
    }
    let result = spec::signature(db, module, callee).ty.split_function().1;
    let promise = result.refinement();
    result.sort().is_bool()
        && !promise.is_true()
        && !promise.mentions(result.value())
        && spec::role(db, module, callee).is_none()
}

/// That `xs` is not empty, for `listArray bounds xs`. An element of `xs` then shows that the type
/// of the missing elements is inhabited.
fn filling_condition(db: &dyn Db, head: &Head, arguments: &[Argument]) -> Option<Term> {
    let elements = arguments.get(1).filter(|_| head.is(db, KnownValue::ListArray))?.as_total()?;
    let length = spec::measure_of(db, hir::KnownMeasure::Length, &elements.term)?;
    Some(below(&Term::int(0), &length))
}

fn is_corecursive(db: &dyn Db, frame: &Frame<'_>, expr: ExprId) -> bool {
    let Frame { owner, body, .. } = *frame;
    spec::flags(db, owner).lazy
        && body[Spine::of(body, expr).head].kind == ExprKind::Global(owner)
        && needs_coinduction(db, owner)
}

/// Whether the head has a definition in the logic that does more than pass on an argument, as `?`
/// and `$` do.
fn is_interpreted(
    db: &dyn Db,
    module: SourceFile,
    frame: &Frame<'_>,
    head: &Head,
    spine: &Spine<'_>,
) -> bool {
    let (Meaning::Transparent(_), ExprKind::Global(value)) =
        (&head.meaning, &frame.body[spine.head].kind)
    else {
        return false;
    };
    let function = spec::function(db, module, &spec::value_symbol(db, *value));
    !matches!(function.as_ref().map(|function| &function.definition), Some(Definition::Inline(unfolding))
        if matches!(unfolding.body.kind(), TermKind::Variable(_) | TermKind::Apply(Operator::Invoke, _)))
}

fn definition_of(
    db: &dyn Db,
    module: SourceFile,
    callee: &logic::Callee,
) -> Option<std::sync::Arc<logic::Function>> {
    spec::function(db, module, &callee.name)
        .filter(|function| function.definition != Definition::Uninterpreted)
}

/// Refinement reflection: a call of a reflected function equals its body. Connectives and proof
/// combinators are replaced at once, while other inline functions keep their names for messages.
pub(crate) fn unfold_once(
    db: &dyn Db,
    module: SourceFile,
    builder: &mut Builder,
    call: Term,
) -> Term {
    let Some((callee, operands)) = call.as_call() else {
        if let Some((item, body)) = unfolded_beyond_arity(db, module, &call) {
            builder.assume(call.equals(&body), Warrant::Equation(item));
        }
        return call;
    };
    match definition_of(db, module, callee).as_ref().map(|function| &function.definition) {
        Some(Definition::Reflected(unfolding)) => {
            let item = spec::item_of(db, module, &callee.name);
            if let Some((item, body)) = item.zip(unfolding.instantiate(&call)) {
                builder.assume(call.equals(&body), Warrant::Equation(item));
            }
            call
        }
        Some(Definition::Inline(unfolding)) => {
            let is_connective =
                call.sort().is_bool() && operands.iter().all(|operand| operand.sort().is_bool());
            let body = unfolding.instantiate(&call);
            body.filter(|body| is_connective || operands.contains(body)).unwrap_or(call)
        }
        _ => call,
    }
}

/// A constructor as a function of its fields.
pub(super) fn constructor_term(
    db: &dyn Db,
    builder: &mut Builder,
    knowledge: &Knowledge,
    constructor: ConstructorId,
    sort: &Sort,
) -> Term {
    let (mut fields, mut result) = (Vec::new(), sort);
    for _ in &types::constructor_info(db, constructor).fields {
        let Some((field, rest)) = result.as_function() else { break };
        fields.push((builder.fresh_variable(""), field.clone()));
        result = rest;
    }
    let terms = fields.iter().map(|(field, sort)| Term::variable(field.clone(), sort.clone()));
    let hidden = spec::packs_instances(db, constructor)
        .then(|| knowledge.packed_instances(fields.iter().map(|(_, sort)| sort.clone()).collect()));
    let built = spec::construct(db, constructor, terms.chain(hidden).collect(), result);
    fields.into_iter().rfold(built, |body, (field, sort)| Term::lambda(&field, sort, &body))
}

/// Whether nothing depends on the value of the last argument, as with the rest of a `do` block.
fn ignores_last(db: &dyn Db, head: &Head, count: usize) -> bool {
    let (parameters, result) = head.ty.split_function();
    matches!(head.meaning, Meaning::Opaque(_))
        && head.is(db, KnownValue::Then)
        && parameters.len() == count
        && parameters
            .last()
            .is_some_and(|(binder, ty)| ty.conjuncts().is_empty() && !result.mentions(binder))
}
