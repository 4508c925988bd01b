//! The rule for application, up to the instantiated head. `parameters.rs` goes on from there.
//!
//! Arguments are synthesised before the head is instantiated, so that the refinements inferred for
//! its type variables can speak of them, and so that a lemma in one argument serves all of them.

use hir::{Db, KnownValue, Location, SourceFile};
use logic::{Definition, Operator, Sort, Term, TermKind};
use spec::{RefinementType, Shape};
use types::{ExprId, ExprKind};

use super::instantiate::Call;
use crate::calls::Spine;
use crate::divergence::needs_coinduction;
use crate::generate::Generator;
use crate::generate::call::{Argument, Head, Meaning, Operand};
use crate::generate::facts::results::{forms_of_call, has_form_among};
use crate::generate::library::bits::bit_operation;
use crate::generate::library::containers::note_comparison;
use crate::generate::library::order::place_of_result;
use crate::generate::library::streams::stream_of_result;
use crate::generate::library::tables::numbered_keys;
use crate::generate::numbers::below;
use crate::generate::state::frame::Frame;
use crate::generate::state::knowledge::Stream;
use crate::generate::value::Value;
use crate::obligation::{Blame, Origins};
use crate::{Reason, Warrant};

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
        let is_lemma = is_boolean_lemma(self.db, self.module, self.frame.body, left);
        let left = self.synthesize(left);
        let left = self.force(&left);
        let first = left.term.coerce(&Sort::bool());
        let is_needed = if is_and { first.clone() } else { first.negated() };
        let (steps, right) = self.capture(|this| {
            if !is_lemma {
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
