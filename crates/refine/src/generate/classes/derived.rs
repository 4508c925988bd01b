//! The code that the compiler writes for an instance has the obligations that written code would.

use hir::{ClassId, ConstructorId, Db, InstanceId, KnownClass, KnownValue, Location, ValueId};
use logic::Term;
use spec::{RefinementType, Shape, Status};
use types::{InstanceInfo, InstanceOrigin, Predicate, Type};

use crate::Reason;
use crate::generate::Generator;
use crate::generate::call::{Argument, Head, Meaning};
use crate::generate::fresh::{fresh_type_variable, with_fresh_predicates};
use crate::generate::value::Value;
use crate::obligation::Blame;
use crate::parametricity::{invents_extremes, is_covariant, may_feed};

impl Generator<'_> {
    /// Checks the methods of a derived instance: all of them, or one, whose first argument may be known.
    pub(super) fn check_derived(
        &mut self,
        id: InstanceId,
        only: Option<(ValueId, Option<&Term>)>,
        location: Location,
    ) {
        let (db, instance) = (self.db, types::instance_info(self.db, id));
        self.refuse_spliced_instance(id, location);
        let data = instance.head.last().and_then(Type::as_data).filter(|_| !instance.is_trusted);
        let Some((class, (data, _))) = instance.class.zip(data) else { return };
        let blame =
            Blame::new(location, Reason::Derived(class.name(db).clone(), data.name(db).clone()));
        if is_endless(db, id) {
            return self.require(
                Term::bool(false),
                Reason::EndlessInstance(class.name(db).clone()),
                location,
            );
        }
        match &instance.origin {
            InstanceOrigin::Written | InstanceOrigin::AnyClass => {}
            InstanceOrigin::Stock => {
                self.check_stock(instance, class, only.map(|(method, _)| method), &blame)
            }
            InstanceOrigin::Via(via) => {
                for method in &types::class_info(db, class).methods {
                    if only.is_none_or(|(wanted, _)| wanted == method.id) {
                        self.scope(|this| {
                            this.check_via(
                                instance,
                                via,
                                method.id,
                                only.map(|(_, argument)| argument),
                                &blame,
                            )
                        });
                    }
                }
            }
        }
    }

    /// A derived instance may be defined by itself only at some types, through its context, as that of
    /// `Bounded (f (Fix f)) => Bounded (Fix f)` is at a product `f`.
    pub(super) fn check_derived_contexts(
        &mut self,
        dictionaries: &[&spec::Dictionary],
        location: Location,
    ) {
        let (db, module) = (self.db, self.module);
        let mut all = dictionaries.iter();
        if let Some(endless) = all.find(|dictionary| builds_on_itself(db, module, dictionary)) {
            let reason = Reason::EndlessInstance(endless.class.name(db).clone());
            self.require(Term::bool(false), reason, location);
        }
    }

    /// The method is that of the other type, coerced. `call` is set if the code names the method,
    /// with its first argument if that is known.
    fn check_via(
        &mut self,
        instance: &InstanceInfo,
        via: &Type,
        method: ValueId,
        call: Option<Option<&Term>>,
        blame: &Blame,
    ) {
        let (db, module) = (self.db, self.module);
        let variables =
            types::value_type(db, method).split_forall().0.iter().skip(instance.head.len());
        let fresh = variables
            .map(|variable| Type::variable(fresh_type_variable(&mut self.builder, variable)));
        let derived: Vec<Type> = instance.head.iter().cloned().chain(fresh).collect();
        let mut original = derived.clone();
        original[instance.head.len() - 1] = via.clone();
        let signature = spec::signature(db, module, method);
        let is_refined = |ty: &Type| spec::has_invariants(db, module, ty);
        let has_own_signature = crate::calls::instance_method(db, module, method, &original)
            .is_some_and(|(code, _)| {
                !code.file(db).is_trusted(db)
                    && spec::signature(db, module, code).status != Status::Absent
            });
        let plain = |types: &[Type]| {
            types.iter().map(|ty| RefinementType::trivial(db, ty)).collect::<Vec<_>>()
        };
        let head = self.global(method, &original, plain(&original));
        // The library's own calls meet the preconditions of its instances, so only a call in the
        // project's code is checked.
        let demands_more = call.is_some()
            && signature.ty.without_promises(db, module).is_trivial()
            && !head.ty.without_promises(db, module).is_trivial();
        let is_derived_too = call.is_some() && head.ty.is_trivial();
        if let (true, hir::ValueKind::Method(class)) = (is_derived_too, method.kind(db))
            && let Some((inner, _)) =
                types::find_instance(db, module, class, &original[..instance.head.len()])
            && matches!(types::instance_info(db, inner).origin, InstanceOrigin::Via(_))
        {
            self.check_derived(inner, Some((method, call.flatten())), blame.location);
        }
        if !(signature.status == Status::Checked
            || demands_more
            || has_own_signature
            || derived.iter().chain([via]).any(is_refined))
        {
            return;
        }
        let promised = match signature.status {
            Status::Checked => signature.ty.clone(),
            _ => crate::signatures::demands_only(&signature.ty),
        };
        let promised =
            with_fresh_predicates(&mut self.builder, &promised.apply_types(db, &plain(&derived)));
        let mut promised = self.open_predicates(&promised);
        if let (Some(argument), Shape::Function { binder, parameter, result }) =
            (call.flatten(), promised.shape().clone())
        {
            let parameter = parameter
                .strengthen_with(None, |value| value.equals(&argument.coerce(value.sort())));
            promised = promised.with_shape(Shape::Function { binder, parameter, result });
        }
        let ty = self.instantiate_freely(&head.ty, &head.types, blame);
        let value = self.declare("", &ty);
        self.convert(&value, &promised, blame);
    }

    fn check_stock(
        &mut self,
        instance: &InstanceInfo,
        class: ClassId,
        only: Option<ValueId>,
        blame: &Blame,
    ) {
        let (db, module) = (self.db, self.module);
        let Some((ty, (id, given))) = instance.head.last().and_then(|ty| Some((ty, ty.as_data()?)))
        else {
            return;
        };
        let constructors = &types::data_info(db, id).constructors;
        let is_annotated =
            |id: &ConstructorId| spec::constructor_type(db, module, *id).status != Status::Absent;
        if !constructors.iter().any(is_annotated) && !spec::has_own_invariant(db, module, id) {
            return;
        }
        // GHC gives a newtype the `Ord` of its field, with any `max` and `min` that are written there.
        let is_extreme =
            |method| matches!(KnownValue::of(db, method), Some(KnownValue::Max | KnownValue::Min));
        let inherits_extremes = types::data_info(db, id).is_newtype
            && only.is_none_or(is_extreme)
            && invents_extremes(db, module, &[Predicate::Class(class, vec![ty.clone()])]);
        let lacking = types::data_info(db, id).parameters.iter().skip(given.len());
        let lacking: Vec<_> =
            lacking.map(|variable| fresh_type_variable(&mut self.builder, variable)).collect();
        let whole = lacking
            .iter()
            .fold(ty.clone(), |ty, variable| ty.apply(Type::variable(variable.clone())));
        let whole = RefinementType::trivial(db, &whole);
        for &constructor in constructors {
            self.scope(|this| {
                use KnownClass::*;
                let known = KnownClass::of(db, class);
                let is_made_up = !matches!(
                    known,
                    Some(Eq | Ord | Show | Typeable | Foldable | Functor | Traversable)
                );
                if is_made_up || inherits_extremes {
                    let fields =
                        types::constructor_info(db, constructor).field_types(&whole.erase());
                    let fields = fields
                        .iter()
                        .map(|ty| this.declare("", &RefinementType::trivial(db, ty)))
                        .collect();
                    return this.build(constructor, &whole, fields, blame);
                }
                let value = this.declare("", &whole);
                this.builder.test(spec::test(db, constructor, &value.term));
                let mut fields = this.unfold(&value, constructor, &[], &[]);
                for field in &mut fields {
                    let (plain, erased) = (field.ty.unrefined_shape(), field.ty.erase());
                    if lacking.iter().any(|variable| erased.free_variables().contains(variable)) {
                        this.subtype(field, &plain, blame);
                        *field = this.mapped(field, &plain);
                    } else if lacking.is_empty()
                        && !is_covariant(db, module, &plain)
                        && may_feed(db, module, &[Predicate::Class(class, vec![erased])])
                    {
                        this.subtype(field, &plain, blame);
                    }
                }
                if matches!(known, Some(Functor | Traversable)) {
                    this.build(constructor, &whole, fields, blame);
                }
            });
        }
    }

    /// The result of `fmap` on a field: an unknown value of `ty`, with the same length if it is a
    /// list.
    fn mapped(&mut self, field: &Value, ty: &RefinementType) -> Value {
        let (db, mapped) = (self.db, self.declare("", ty));
        if ty
            .erase()
            .as_data()
            .is_some_and(|(id, _)| id.builtin(db) == Some(hir::BuiltinType::List))
        {
            let [before, after] = [field, &mapped]
                .map(|list| spec::size_of(db, self.module, &list.term, &ty.erase()));
            self.builder.assume(
                Term::and(before.zip(after).map(|(before, after)| before.equals(&after))),
                crate::Warrant::Law,
            );
        }
        mapped
    }

    /// Applies a constructor, for a value of type `ty`.
    fn build(
        &mut self,
        constructor: ConstructorId,
        ty: &RefinementType,
        fields: Vec<Value>,
        blame: &Blame,
    ) {
        let function = self.constructor_at(constructor, ty, &[]);
        let arguments =
            fields.into_iter().map(|field| Argument::Value(field, blame.location)).collect();
        let plain = function.erase();
        self.apply(
            Head::new(None, function, Meaning::Constructor(constructor)),
            &plain,
            arguments,
            blame,
        );
    }
}

