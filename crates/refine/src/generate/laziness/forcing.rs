//! A value lends its facts once it is forced, or when it is known to return.
//!
//! A call that may not return gets a truth variable, which guards its facts. Forcing the value
//! assumes that variable. Without this, `let unused = throw e in 1 `div` 0` would be safe.
//!
//! Parameters and fields are assumed to meet their types, forced or not. So whatever is passed on
//! unevaluated must return, or else be given a type that has a value to stand in for it.

use hir::ConstructorId;
use logic::{Sort, Term};
use spec::{RefinementType, Shape};

use crate::generate::Generator;
use crate::generate::typing::refinements::Value;
use crate::obligation::Blame;
use crate::{Reason, Warrant};

/// Who answers for it if the code that is being checked does not return.
#[derive(Clone, Default)]
pub(crate) enum Demand {
    /// Its users know that it may not, and guard its facts.
    #[default]
    Guarded,
    /// Nobody: they rely on this type in any case.
    Promised(RefinementType, Blame),
}

#[derive(Default)]
pub(crate) struct Evaluation {
    demand: Demand,
    /// Whether something that may not return has been forced under this demand.
    has_forced: bool,
}

impl Generator<'_> {
    /// Runs `generate` under a demand, and tells whether it forced something that may not return.
    pub(crate) fn under<T>(
        &mut self,
        demand: Demand,
        generate: impl FnOnce(&mut Self) -> T,
    ) -> (T, bool) {
        let outer =
            std::mem::replace(&mut self.evaluation, Evaluation { demand, has_forced: false });
        let result = generate(self);
        (result, std::mem::replace(&mut self.evaluation, outer).has_forced)
    }

    /// Checks the body of a lambda, which has the type `result`.
    pub(crate) fn under_lambda(
        &mut self,
        result: &RefinementType,
        generate: impl FnOnce(&mut Self),
    ) {
        match &self.evaluation.demand {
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

    /// Evaluates the value. What follows runs only if it returns.
    pub(crate) fn force(&mut self, value: &Value) -> Value {
        if !value.returns.is_true() {
            self.evaluation.has_forced = true;
            if let Demand::Promised(ty, blame) = self.evaluation.demand.clone() {
                self.excuse(&value.returns, &ty, &blame);
            }
            self.builder.force(value.returns.clone());
        }
        Value { returns: Term::bool(true), ..value.clone() }
    }

    /// Unless `returns` holds, there is no value at all where one of type `ty` is relied on. Then the
    /// type must have some value, or else hold of every one.
    fn excuse(&mut self, returns: &Term, ty: &RefinementType, blame: &Blame) {
        if self.may_be_empty(ty) {
            return self.require(returns.clone(), Reason::Unevaluated, blame.location);
        }
        let has_value = self.has_value(ty);
        if !has_value.is_true() && !ty.is_trivial() {
            self.scope(|this| {
                this.builder
                    .assume(Term::and([returns.negated(), has_value.negated()]), Warrant::Path);
                // A constructor without fields meets whatever is asked of the parts.
                let constructors = spec::buildable_constructors(this.db, this.module, ty);
                let is_bare =
                    |id: &&ConstructorId| types::constructor_info(this.db, **id).fields.is_empty();
                if let Some(&bare) = constructors.iter().find(is_bare) {
                    let term = spec::construct(this.db, bare, Vec::new(), ty.sort());
                    this.require_conjuncts(&Value::new(term, ty.unrefined_shape()), ty, blame);
                } else if crate::generate::typing::instantiate::has_zero(this.db, ty)
                    && ty.refinement().has_unknowns()
                {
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

    /// From a value of a type such as `Void`, anything can be proved, with no refinement at all.
    pub(crate) fn may_be_empty(&self, ty: &RefinementType) -> bool {
        !spec::has_value(self.db, self.module, &RefinementType::trivial(self.db, &ty.erase()))
            .is_true()
    }

    /// A condition under which the type has a value. It also tries each constructor, on any fields.
    fn has_value(&mut self, ty: &RefinementType) -> Term {
        let (db, evident) = (self.db, spec::has_value(self.db, self.module, ty));
        let ty = spec::with_checked_invariants(db, self.module, ty);
        if evident.is_true() || ty.refinement().has_unknowns() {
            return evident;
        }
        let mut conditions = vec![evident];
        conditions.extend(self.product_has_value(&ty));
        for constructor in spec::buildable_constructors(db, self.module, &ty) {
            let types = types::constructor_info(db, constructor).field_types(&ty.erase());
            let declare = |field: &types::Type| self.builder.declare("", &spec::sort_of(db, field));
            let built =
                spec::construct(db, constructor, types.iter().map(declare).collect(), ty.sort());
            conditions.push(ty.open(&built).refinement());
        }
        Term::or(conditions)
    }

    /// The same for a tuple or a record, whose fields may each need the solver.
    fn product_has_value(&mut self, ty: &RefinementType) -> Option<Term> {
        let (db, Shape::Data { constructor: data, arguments, .. }) = (self.db, ty.shape()) else {
            return None;
        };
        let [constructor] = types::data_info(db, *data).constructors[..] else { return None };
        let info = types::constructor_info(db, constructor);
        // Each field is then a smaller type, so the search ends.
        let is_plain = info.variables.len() == arguments.len()
            && !info.refines_result()
            && info.fields.iter().all(|field| field.ty.as_variable().is_some());
        (is_plain && ty.conjuncts().is_empty()).then_some(())?;
        let opened =
            spec::open_constructor(db, self.module, constructor, ty, &|_| None, &mut Clone::clone);
        let fields = opened.ty.split_function().0;
        let is_dependent =
            fields.iter().any(|(binder, _)| fields.iter().any(|(_, field)| field.mentions(binder)));
        (opened.is_exact && !is_dependent && fields.len() == info.fields.len()).then(|| {
            Term::and(fields.iter().map(|(_, field)| self.has_value(field)).collect::<Vec<_>>())
        })
    }

    /// Checks a value that is the result of the code being checked.
    pub(crate) fn deliver(&mut self, value: &Value, expected: &RefinementType, blame: &Blame) {
        let mut value = self.force(value);
        if value.is_partial && matches!(self.evaluation.demand, Demand::Guarded) {
            (self.evaluation.has_forced, value.is_partial) = (true, false);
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
            if value.is_partial && this.may_be_empty(expected) {
                this.require(Term::bool(false), Reason::Unevaluated, blame.location);
            } else if value.is_partial && !spec::has_value(this.db, this.module, expected).is_true()
            {
                value.ty = value.ty.without_promises(this.db, this.module);
            }
            this.subtype(&Value { is_partial: false, ..value }, expected, blame);
        });
    }

    /// The term for a value that has been handed over. One that does not return stands for some value
    /// of the type that it was given, which need not be the same at each use.
    pub(crate) fn handed_over(&mut self, value: &Value, sort: &Sort) -> Term {
        let term = value.term.coerce(sort);
        if value.is_total() {
            return term;
        }
        let stand_in = self.builder.declare("", sort);
        if !value.is_partial {
            self.builder.assume(value.returns.implies(&stand_in.equals(&term)), Warrant::Naming);
        }
        stand_in
    }

    /// The value of type `ty` that `make` gives, for code that may not return.
    pub(crate) fn diverging(
        &mut self,
        ty: &RefinementType,
        make: impl FnOnce(&mut Self) -> Value,
    ) -> Value {
        let has_value = self.has_value(ty);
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
