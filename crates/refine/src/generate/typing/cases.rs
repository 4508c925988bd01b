//! Case analysis on scrutinees: what their types say of the constructors that no pattern names.
//! Later clauses and totality need it, to know for instance that a list of length one is `[x]`.

use hir::{BuiltinType, ConstructorId, Db, SourceFile};
use logic::{Axiom, Definition, Operator, Term};
use spec::{RefinementType, Shape, Status};
use types::{ConstructorPattern, PatternId, PatternKind, Substitution, Type};

use super::apartness::are_apart;
use crate::builder::Builder;
use crate::generate::Generator;
use crate::generate::call::{Argument, Head};
use crate::generate::fresh::fresh_type_variable;
use crate::generate::value::Value;

impl Generator<'_> {
    /// Unfolds the value as deep as the patterns look, each case under its own test.
    pub(super) fn expand_cases(&mut self, value: &Value, patterns: &[PatternId]) {
        let examined: Vec<_> =
            patterns.iter().filter_map(|pattern| examined(self.frame.body, *pattern)).collect();
        let Shape::Data { constructor: data, .. } = value.ty.shape() else { return };
        if examined.is_empty() && !patterns.is_empty() {
            return;
        }
        if !value.returns.is_true() {
            let evaluated = Value { returns: Term::bool(true), ..value.clone() };
            return self.provided(&value.returns, |this| this.expand_cases(&evaluated, patterns));
        }
        for &constructor in &types::data_info(self.db, *data).constructors {
            let naming: Vec<_> = examined
                .iter()
                .copied()
                .filter(|pattern| pattern.constructor == constructor)
                .collect();
            self.expand_case(value, constructor, &naming);
        }
    }

    /// A measure of a parameter may be bounded by the refinements of its fields, matched or not.
    pub(super) fn assume_cases(&mut self, value: &Value) {
        let (db, Shape::Data { constructor: data, .. }) = (self.db, value.ty.shape()) else {
            return;
        };
        let info = types::data_info(db, *data);

        let has_bounded_number = |id: &ConstructorId| {
            let signature = spec::constructor_type(db, self.module, *id);
            let mut fields = signature.ty.split_function().0.into_iter();
            signature.status == Status::Checked
                && fields
                    .any(|(_, field)| field.sort().is_number() && !field.conjuncts().is_empty())
        };
        if info.constructors.iter().any(has_bounded_number) {
            self.open_if_small(value);
        }
    }

    /// A selector looks inside its argument as a pattern does, and so learns as much of the fields.
    pub(super) fn assume_selected(&mut self, head: &Head, arguments: &[Argument]) {
        if let (Some((selector, _)), Some(record)) =
            (&head.global, arguments.first().and_then(Argument::as_total))
            && matches!(selector.kind(self.db), hir::ValueKind::Field(_))
        {
            self.assume_cases(record);
        }
    }

    /// States what each constructor would say of the value, if they are few and plain.
    pub(crate) fn open_if_small(&mut self, value: &Value) {
        let (db, Shape::Data { constructor: data, .. }) = (self.db, value.ty.shape()) else {
            return;
        };
        let constructors = &types::data_info(db, *data).constructors;
        let is_ordinary_constructor = |id: &ConstructorId| {
            let constructor = types::constructor_info(db, *id);
            !constructor.refines_result() && constructor.existentials().is_empty()
        };
        if (2..=limits::effort::OPENED_CONSTRUCTORS).contains(&constructors.len())
            && !data.file(db).is_trusted(db)
            && spec::predicate_parameters(db, self.module, *data).is_empty()
            && constructors.iter().all(is_ordinary_constructor)
        {
            self.expand_cases(&Value::new(value.term.clone(), value.ty.unrefined_shape()), &[]);
        }
    }

    fn expand_case(
        &mut self,
        value: &Value,
        constructor: ConstructorId,
        naming: &[&ConstructorPattern],
    ) {
        let (body, info) = (self.frame.body, types::constructor_info(self.db, constructor));
        let is_built = spec::test(self.db, constructor, &value.term);
        if info.refines_result()
            && are_apart(&[(
                &fresh_result(self.db, &mut self.builder, constructor),
                &value.ty.erase(),
            )])
        {
            return self.builder.assume(is_built.negated(), crate::Warrant::Typing);
        }
        let is_refined = spec::constructor_type(self.db, self.module, constructor).status
            != Status::Absent
            || holds_proofs(self.db, &value.ty);
        let is_fallible = |field: &PatternId| {
            !matches!(body[*field].kind, PatternKind::Wildcard | PatternKind::Bind(_, None))
        };
        let looks_inside = naming.iter().any(|pattern| pattern.fields.iter().any(is_fallible));
        if !(is_refined || looks_inside) || (naming.is_empty() && !info.existentials().is_empty()) {
            return;
        }
        naming.first().into_iter().for_each(|pattern| self.open_existentials(pattern));
        let (steps, ()) = self.capture(|this| {
            this.builder.test(is_built);
            let types = naming.first().map_or(&[][..], |pattern| &pattern.type_arguments);
            for (index, field) in this.unfold(value, constructor, types, &[]).iter().enumerate() {
                let patterns: Vec<_> = naming
                    .iter()
                    .filter_map(|pattern| pattern.fields.get(index).copied())
                    .collect();
                if !patterns.is_empty() {
                    this.expand_cases(field, &patterns);
                }
            }
        });
        self.builder.add_attempt(steps);
    }
}