/// Whether the dictionary is a derived one that makes values from nothing, and its context leads back
/// to it.
fn builds_on_itself(db: &dyn Db, module: hir::SourceFile, dictionary: &spec::Dictionary) -> bool {
    let (class, instance) = (dictionary.class, types::instance_info(db, dictionary.instance));
    let is_derived = !instance.is_trusted
        && matches!(instance.origin, InstanceOrigin::Stock | InstanceOrigin::Via(_));
    if !is_derived || instance.context.is_empty() || !has_constant(db, class) {
        return false;
    }
    let Some((_, arguments)) = types::find_instance(db, module, class, &dictionary.types) else {
        return false;
    };
    let context: Vec<_> =
        instance.context.iter().map(|premise| premise.substitute(&arguments)).collect();
    let reduced = |head: &[Type]| -> Vec<Type> {
        head.iter().map(|ty| types::normalize(db, module, ty)).collect()
    };
    spec::dictionaries(db, module, &context).unwrap_or_default().iter().any(|inner| {
        inner.instance == dictionary.instance && reduced(&inner.types) == reduced(&dictionary.types)
    })
}

/// Whether a method returns a value of the class's type without being given one, as `mempty` does.
fn has_constant(db: &dyn Db, class: ClassId) -> bool {
    let info = types::class_info(db, class);
    let Some(subject) = info.parameters.last() else { return false };
    info.methods.iter().any(|method| {
        let (parameters, result) =
            types::value_type(db, method.id).split_forall().2.split_function();
        result.as_variable() == Some(subject)
            && !parameters.iter().any(|ty| ty.free_variables().contains(subject))
    })
}

