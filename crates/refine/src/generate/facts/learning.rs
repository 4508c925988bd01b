//! What a path learns of the parts of a value, after the value got its type.
//!
//! A fact about a whole list is a hypothesis, but one about each of its elements is a type. So a test
//! such as `all (> 0) xs`, or a match on a sorted `ys@(y : _)`, gives the value a further type.

use hir::{BuiltinType, ConstructorId, Db, KnownMeasure, SourceFile};
use logic::{Operator, Sort, Term};
use spec::{RefinementType, Shape};

use crate::builder::{Learned, Witness};
use crate::generate::Generator;
use crate::generate::call::{Argument, Head, Operand};
use crate::generate::library::containers::as_container;
use crate::generate::numbers::below;
use crate::generate::typing::template::Extent;
use crate::generate::value::Value;
use crate::obligation::Blame;
use crate::parametricity::is_covariant;
use crate::topics::Topics;
use crate::{Reason, Warrant};

impl Generator<'_> {
    /// The value, with all that has been learned of it.
    pub(crate) fn recall(&self, mut value: Value) -> Value {
        if !value.is_total() || !matches!(value.ty.shape(), Shape::Data { .. }) {
            return value;
        }
        let original = self.knowledge.original(&value.term);
        for learned in self.builder.learned().filter(|learned| learned.term == *original) {
            value.ty = value.ty.meet(&learned.ty);
        }
        with_pairs(
            self.db,
            self.module,
            self.topics,
            with_members(self.db, self.module, self.topics, value),
        )
    }

    /// A function that is given an element of a container may rely on there being one.
    pub(crate) fn note_inhabited(
        &mut self,
        head: &Head,
        operands: &[Operand],
        arguments: &mut [Argument],
    ) {
        let is_function = |argument: &Argument| {
            argument.as_total().is_none_or(|value| value.term.sort().as_function().is_some())
        };
        let is_of_library =
            head.global.as_ref().is_some_and(|(value, _)| value.file(self.db).is_trusted(self.db));
        if !is_of_library || self.module.is_trusted(self.db) || !arguments.iter().any(is_function) {
            return;
        }
        for argument in arguments {
            let is_named = argument.as_total().is_some_and(|value| {
                !value.term.as_variable().is_some_and(logic::Variable::is_anonymous)
            });
            if let (Some(container), Argument::Value(value, _)) = (
                is_named.then(|| as_container(self.db, self.module, head, argument)).flatten(),
                argument,
            ) {
                let is_inhabited = below(&Term::int(0), &container.length);
                // A postponed binding that the function uses may tell of the elements, as `top =
                // maximum xs` does.
                if operands.len() == 2 && self.locals.has_postponed() {
                    let is_function = |operand: &&Operand| matches!(operand, Operand::Expr(expr) if self.frame.trivial(&self.frame.body[*expr].ty).sort().as_function().is_some());
                    if let Some(Operand::Expr(function)) = operands.iter().find(is_function) {
                        self.provided(&is_inhabited, |this| this.demand_for_call(*function));
                        *value = self.recall(value.clone());
                    }
                }
                value.ty = value
                    .ty
                    .meet(&of_each(self.db, self.module, &value.ty, |_| is_inhabited.clone()));
            }
        }
    }

    /// Notes that each element of the container meets `fact`, if the condition holds.
    pub(crate) fn learn_of_each(
        &mut self,
        container: &Value,
        condition: &Term,
        fact: impl Fn(&Term) -> Term,
    ) {
        // The fact outlives this branch, so a fresh variable guards it. That is known to be true
        // only on this path.
        let applies = self.builder.declare("", &Sort::bool());
        self.builder.assume(applies.equals(condition), Warrant::Naming);
        let ty =
            of_each(self.db, self.module, &container.ty, |element| applies.implies(&fact(element)));
        let term = self.knowledge.original(&container.term).clone();
        let named = self.builder.witnesses().filter(|witness| witness.container == term);
        let facts: Vec<_> = named
            .map(|witness| {
                Term::and([witness.condition.clone(), applies.clone()])
                    .implies(&fact(&witness.element))
            })
            .collect();
        facts.into_iter().for_each(|fact| self.builder.assume(fact, Warrant::Typing));
        self.builder.learn(Learned { term, ty, is_lasting: true });
    }

    /// Lets what is learned later reach these elements too, as `total = sum xs` may be bound before
    /// `all (>= 0) xs` is tested.
    pub(crate) fn note_witnesses(&mut self, container: &Value, elements: &[Term], exist: &Term) {
        let condition = self.builder.declare("", &Sort::bool());
        self.builder.assume(condition.equals(exist), Warrant::Naming);
        for element in elements.iter().cloned() {
            let container = self.knowledge.original(&container.term).clone();
            self.builder.add_witness(Witness { container, element, condition: condition.clone() });
        }
    }

    /// Gives a matched value the type that it would have if it were built again from its fields.
    /// Those after the `y` of a sorted `y : rest` are at least `y`, so all of its elements are.
    pub(crate) fn learn_from_fields(
        &mut self,
        value: &Value,
        constructor: ConstructorId,
        fields: &[Value],
    ) {
        let is_readable = |field: &Value| is_covariant(self.db, self.module, &field.ty);
        if fields.iter().all(is_readable)
            && let Some(arguments) = self.templates_for_parts(value, &[constructor])
        {
            self.collect_parts(constructor, fields, &arguments);
            self.learn_of_parts(value, arguments);
        }
    }

    /// The same where the constructor is not known, as after `insert x (y : _) | y < x` has failed:
    /// the parts have the type that they would have under one of the constructors.
    pub(crate) fn learn_from_cases(&mut self, value: &Value) {
        let Shape::Data { constructor: data, .. } = value.ty.shape() else { return };
        let constructors = &types::data_info(self.db, *data).constructors;
        let Some(arguments) = self.templates_for_parts(value, constructors) else { return };
        let mut is_readable = true;
        let (steps, ()) = self.capture(|this| {
            for &constructor in constructors {
                this.scope(|this| {
                    this.builder.test(spec::test(this.db, constructor, &value.term));
                    let fields = this.unfold(value, constructor, &[], &[]);
                    is_readable &=
                        fields.iter().all(|field| is_covariant(this.db, this.module, &field.ty));
                    if is_readable {
                        this.collect_parts(constructor, &fields, &arguments);
                    }
                });
            }
        });
        if is_readable {
            self.builder.add_scope(steps);
            self.learn_of_parts(value, arguments);
        }
    }

    /// An unknown type for each type argument of the value, if a field of one of the constructors
    /// bounds the parts of another.
    fn templates_for_parts(
        &mut self,
        value: &Value,
        constructors: &[ConstructorId],
    ) -> Option<Vec<RefinementType>> {
        let (db, module) = (self.db, self.module);
        let Shape::Data { constructor: data, arguments, .. } = value.ty.shape() else {
            return None;
        };
        let is_plain = |id: &ConstructorId| {
            let info = types::constructor_info(db, *id);
            info.variables.len() == arguments.len()
                && !info.refines_result()
                && info.context.is_empty()
        };
        let holds =
            |position| spec::compared_at(db, module, *data, position) == spec::Variance::COVARIANT;
        let bounds_parts = |id: &ConstructorId| {
            let built = self.constructor_at(*id, &value.ty, &[]);
            let fields = built.split_function().0;
            let mut parts = fields.iter().flat_map(|(_, ty)| ty.shape().children());
            parts.any(|part| fields.iter().any(|(binder, _)| part.mentions(binder)))
        };
        let is_worth_it = !arguments.is_empty()
            && constructors.iter().all(is_plain)
            && (0..arguments.len()).all(holds)
            && value.is_total()
            && constructors.iter().any(bounds_parts)
            && is_covariant(db, module, &value.ty);
        let template =
            |ty: &RefinementType| self.template(&ty.unrefined_shape(), Extent::Covariant);
        is_worth_it.then(|| arguments.iter().map(template).collect())
    }

    /// Lets the parts of the fields flow into the unknown `arguments`.
    fn collect_parts(
        &mut self,
        constructor: ConstructorId,
        fields: &[Value],
        arguments: &[RefinementType],
    ) {
        let (db, info) = (self.db, types::constructor_info(self.db, constructor));
        let blame = Blame::new(hir::Item::Body(self.frame.owner).name(), Reason::Argument(None));
        for (field, declared) in fields.iter().zip(&info.fields) {
            let declared = RefinementType::trivial(db, &declared.ty);
            let wanted = declared.instantiate(db, &info.universals(), arguments);
            self.subtype(&self.recall(field.clone()), &wanted, &blame);
        }
    }

    fn learn_of_parts(&mut self, value: &Value, arguments: Vec<RefinementType>) {
        let Shape::Data { constructor: data, .. } = value.ty.shape() else { return };
        let term = self.knowledge.original(&value.term).clone();
        let ty = RefinementType::data(self.db, *data, arguments, Vec::new());
        self.builder.learn(Learned { term, ty, is_lasting: false });
    }
}

