//! The refinement of a value may be assumed once it is forced, or when it is known to return.
//!
//! A call that may not return gets a Boolean variable, which guards its facts. Forcing the value
//! assumes that variable. Without this, ``let unused = throw e in 1 `div` 0`` would be safe.
//!
//! Parameters and fields are assumed to meet their types, forced or not. So whatever is passed on
//! unevaluated must return, or else have a type that is inhabited.

use hir::{ConstructorId, Db, SourceFile};
use logic::{Sort, Term};
use spec::{RefinementType, Shape};

use crate::builder::Builder;
use crate::generate::Generator;
use crate::generate::state::evaluation::{Demand, Evaluation};
use crate::generate::value::{Value, has_zero};
use crate::obligation::Blame;
use crate::{Reason, Warrant};

impl Generator<'_> {
    /// Runs `generate` under a demand, and tells whether it forced something that may not return.
    pub(crate) fn under<T>(
        &mut self,
        demand: Demand,
        generate: impl FnOnce(&mut Self) -> T,
    ) -> (T, bool) {
        let outer = std::mem::replace(&mut self.evaluation, Evaluation::new(demand));
        let result = generate(self);
        (result, std::mem::replace(&mut self.evaluation, outer).has_forced())
    }

    /// Checks the body of a lambda, which has the type `result`.
    pub(crate) fn under_lambda(
        &mut self,
        result: &RefinementType,
        generate: impl FnOnce(&mut Self),
    ) {
        match self.evaluation.demand() {
            Demand::Guarded => generate(self),
            Demand::Promised(_, blame) => {
                _ = self.under(Demand::Promised(result.clone(), blame.clone()), generate)
            }
        }
    }

    /// Runs `generate` for code that may never be evaluated. Gives the condition that it returns.
    pub(crate) fn suspended<T>(&mut self, generate: impl FnOnce(&mut Self) -> T) -> (T, Term) {
        let (steps, (result, _)) = self.capture(|this| this.under(Demand::Guarded, generate));
        (result, self.builder.add_suspended(steps))
    }

    /// Runs `generate`, whose facts hold only under the condition.
    pub(crate) fn provided<T>(
        &mut self,
        condition: &Term,
        generate: impl FnOnce(&mut Self) -> T,
    ) -> T {
        if condition.is_true() {
            return generate(self);
        }
        let (steps, result) = self.capture(|this| {
            this.builder.test(condition.clone());
            generate(this)
        });
        self.builder.add_attempt(steps);
        result
    }

    /// Diverging types: evaluates the value. What follows runs only if it returns.
    pub(crate) fn force(&mut self, value: &Value) -> Value {
        if !value.returns.is_true() {
            self.evaluation.note_forced();
            if let Demand::Promised(ty, blame) = self.evaluation.demand().clone() {
                self.excuse(&value.returns, &ty, &blame);
            }
            self.builder.force(value.returns.clone());
        }
        Value { returns: Term::bool(true), ..value.clone() }
    }

    /// Requires that `ty` is inhabited unless `returns` holds. Otherwise `f undefined` would let
    /// the body of `f :: {v:Int | false} -> a` assume `false`.
    fn excuse(&mut self, returns: &Term, ty: &RefinementType, blame: &Blame) {
        if may_be_empty(self.db, self.module, ty) {
            return self.require(returns.clone(), Reason::Unevaluated, blame.location);
        }
        let has_value = inhabitation(self.db, self.module, &mut self.builder, ty);
        if !has_value.is_true() && !ty.is_trivial() {
            self.scope(|this| {
                this.builder
                    .assume(Term::and([returns.negated(), has_value.negated()]), Warrant::Path);
                // A constructor without fields, such as `[]`, shows that the type is inhabited
                // whatever its elements must satisfy. Only the outer refinement is left to prove.
                let constructors = spec::buildable_constructors(this.db, this.module, ty);
                let is_bare =
                    |id: &&ConstructorId| types::constructor_info(this.db, **id).fields.is_empty();
                if let Some(&bare) = constructors.iter().find(is_bare) {
                    let term = spec::construct(this.db, bare, Vec::new(), ty.sort());
                    this.require_conjuncts(&Value::new(term, ty.unrefined_shape()), ty, blame);
                } else if has_zero(this.db, ty) && ty.refinement().has_unknowns() {
                    this.require_conjuncts(
                        &Value::new(Term::number(0, ty.sort().clone()), ty.unrefined_shape()),
                        ty,
                        blame,
                    );
                } else {
                    let arbitrary = this.declare("", &ty.unrefined_shape());
                    this.subtype(&arbitrary, ty, blame);
                }
            });
        }
    }

    /// Inside polymorphic code, its type variables count as having values. But whoever is handed
    /// it may choose an empty type for them, so `undefined` is no `forall a. a`.
    pub(crate) fn excuse_polymorphic(&mut self, code: types::ExprId, ty: &RefinementType) {
        let (db, module) = (self.db, self.module);
        let Shape::Forall { variables, body, .. } = ty.shape() else { return };
        let divergence = crate::divergence::of_expression(db, self.frame.owner, code);
        let result = body.split_function().1.erase();
        // The `s` of `ST s a` only names a thread of state.
        let thread = result.as_data().filter(|(id, _)| hir::KnownType::St.is(db, *id));
        let thread = thread.and_then(|(_, arguments)| arguments.first()?.as_variable());
        let is_yielded = |variable| {
            thread != Some(variable)
                && (spec::variance_in(db, module, body, variable, &|_| false).positive
                    || result.spine().0.as_variable() == Some(variable))
        };
        if divergence == Default::default() || !variables.iter().any(is_yielded) {
            return;
        }
        let location = self.frame.body[code].location;
        if divergence.invents_values {
            self.require(Term::bool(false), Reason::Unevaluated, location);
        } else if may_be_empty(db, module, ty) {
            self.evaluation.note_forced();
            if matches!(self.evaluation.demand(), Demand::Promised(..)) {
                self.require(Term::bool(false), Reason::Unevaluated, location);
            }
        }
    }

    /// T-Sub (subsumption): forces the result of the code being checked, and checks its type.
    pub(crate) fn deliver(&mut self, value: &Value, expected: &RefinementType, blame: &Blame) {
        let mut value = self.force(value);
        if value.is_partial && matches!(self.evaluation.demand(), Demand::Guarded) {
            self.evaluation.note_forced();
            value.is_partial = false;
        }
        self.subtype(&value, expected, blame);
    }

    /// Checks a value that may not return, or whose calls may not, and is handed over unevaluated.
    pub(crate) fn subtype_unevaluated(
        &mut self,
        value: &Value,
        expected: &RefinementType,
        blame: &Blame,
    ) {
        self.scope(|this| {
            let demand =
                Demand::Promised(expected.clone(), Blame::new(blame.location, Reason::Unevaluated));
            let (mut value, _) = this.under(demand, |this| this.force(value));
            if value.is_partial && may_be_empty(this.db, this.module, expected) {
                this.require(Term::bool(false), Reason::Unevaluated, blame.location);
            } else if value.is_partial && !spec::has_value(this.db, this.module, expected).is_true()
            {
                value.ty = value.ty.without_promises(this.db, this.module);
            }
            this.subtype(&Value { is_partial: false, ..value }, expected, blame);
        });
    }

    /// Diverging types: the value that `make` gives, for code that may not return. Unless `ty` is
    /// inhabited, its facts are guarded by a new variable, which `force` assumes.
    pub(crate) fn diverging(
        &mut self,
        ty: &RefinementType,
        make: impl FnOnce(&mut Self) -> Value,
    ) -> Value {
        let has_value = inhabitation(self.db, self.module, &mut self.builder, ty);
        if has_value.is_true() {
            return make(self);
        }
        let is_partial = matches!(ty.shape(), Shape::Function { .. } | Shape::Forall { .. });
        if is_partial && ty.conjuncts().is_empty() {
            return Value { is_partial, ..make(self) };
        }
        let returns = self.builder.declare("", &Sort::bool());
        self.builder.assume(has_value.implies(&returns), Warrant::Naming);
        let value = self.provided(&returns, make);
        Value { returns: Term::and([returns, value.returns.clone()]), is_partial, ..value }
    }

    /// A new variable of type `ty`, for the expression that `check` checks against that type.
    pub(crate) fn declare_checked(
        &mut self,
        name: &str,
        ty: &RefinementType,
        check: impl FnOnce(&mut Self),
    ) -> Value {
        match self.under(Demand::Guarded, check) {
            ((), true) => self.diverging(ty, |this| this.declare(name, ty)),
            ((), false) => self.declare(name, ty),
        }
    }
}