/// Whether a derived instance is defined by itself, with nothing that gets smaller: one via a type
/// that is derived via it, or `minBound = Cons minBound minBound`.
#[salsa::tracked(returns(copy))]
fn is_endless(db: &dyn Db, id: InstanceId) -> bool {
    let passes_on = |id: InstanceId| {
        let instance = types::instance_info(db, id);
        let is_bounded = instance.class.is_some_and(|class| KnownClass::Bounded.is(db, class));
        matches!(instance.origin, InstanceOrigin::Via(_))
            || (instance.origin == InstanceOrigin::Stock && is_bounded)
    };
    let (mut reached, mut pending) = (rustc_hash::FxHashSet::default(), vec![id]);
    while let Some(next) = pending.pop() {
        let mut needs =
            if passes_on(next) { types::derived_requirements(db, next) } else { Vec::new() };
        while let Some(need) = needs.pop() {
            let Predicate::Class(class, types) = &need else { continue };
            let Some((instance, arguments)) = types::find_instance(db, id.file(db), *class, types)
            else {
                continue;
            };
            if passes_on(instance)
                && limits::DICTIONARIES.check(reached.len()).is_ok()
                && reached.insert(need.clone())
            {
                if instance == id {
                    return true;
                }
                pending.push(instance);
                needs.extend(
                    types::instance_info(db, instance)
                        .context
                        .iter()
                        .map(|premise| premise.substitute(&arguments)),
                );
            }
        }
    }
    limits::DICTIONARIES.check(reached.len()).is_err()
}
