//! A coercion is checked as the code that it stands for, which unwraps and wraps newtypes.

use hir::{ConstructorId, Db, Location};
use spec::{RefinementType, Shape, Variance};
use types::Type;

use crate::Reason;
use crate::calls::Spine;
use crate::generate::Generator;
use crate::generate::call::{Argument, Head};
use crate::generate::value::Value;
use crate::obligation::Blame;

impl Generator<'_> {
    /// The rule for `coerce`, with any number of arguments.
    pub(super) fn coercion(
        &mut self,
        spine: &Spine<'_>,
        head: Head,
        mut arguments: Vec<Argument>,
        location: Location,
    ) -> Value {
        let (body, blame) = (self.frame.body, Blame::new(location, Reason::Coercion));
        let function = self.frame.trivial(&body[spine.function].ty);
        let Shape::Function { parameter: from, result: to, .. } = function.shape() else {
            self.give_up(location, "the type of this coercion is not known");
            return self.declare("", &function);
        };
        let (converted, plain) = match arguments.first() {
            Some(Argument::Value(value, _)) if value.is_total() => {
                let converted = self.convert(&value.clone(), to, &blame);
                arguments.remove(0);
                (converted, to.erase())
            }
            _ => {
                self.scope(|this| {
                    let value = this.declare("", from);
                    this.convert(&value, to, &blame);
                });
                (self.declare("", &function), function.erase())
            }
        };
        self.apply(
            Head::of_value(head.name, converted),
            &plain,
            arguments,
            &Blame::new(location, Reason::Argument(None)),
        )
    }

    /// Code that is handed a `Coercible` dictionary may convert any value, in both directions.
    pub(crate) fn check_coercible(&mut self, left: &Type, right: &Type, location: Location) {
        let [left, right] = [left, right].map(|ty| RefinementType::trivial(self.db, ty));
        for (from, to) in [(&left, &right), (&right, &left)] {
            self.scope(|this| {
                let value = this.declare("", from);
                this.convert(&value, to, &Blame::new(location, Reason::Coercion));
            });
        }
    }

    /// Checks that the value, at another type with the same representation, has the type `to`.
    pub(crate) fn convert(&mut self, value: &Value, to: &RefinementType, blame: &Blame) -> Value {
        self.convert_within(value, to, blame, &mut Vec::new())
    }

    /// `path` holds the conversions that this one is part of.
    fn convert_within(
        &mut self,
        value: &Value,
        to: &RefinementType,
        blame: &Blame,
        path: &mut Vec<(Type, Type)>,
    ) -> Value {
        let (db, module, types) = (self.db, self.module, (value.ty.erase(), to.erase()));
        if types.0 == types.1 {
            self.subtype(value, to, blame);
            return value.clone();
        }
        let is_unrefined_inside =
            |ty: &RefinementType| ty.shape().children().all(RefinementType::is_trivial);
        let has_invariants =
            [&types.0, &types.1].iter().any(|ty| spec::has_invariants(db, module, ty));
        let is_repeated =
            path.contains(&types) && is_unrefined_inside(&value.ty) && is_unrefined_inside(to);
        let converted = match limits::COERCION_DEPTH.check(path.len()) {
            _ if is_repeated
                || (!has_invariants
                    && value.ty.is_trivial()
                    && to.is_trivial()
                    && newtype_constructor(db, &value.ty)
                        .or(newtype_constructor(db, to))
                        .is_none()) =>
            {
                None
            }
            Ok(()) => {
                path.push(types);
                let converted = self.convert_parts(value, to, blame, path);
                path.pop();
                converted
            }
            Err(reached) => {
                self.give_up(blame.location, &reached.to_string());
                None
            }
        };
        let converted =
            converted.unwrap_or_else(|| self.declare("", &to.with_conjuncts(Vec::new())));
        self.require_conjuncts(&converted, to, blame);
        converted
    }

    /// The converted value, if more is known of it than its shape.
    fn convert_parts(
        &mut self,
        value: &Value,
        to: &RefinementType,
        blame: &Blame,
        path: &mut Vec<(Type, Type)>,
    ) -> Option<Value> {
        if let Some(constructor) = newtype_constructor(self.db, &value.ty) {
            let field = self.unfold(value, constructor, &[], &[]).pop()?;
            return Some(self.convert_within(&field, to, blame, path));
        }
        if let Some(constructor) = newtype_constructor(self.db, to) {
            let wrapper = self.constructor_at(constructor, to, &[]);
            let Shape::Function { binder, parameter, result } = wrapper.shape() else {
                return None;
            };
            let field = self.convert_within(value, parameter, blame, path).term;
            let built = spec::construct(self.db, constructor, vec![field.clone()], to.sort());
            let ty = to.with_conjuncts(Vec::new()).meet(&result.substitute_one(binder, &field));
            self.establish_invariants(&built, &ty, blame.location);
            return Some(self.assume(built, &ty));
        }
        match (value.ty.shape(), to.shape()) {
            (
                Shape::Function { binder, parameter, result },
                Shape::Function { binder: their_binder, parameter: given, result: wanted },
            ) => {
                self.scope(|this| {
                    let argument = this.declare(&their_binder.name, given);
                    let converted = this.convert_within(&argument, parameter, blame, path);
                    let result = this.result_of(
                        None,
                        &result.substitute_one(binder, &converted.term.coerce(parameter.sort())),
                    );
                    this.convert_within(
                        &result,
                        &wanted.substitute_one(their_binder, &argument.term),
                        blame,
                        path,
                    );
                });
            }
            (Shape::Data { constructor, .. }, Shape::Data { constructor: same, .. })
                if constructor == same =>
            {
                self.convert_arguments(*constructor, value, to, blame, path);
            }
            // A coercion between variables is checked where its dictionary is made, for any value.
            _ => {
                self.subtype(value, &value.ty.unrefined_shape(), blame);
                let arbitrary = self.declare("", &to.unrefined_shape());
                self.subtype(&arbitrary, &to.with_conjuncts(Vec::new()), blame);
                let has_invariants =
                    |ty: &RefinementType| spec::has_invariants(self.db, self.module, &ty.erase());
                if has_invariants(to) || has_invariants(&value.ty) {
                    self.give_up(blame.location, "this coercion cannot be followed");
                }
            }
        }
        None
    }

    fn convert_arguments(
        &mut self,
        id: hir::TypeId,
        value: &Value,
        to: &RefinementType,
        blame: &Blame,
        path: &mut Vec<(Type, Type)>,
    ) {
        let (db, module) = (self.db, self.module);
        let (Shape::Data { arguments, .. }, Shape::Data { arguments: wanted, predicates, .. }) =
            (value.ty.shape(), to.shape())
        else {
            return;
        };
        let is_rigid = spec::is_rigid(db, module, &value.ty, &|_| false);
        for (position, (from, to)) in arguments.iter().zip(wanted).enumerate() {
            let variance = if is_rigid {
                Variance::INVARIANT
            } else {
                spec::compared_at(db, module, id, position)
            };
            for (_, from, to) in [(variance.positive, from, to), (variance.negative, to, from)]
                .into_iter()
                .filter(|step| step.0)
            {
                self.scope(|this| {
                    let part = this.declare("", from);
                    this.convert_within(&part, to, blame, path);
                });
            }
        }
        // A field's refinement may relate the values of a parameter, as a search tree orders its
        // keys. Coercing the keys to `Down Int` would break that.
        let generic = types::data_info(db, id)
            .constructors
            .iter()
            .flat_map(|&id| &types::constructor_info(db, id).fields);
        let holds_refined = generic
            .map(|field| &field.ty)
            .any(|ty| !ty.free_variables().is_empty() && spec::has_invariants(db, module, ty));
        let has_relations = predicates.iter().any(|predicate| !predicate.body.is_trivial());
        let keeps_demands = value
            .ty
            .without_promises(db, module)
            .shape()
            .children()
            .skip(arguments.len())
            .all(RefinementType::is_trivial);
        if has_relations
            || !keeps_demands
            || holds_refined
            || spec::has_own_invariant(db, module, id)
        {
            self.give_up(
                blame.location,
                &format!("a coercion inside `{}` could break its refinements", id.name(db)),
            );
        }
    }
}

fn newtype_constructor(db: &dyn Db, ty: &RefinementType) -> Option<ConstructorId> {
    let Shape::Data { constructor, arguments, .. } = ty.shape() else { return None };
    let data = types::data_info(db, *constructor);
    data.constructors
        .first()
        .copied()
        .filter(|_| data.is_newtype && arguments.len() == data.parameters.len())
}