/// Rules out the pairs of constructors that two scrutinees cannot have at once, as an empty and a
/// longer vector of one length.
pub(super) fn exclude_pairs(db: &dyn Db, builder: &mut Builder, scrutinees: &[Value]) {
    let mut cases = Vec::new();
    for (position, value) in scrutinees.iter().enumerate().filter(|(_, value)| value.is_total()) {
        let Shape::Data { constructor: data, .. } = value.ty.shape() else { continue };
        for &id in &types::data_info(db, *data).constructors {
            if types::constructor_info(db, id).refines_result() {
                cases.push((
                    position,
                    spec::test(db, id, &value.term),
                    fresh_result(db, builder, id),
                    value.ty.erase(),
                ));
            }
        }
    }
    cases.truncate(limits::effort::PAIRED_CONSTRUCTORS);
    for (position, is_built, result, ty) in &cases {
        for (_, is_other_built, other_result, other) in
            cases.iter().filter(|(later, ..)| later > position)
        {
            if are_apart(&[(result, ty), (other_result, other)]) {
                let both = Term::and([is_built.clone(), is_other_built.clone()]);
                builder.assume(both.negated(), crate::Warrant::Typing);
            }
        }
    }
}

/// That the list is empty or not, if its type has a measure of the project's that tells which, such
/// as `notEmpty`. The solver then unfolds that measure and `len` at both, and so relates them.
pub(super) fn list_cases(
    db: &dyn Db,
    module: SourceFile,
    list: &Term,
    ty: &RefinementType,
) -> Option<Term> {
    let Shape::Data { constructor: data, .. } = ty.shape() else { return None };
    (data.builtin(db) == Some(BuiltinType::List) && !module.is_trusted(db)).then_some(())?;
    let is_constant = |equation: &Axiom| {
        [equation.call.clone(), equation.call.negated()].contains(&equation.fact)
            || equation
                .fact
                .as_equality()
                .is_some_and(|(_, value)| value.is_true() || value.is_false())
    };
    let tests_constructor = |fact: &Term| {
        let call = if let Some((Operator::Not, [call])) = fact.as_apply() { call } else { fact };
        matches!(call.as_call(), Some((callee, [subject])) if subject == list
        && spec::function(db, module, &callee.name).is_some_and(|function| {
            matches!(&function.definition, Definition::Measure(equations) if equations.iter().all(is_constant))
        }))
    };
    let constructors = types::data_info(db, *data).constructors.iter();
    (ty.conjuncts().iter().any(|conjunct| tests_constructor(&conjunct.term)))
        .then(|| Term::or(constructors.map(|id| spec::test(db, *id, list))))
}

/// The type that the constructor builds, over variables of its own.
fn fresh_result(db: &dyn Db, builder: &mut Builder, constructor: ConstructorId) -> Type {
    let info = types::constructor_info(db, constructor);
    let fresh: Vec<_> = info
        .variables
        .iter()
        .map(|variable| Type::variable(fresh_type_variable(builder, variable)))
        .collect();
    info.result.substitute(&Substitution::new(&info.variables, &fresh))
}

/// Whether a part of the value stands for a fact, as in `Either {_ | x < y} {_ | x >= y}`.
fn holds_proofs(db: &dyn Db, ty: &RefinementType) -> bool {
    let is_fact = |part: &RefinementType| {
        let fact = part.refinement();
        !fact.is_true() && (part.erase() == types::unit_type(db) || !fact.mentions(part.value()))
    };
    matches!(ty.shape(), Shape::Data { arguments, .. } if arguments.iter().any(is_fact))
}

pub(super) fn examined(body: &types::Body, pattern: PatternId) -> Option<&ConstructorPattern> {
    match &body[pattern].kind {
        PatternKind::Constructor(constructor) => Some(constructor),
        PatternKind::Bind(_, Some(inner)) | PatternKind::Bang(inner) => examined(body, *inner),
        _ => None,
    }
}
