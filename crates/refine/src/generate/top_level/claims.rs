//! Proves what an annotation claims with no code behind it.

use hir::{AnnotationId, ConstructorId, Item, Location, ValueId};
use logic::{Sort, Term};
use spec::{RefinementType, Shape};

use super::measures::{
    assume_of_fields, equations_at, is_open_relation, is_well_founded, open_calls,
    postconditions_at,
};
use crate::claims::{Claim, claim, refines_inside_result};
use crate::generate::Generator;
use crate::generate::value::Value;
use crate::obligation::Blame;
use crate::signatures::demands_only;
use crate::{Reason, Warrant};

impl Generator<'_> {
    pub(super) fn check_claim(&mut self, id: AnnotationId) {
        let (db, location) = (self.db, Item::Annotation(id).name());
        match claim(db, id) {
            Some(Claim::Constructors(constructors)) => {
                for &constructor in constructors {
                    self.scope(|this| this.check_constructor(constructor, location));
                }
            }
            Some(Claim::Measure) => self.check_measure(id, location),
            Some(Claim::Using) => self.check_using(id, location),
            Some(Claim::Import(value)) => self.check_import(*value, location),
            Some(Claim::Relation) => self.check_relation(id, location),
            None => {}
        }
    }

    fn check_import(&mut self, value: ValueId, location: Location) {
        let (db, written) = (self.db, spec::signature(self.db, self.module, value));
        let mut actual = spec::signature(db, value.file(db), value).ty.clone();
        if written.status == spec::Status::Broken {
            return;
        }
        if crate::divergence::divergence(db, value).may_diverge {
            actual = actual.without_promises(db, self.module);
        }
        self.check_signature(
            value,
            &actual,
            &written.ty,
            &Blame::new(location, Reason::Import(value.name(db).clone())),
        );
    }

    fn check_constructor(&mut self, constructor: ConstructorId, location: Location) {
        let (db, name) = (self.db, constructor.name(self.db).clone());
        let (info, written) = (
            types::constructor_info(db, constructor),
            spec::constructor_type(db, self.module, constructor),
        );
        let location = written.location.unwrap_or(location);
        // Refinements inside the result type cannot be proved from the fields. Without fields, they
        // are handled at each match, by `constructor_at`.
        if refines_inside_result(&written.ty) && !info.fields.is_empty() {
            return self
                .give_up(location, "only the outside of a constructor's result can be refined");
        }
        if constructor.file(db) != self.module {
            self.scope(|this| this.check_imported_fields(constructor, location));
        }
        let (_, ty) = self.open_forall(&written.ty, &info.variables);
        let (fields, result) = self.declare_fields(constructor, &ty);
        let built = spec::construct(db, constructor, fields, result.sort());
        let stated = result.open(&built).refinement();
        let mut claimed = Term::and(
            stated
                .conjuncts()
                .iter()
                .filter(|part| !is_open_relation(self.db, self.module, part))
                .cloned(),
        );
        assume_of_fields(self.db, self.module, &mut self.builder, &claimed, &built);
        self.assume_claims_of_fields(constructor, &built, &ty);
        // A measure with no equation for the constructor is defined by this very claim.
        // Only the constructor's own module may do so, or two modules could disagree.
        let is_defined_here = constructor.file(db) == self.module;
        for call in if is_defined_here {
            open_calls(self.db, self.module, &claimed, &built)
        } else {
            Vec::new()
        } {
            let bound = Term::and(
                claimed
                    .conjuncts()
                    .iter()
                    .filter(|part| !matches!(part.kind(), logic::TermKind::Forall(_)))
                    .cloned(),
            );
            claimed = spec::satisfiable(
                &Term::and([bound, postconditions_at(self.db, self.module, &call)]),
                &call,
            );
        }
        let shown =
            result.with_value(&logic::Variable::new("v", crate::obligation::STAND_IN)).refinement();
        self.add_obligation(claimed, Reason::Claim(name), location, Some(shown), None);
    }

    /// Values pass both ways between this module and those that do not see its annotation on an
    /// imported constructor. So it must accept exactly the fields that the original type does.
    fn check_imported_fields(&mut self, constructor: ConstructorId, location: Location) {
        let (db, module) = (self.db, self.module);
        let home = &spec::constructor_type(db, constructor.file(db), constructor).ty;
        let written = &spec::constructor_type(db, module, constructor).ty;
        if demands_only(home) == demands_only(written) {
            return;
        }
        let has_bounds = |ty: &RefinementType| matches!(ty.shape(), Shape::Forall { bounds, .. } if !bounds.is_empty());
        if has_bounds(home) || has_bounds(written) {
            return self
                .give_up(location, "an imported constructor with bounds cannot be restated");
        }
        let variables = &types::constructor_info(db, constructor).variables;
        let (chosen, original) = self.open_forall(home, variables);
        let result = original.split_function().1.with_conjuncts(Vec::new());
        let restated = spec::open_constructor(
            db,
            module,
            constructor,
            &result,
            &|position: usize| chosen.get(position).cloned(),
            &mut |predicate: &logic::Variable| self.builder.fresh_variable(predicate.name.clone()),
        );
        let (original, restated) = (demands_only(&original), demands_only(&restated.ty));
        let blame = Blame::new(location, Reason::Import(constructor.name(db).clone()));
        for (lower, upper) in [(&restated, &original), (&original, &restated)] {
            self.scope(|this| {
                let function = this.declare("", lower);
                this.subtype(&function, upper, &blame);
            });
        }
    }

    /// Any fields that a constructor of type `ty` may be given, and the type of its result.
    fn declare_fields(
        &mut self,
        constructor: ConstructorId,
        ty: &RefinementType,
    ) -> (Vec<Term>, RefinementType) {
        let (mut fields, mut rest) = (Vec::new(), ty.clone());
        for _ in &types::constructor_info(self.db, constructor).fields {
            let Shape::Function { binder, parameter, result } = rest.shape().clone() else { break };
            let field = self.declare(&binder.name, &parameter).term;
            rest = result.substitute_one(&binder, &field);
            fields.push(field);
        }
        if spec::has_hidden_field(self.db, constructor) {
            fields.push(self.builder.declare("", &Sort::int()));
        }
        (fields, rest)
    }

    /// More of the induction hypothesis: a field of the same type meets its constructor's claim.
    /// It is assumed only where the field could as well be a constructor without fields. Otherwise
    /// `Cons :: x:Int -> {r:S | hd r <= x} -> {v:S | x > 0}` would be proved, and be false of
    /// `zeros = Cons 0 zeros`.
    fn assume_claims_of_fields(
        &mut self,
        constructor: ConstructorId,
        built: &Term,
        ty: &RefinementType,
    ) {
        let db = self.db;
        let mut siblings = types::data_info(db, constructor.parent(db)).constructors.iter();
        let last = siblings.find(|id| types::constructor_info(db, **id).fields.is_empty());
        let Some(&last) = last.filter(|_| constructor.file(db) == self.module) else { return };
        let (is_recursive, end) = (
            |field: &&Term| field.sort() == built.sort(),
            spec::construct(db, last, Vec::new(), built.sort()),
        );
        let (mut rest, mut can_end) = (ty.clone(), Vec::new());
        for field in built.children() {
            let Shape::Function { binder, parameter, result } = rest.shape().clone() else { break };
            let field = if is_recursive(&field) { &end } else { field };
            can_end.push(parameter.open(field).refinement());
            rest = result.substitute_one(&binder, field);
        }
        let plain = self.frame.trivial(&rest.erase());
        self.provided(&Term::and(can_end), |this| {
            for field in built.children().iter().filter(is_recursive) {
                this.open_if_small(&Value::new(field.clone(), plain.clone()));
            }
        });
    }

    /// By induction, the equations define a function within the measure's range.
    fn check_measure(&mut self, id: AnnotationId, location: Location) {
        let db = self.db;
        let Some(measure) = spec::measure_statements(db, id) else { return };
        let Some((_, parameter)) = measure.ty.split_function().0.first().copied() else { return };
        for equation in &measure.equations {
            if !is_well_founded(self.db, self.module, &equation.call, &equation.fact) {
                return self.require(
                    Term::bool(false),
                    Reason::NothingDecreases(id.name(db).clone()),
                    location,
                );
            }
        }
        let Shape::Data { constructor: data, .. } = parameter.shape() else {
            return self.give_up(location, "the equations of a measure need a data type");
        };
        for &constructor in &types::data_info(db, *data).constructors {
            self.scope(|this| {
                let ty = this.constructor_at(constructor, parameter, &[]);
                let (fields, result) = this.declare_fields(constructor, &ty);
                let built = spec::construct(db, constructor, fields, result.sort());
                let mut at_result = logic::SortSubstitution::default();
                parameter.sort().matches(result.sort(), &mut at_result);
                let Some(call) = logic::Substitution::of_sorts(at_result)
                    .apply(&measure.function)
                    .invoke(&built)
                else {
                    return;
                };
                let (equation, range) = (
                    Term::and(equations_at(this.db, this.module, &call)),
                    postconditions_at(this.db, this.module, &call),
                );
                assume_of_fields(this.db, this.module, &mut this.builder, &equation, &built);
                let shown = measure.ty.split_function().1;
                let shown = shown
                    .with_value(&logic::Variable::new("v", crate::obligation::STAND_IN))
                    .refinement();
                // The claim of an imported constructor may have defined the measure already.
                let stated = result.open(&built).refinement();
                let defining = stated.conjuncts().iter().filter(|part| {
                    let mut has_call = false;
                    part.walk(&mut |inner| {
                        has_call |= *inner == call;
                        !has_call
                    });
                    has_call && constructor.file(db) != id.file(db)
                });
                let defined = Term::and(defining.cloned());
                let goal = spec::satisfiable(&Term::and([equation, range, defined]), &call);
                this.add_obligation(
                    goal,
                    Reason::Claim(id.name(db).clone()),
                    location,
                    Some(shown).filter(|shown| !shown.is_true()),
                    None,
                );
            });
        }
    }

    /// By induction, every value meets the invariant, whoever builds it.
    fn check_using(&mut self, id: AnnotationId, location: Location) {
        let db = self.db;
        let Some(invariant) = spec::written_invariant(db, id) else { return };
        let (ty, plain) = (&invariant.ty, invariant.ty.unrefined_shape());
        let Shape::Data { constructor: data, .. } = ty.shape() else { return };
        let blame = Blame::new(location, Reason::Import(data.name(db).clone()));
        let constructors = &types::data_info(db, *data).constructors;
        if constructors.is_empty() {
            let arbitrary = Value::new(self.builder.declare("", ty.sort()), plain.clone());
            self.subtype(&arbitrary, ty, &blame);
        }
        for &constructor in constructors {
            self.scope(|this| {
                let function = this.constructor_at(constructor, &plain, &[]);
                let (fields, result) = this.declare_fields(constructor, &function);
                let built = spec::construct(db, constructor, fields, ty.sort());
                this.builder
                    .assume(result.open(&built).refinement(), Warrant::Constructor(constructor));
                this.subtype(&Value::new(built, plain.clone()), ty, &blame);
            });
        }
    }
}