/// Whether even the unrefined type may have no value, as `Void` has none.
pub(crate) fn may_be_empty(db: &dyn Db, module: SourceFile, ty: &RefinementType) -> bool {
    !spec::has_value(db, module, &RefinementType::trivial(db, &ty.erase())).is_true()
}

/// A condition under which the type is inhabited. It also tries each constructor, on any fields.
fn inhabitation(
    db: &dyn Db,
    module: SourceFile,
    builder: &mut Builder,
    ty: &RefinementType,
) -> Term {
    let evident = spec::has_value(db, module, ty);
    let ty = spec::with_checked_invariants(db, module, ty);
    if evident.is_true() || ty.refinement().has_unknowns() {
        return evident;
    }
    let mut conditions = vec![evident];
    conditions.extend(product_has_value(db, module, builder, &ty));
    for constructor in spec::buildable_constructors(db, module, &ty) {
        let types = types::constructor_info(db, constructor).field_types(&ty.erase());
        let declare = |field: &types::Type| builder.declare("", &spec::sort_of(db, field));
        let built =
            spec::construct(db, constructor, types.iter().map(declare).collect(), ty.sort());
        conditions.push(ty.open(&built).refinement());
    }
    Term::or(conditions)
}

/// A condition under which a tuple or a record is inhabited: that each field is.
fn product_has_value(
    db: &dyn Db,
    module: SourceFile,
    builder: &mut Builder,
    ty: &RefinementType,
) -> Option<Term> {
    let Shape::Data { constructor: data, arguments, .. } = ty.shape() else {
        return None;
    };
    let [constructor] = types::data_info(db, *data).constructors[..] else { return None };
    let info = types::constructor_info(db, constructor);
    // Only if every field is a type parameter, so that the recursion is on smaller types.
    let stores_only_parameters = info.variables.len() == arguments.len()
        && !info.refines_result()
        && info.fields.iter().all(|field| field.ty.as_variable().is_some());
    (stores_only_parameters && ty.conjuncts().is_empty()).then_some(())?;
    let opened = spec::open_constructor(db, module, constructor, ty, &|_| None, &mut Clone::clone);
    let fields = opened.ty.split_function().0;
    let is_dependent =
        fields.iter().any(|(binder, _)| fields.iter().any(|(_, field)| field.mentions(binder)));
    (opened.is_exact && !is_dependent && fields.len() == info.fields.len()).then(|| {
        Term::and(
            fields
                .iter()
                .map(|(_, field)| inhabitation(db, module, builder, field))
                .collect::<Vec<_>>(),
        )
    })
}

/// The term for a value that is passed unevaluated. If it does not return, a fresh variable stands
/// for it, since each use may need another inhabitant of its type.
pub(crate) fn handed_over(builder: &mut Builder, value: &Value, sort: &Sort) -> Term {
    let term = value.term.coerce(sort);
    if value.is_total() {
        return term;
    }
    let stand_in = builder.declare("", sort);
    if !value.is_partial {
        builder.assume(value.returns.implies(&stand_in.equals(&term)), Warrant::Naming);
    }
    stand_in
}