/// Gives a list the relation `len xs > 1` between its elements. It holds of any pair, and lets a
/// list with fewer than two elements be proved sorted.
fn with_pairs(db: &dyn Db, module: SourceFile, topics: Topics, value: Value) -> Value {
    let plain = value.ty.unrefined_shape();
    let mut shape = plain.shape().clone();
    let Shape::Data { constructor, arguments, predicates } = &mut shape else { return value };
    let is_wanted = topics.order
        && constructor.builtin(db) == Some(BuiltinType::List)
        && !module.is_trusted(db)
        && value.term.as_variable().is_some_and(|variable| !variable.is_anonymous());
    let length = is_wanted.then(|| spec::measure_of(db, KnownMeasure::Length, &value.term));
    let (Some(length), [element]) = (length.flatten(), &arguments[..]) else { return value };
    *predicates = vec![spec::PredicateArgument {
        parameters: vec![(logic::Variable::new("", 0), element.sort().clone())],
        body: element.strengthen_with(None, |_| below(&Term::int(1), &length)),
    }];
    Value { ty: value.ty.meet(&RefinementType::plain(plain.sort().clone(), shape)), ..value }
}

/// Each element of a list is in its set of elements.
fn with_members(db: &dyn Db, module: SourceFile, topics: Topics, value: Value) -> Value {
    let is_list = matches!(value.ty.shape(), Shape::Data { constructor, .. } if constructor.builtin(db) == Some(BuiltinType::List));
    let is_wanted =
        topics.elements && is_list && !module.is_trusted(db) && value.term.as_variable().is_some();
    let members = is_wanted.then(|| spec::measure_of(db, KnownMeasure::Elements, &value.term));
    let Some(members) = members.flatten() else { return value };
    let ty =
        of_each(db, module, &value.ty, |element| element.relate(Operator::SetMember, &members));
    Value { ty: value.ty.meet(&ty), ..value }
}

/// The container's type, with nothing but this fact about its elements. A packed one, such as `Text`,
/// has an abstract refinement for them.
pub(crate) fn of_each(
    db: &dyn Db,
    module: SourceFile,
    container: &RefinementType,
    fact: impl Fn(&Term) -> Term,
) -> RefinementType {
    let plain = container.unrefined_shape();
    let mut shape = plain.shape().clone();
    if let Shape::Data { constructor, arguments, predicates } = &mut shape {
        if arguments.is_empty() {
            let parameters = spec::predicate_parameters(db, module, *constructor).iter();
            *predicates = parameters.map(|parameter| parameter.trivial_argument(db)).collect();
        }
        if let Some(element) =
            arguments.last_mut().or(predicates.first_mut().map(|predicate| &mut predicate.body))
        {
            *element = element.strengthen_with(None, fact);
        }
    }
    RefinementType::plain(plain.sort().clone(), shape)
}
