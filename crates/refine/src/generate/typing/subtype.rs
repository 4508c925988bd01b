//! Subtyping: what it takes for a value to have an expected type.

use hir::{BuiltinType, ConstructorId, TypeId};
use logic::Term;
use spec::{PredicateArgument, RefinementType, Shape, Variance, compared_at};

use super::specialize::Opening;
use super::template::predicate_types;
use crate::generate::Generator;
use crate::generate::fresh::{fresh_type_variable, with_fresh_predicates};
use crate::generate::value::{Value, singleton};
use crate::obligation::{Blame, Portion};

impl Generator<'_> {
    /// T-Sub: the value's type is a subtype of `expected`, by Sub-Base and then by its shape.
    pub(crate) fn subtype(&mut self, value: &Value, expected: &RefinementType, blame: &Blame) {
        if !value.is_total() {
            return self.subtype_unevaluated(value, expected, blame);
        }
        self.require_conjuncts(value, expected, blame);
        let is_unrefined_inside = |ty: &RefinementType| {
            !matches!(ty.shape(), Shape::Forall { .. })
                && ty.shape().children().all(RefinementType::is_trivial)
        };
        if (is_unrefined_inside(&value.ty) && is_unrefined_inside(expected))
            || value.ty.shape() == expected.shape()
        {
            return;
        }
        let expected = expected.open(&value.term.coerce(expected.sort()));
        self.scope(|this| this.subtype_shapes(value, &expected, blame));
    }

    /// Sub-All, and Sub-Fun: contravariant in the parameter, and covariant in the result.
    fn subtype_shapes(&mut self, value: &Value, expected: &RefinementType, blame: &Blame) {
        match (value.ty.shape(), expected.shape()) {
            (_, Shape::Forall { variables, .. }) => {
                let renamed = variables
                    .iter()
                    .map(|variable| fresh_type_variable(&mut self.builder, variable));
                let renamed: Vec<_> = renamed.collect();
                let expected = with_fresh_predicates(&mut self.builder, expected);
                let (types, expected) = self.open_forall_as(&expected, &renamed, Opening::Hidden);
                let ty = self.instantiate_freely(&value.ty, &types, blame);
                let instance = self.assume(value.term.clone(), &ty);
                self.subtype(&instance, &expected, blame);
            }
            (Shape::Forall { variables, .. }, _) if variables.is_empty() => {
                let ty = self.instantiate_freely(&value.ty, &[], blame);
                let instance = self.assume(value.term.clone(), &ty);
                self.subtype(&instance, &expected.with_conjuncts(Vec::new()), blame);
            }
            (
                Shape::Function { binder, parameter, result },
                Shape::Function { binder: their_binder, parameter: given, result: wanted },
            ) => {
                let argument = self.declare(&their_binder.name, given);
                self.subtype(&argument, parameter, &blame.about_input());
                let result = result.substitute_one(binder, &argument.term);
                let call = value.term.invoke(&argument.term);
                let result = self.result_of(call, &result);
                let wanted = wanted.substitute_one(their_binder, &argument.term);
                self.subtype(&result, &wanted, &blame.about(Portion::Output));
            }
            (Shape::Data { constructor, .. }, Shape::Data { constructor: same, .. })
                if constructor == same =>
            {
                match constructor.builtin(self.db) {
                    Some(BuiltinType::Tuple(arity)) => {
                        self.subtype_tuple(value, expected, arity, blame)
                    }
                    _ => self.subtype_data(*constructor, &value.ty, expected, blame),
                }
            }
            (
                Shape::Variable { variable, arguments },
                Shape::Variable { variable: same, arguments: wanted },
            ) if variable == same => {
                for (position, (argument, wanted)) in arguments.iter().zip(wanted).enumerate() {
                    let is_mapped =
                        position + 1 == arguments.len() && self.frame.is_functor(variable);
                    let variance =
                        if is_mapped { Variance::COVARIANT } else { Variance::INVARIANT };
                    self.compare(argument, wanted, variance, blame);
                }
            }
            // The shapes agree only by a type equality, through which no refinement passes.
            _ => {
                let other = self.reshape(value, &expected.unrefined_shape(), blame);
                if !expected.shape().children().all(RefinementType::is_trivial) {
                    self.subtype(&other, &expected.with_conjuncts(Vec::new()), blame);
                }
            }
        }
    }

    /// The value at an unrefined type of another shape, which a type equality allows.
    pub(super) fn reshape(&mut self, value: &Value, ty: &RefinementType, blame: &Blame) -> Value {
        if !value.ty.shape().children().all(RefinementType::is_trivial) {
            self.subtype(value, &value.ty.unrefined_shape(), blame);
        }
        self.assume(value.term.clone(), ty)
    }

    /// Every value of `left` is a value of `right`, or the reverse, or both.
    pub(super) fn compare(
        &mut self,
        left: &RefinementType,
        right: &RefinementType,
        variance: Variance,
        blame: &Blame,
    ) {
        if left == right || (left.is_trivial() && right.is_trivial()) {
            return;
        }
        for (is_needed, lower, upper) in
            [(variance.positive, left, right), (variance.negative, right, left)]
        {
            if is_needed {
                self.scope(|this| {
                    let value = match singleton(lower) {
                        Some(term) => this.assume(term, lower),
                        None => this.declare("", lower),
                    };
                    this.subtype(&value, upper, &blame.about(Portion::Part));
                });
            }
        }
    }

    /// Sub-Data: compares each argument and each abstract refinement at its variance.
    fn subtype_data(
        &mut self,
        id: TypeId,
        ty: &RefinementType,
        expected: &RefinementType,
        blame: &Blame,
    ) {
        let (
            Shape::Data { arguments, predicates, .. },
            Shape::Data { arguments: wanted, predicates: wanted_predicates, .. },
        ) = (ty.shape(), expected.shape())
        else {
            return;
        };
        let (db, module) = (self.db, self.module);
        let is_rigid = spec::is_rigid(db, module, ty, &|variable| self.frame.is_functor(variable));
        let variance = |position| {
            if is_rigid { Variance::INVARIANT } else { compared_at(db, module, id, position) }
        };
        for (position, (argument, wanted)) in arguments.iter().zip(wanted).enumerate() {
            self.compare(argument, wanted, variance(position), blame);
        }
        if predicates == wanted_predicates {
            return;
        }
        // Abstract refinements are compared only on the values that the data can hold, so the
        // refinements of covariant arguments may be assumed.
        let allowed = arguments.iter().enumerate().map(|(position, argument)| {
            if variance(position) == Variance::COVARIANT {
                argument.clone()
            } else {
                argument.unrefined_shape()
            }
        });
        let domains = predicate_types(
            db,
            module,
            &RefinementType::data(db, id, allowed.collect(), Vec::new()),
        );
        let pairs = self.predicates_of(ty).into_iter().zip(self.predicates_of(expected));
        for (position, ((actual, wanted), domain)) in pairs.zip(domains).enumerate() {
            self.compare_predicates(
                &actual,
                &wanted,
                &domain,
                variance(arguments.len() + position),
                blame,
            );
        }
    }

    fn compare_predicates(
        &mut self,
        left: &PredicateArgument,
        right: &PredicateArgument,
        domain: &[RefinementType],
        variance: Variance,
        blame: &Blame,
    ) {
        let Some((last, leading)) = domain.split_last() else { return };
        for (is_needed, lower, upper) in
            [(variance.positive, left, right), (variance.negative, right, left)]
        {
            if is_needed && !upper.body.is_trivial() && lower != upper {
                self.scope(|this| {
                    let named = upper.parameters.iter().zip(leading);
                    let declare = |((name, sort), ty): (&(logic::Variable, logic::Sort), _)| {
                        let term = this.builder.declare(name.name.clone(), sort);
                        this.assume(term.clone(), ty);
                        term
                    };
                    let arguments: Vec<Term> = named.map(declare).collect();
                    let value = this.declare("", &lower.apply(&arguments).meet(last));
                    this.subtype(&value, &upper.apply(&arguments), &blame.about(Portion::Part));
                });
            }
        }
    }

    /// Sub-Data, for dependent tuples: each component may use all that is known of earlier ones.
    fn subtype_tuple(
        &mut self,
        value: &Value,
        expected: &RefinementType,
        arity: usize,
        blame: &Blame,
    ) {
        let constructor = ConstructorId::tuple(self.db, arity);
        let components = self.unfold(value, constructor, &[], &[]);
        let mut wanted = self.constructor_at(constructor, expected, &[]);
        for component in components {
            let Shape::Function { binder, parameter, result } = wanted.shape().clone() else {
                return;
            };
            self.subtype(&component, &parameter, &blame.about(Portion::Part));
            wanted = result.substitute_one(&binder, &component.term);
        }
    }
}
