//! The methods of instances that are derived in the stock way.

mod fold;
mod show;

use std::cmp::Ordering;

use hir::{ClassId, ConstructorId, Db, KnownClass, KnownConstructor, KnownValue, ValueId};
use types::Type;

use crate::heap::{Cell, Data, Native, Thunk, Value};
use crate::machine::{Machine, Result, Stop};
use crate::typing::Types;

const UNSUPPORTED: Stop = Stop::Unrunnable("it uses a derived instance that only GHC can run");

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Derived {
    Equal,
    Compare,
    FromEnum,
    ToEnum,
    EnumFrom,
    MinBound,
    MaxBound,
    Map,
    Fold,
    Range,
    InRange,
    Show,
}

impl Derived {
    /// `None` if the class's default does what the derived method does.
    pub(crate) fn of(db: &dyn Db, class: ClassId, method: ValueId) -> Result<Option<Derived>> {
        use KnownClass::{Enum, Eq, Foldable, Functor, Ix, Ord, Show};
        Ok(Some(match (KnownClass::of(db, class), KnownValue::of(db, method)) {
            (Some(Ix), _) if method.name(db) == "range" => Derived::Range,
            (Some(Ix), _) if method.name(db) == "inRange" => Derived::InRange,
            (_, Some(KnownValue::Foldr)) => Derived::Fold,
            (_, Some(KnownValue::Equal)) => Derived::Equal,
            (_, Some(KnownValue::Compare)) => Derived::Compare,
            (_, Some(KnownValue::FromEnum)) => Derived::FromEnum,
            (_, Some(KnownValue::ToEnum)) => Derived::ToEnum,
            (_, Some(KnownValue::EnumFrom)) => Derived::EnumFrom,
            (_, Some(KnownValue::EnumFromThen)) => return Err(UNSUPPORTED),
            (_, Some(KnownValue::MinBound)) => Derived::MinBound,
            (_, Some(KnownValue::MaxBound)) => Derived::MaxBound,
            (_, Some(KnownValue::Fmap)) => Derived::Map,
            (_, Some(KnownValue::ShowsPrec)) => Derived::Show,
            (Some(Eq | Ord | Enum | Functor | Foldable | Ix | Show), _) => return Ok(None),
            _ => return Err(UNSUPPORTED),
        }))
    }

    pub(crate) fn arity(self) -> usize {
        match self {
            Derived::MinBound | Derived::MaxBound => 0,
            Derived::FromEnum | Derived::ToEnum | Derived::EnumFrom | Derived::Range => 1,
            Derived::Equal | Derived::Compare | Derived::Map | Derived::InRange => 2,
            Derived::Show | Derived::Fold => 3,
        }
    }
}

impl<'db> Machine<'db> {
    /// `types` are the method's: the type that the instance is for comes first.
    pub(crate) fn derived(
        &mut self,
        method: Derived,
        types: Types,
        arguments: &[Thunk],
    ) -> Result<Value> {
        let ty = self.typing.first(types)?;
        let info = types::data_info(self.db, ty.as_data().ok_or(UNSUPPORTED)?.0);
        let constructors = info.constructors.as_slice();
        match (method, arguments, constructors) {
            (Derived::Equal | Derived::Compare, &[left, right], _) => {
                self.compare_derived(method, types, left, right)
            }
            (Derived::FromEnum, &[value], _) => {
                let constructor = self.data(value)?.constructor;
                Ok(Value::Int(self.position(constructor) as i128))
            }
            (Derived::ToEnum, &[number], _) => {
                let position = usize::try_from(self.integer(number)?).ok();
                let id = position.and_then(|it| constructors.get(it)).ok_or(UNSUPPORTED)?;
                self.constructor(*id, Types::NONE)
            }
            (Derived::EnumFrom, &[first], _) => {
                let first = self.data(first)?.constructor;
                let rest = constructors.iter().skip_while(|id| **id != first).map(|&id| {
                    let value = self.heap.data(id, Types::NONE, &[]);
                    self.heap.done(value)
                });
                let rest: Vec<_> = rest.collect();
                self.list(&rest)
            }
            (Derived::Range, &[bounds], _) => {
                let range = self.enumerated_between(constructors, bounds)?;
                let values = range.iter().map(|&id| {
                    let value = self.heap.data(id, Types::NONE, &[]);
                    self.heap.done(value)
                });
                let values: Vec<_> = values.collect();
                self.list(&values)
            }
            (Derived::InRange, &[bounds, value], _) => {
                let range = self.enumerated_between(constructors, bounds)?;
                let is_inside = range.contains(&self.data(value)?.constructor);
                Ok(self.truth(is_inside))
            }
            (Derived::Fold, &[step, end, value], _) => self.fold_derived(types, step, end, value),
            (Derived::MinBound, _, [id, ..]) => self.bound(KnownValue::MinBound, *id, types),
            (Derived::MaxBound, _, [.., id]) => self.bound(KnownValue::MaxBound, *id, types),
            (Derived::Show, &[context, value, rest], _) => {
                self.show_derived(types, context, value, rest)
            }
            (Derived::Map, &[function, value], _) => self.map_derived(types, function, value),
            _ => Err(UNSUPPORTED),
        }
    }

    /// Only for an enumeration.
    fn enumerated_between<'a>(
        &mut self,
        constructors: &'a [ConstructorId],
        bounds: Thunk,
    ) -> Result<&'a [ConstructorId]> {
        if constructors.iter().any(|id| !types::constructor_info(self.db, *id).fields.is_empty()) {
            return Err(UNSUPPORTED);
        }
        let (low, high) = self.unpair(bounds)?;
        let (low, high) = (self.data(low)?.constructor, self.data(high)?.constructor);
        Ok(constructors.get(self.position(low)..=self.position(high)).unwrap_or_default())
    }

    /// The constructor and fields of a value, even of a newtype.
    fn take_apart(&mut self, ty: &Type, value: Thunk) -> Result<(ConstructorId, Vec<Thunk>)> {
        let info = types::data_info(self.db, ty.as_data().ok_or(UNSUPPORTED)?.0);
        if let (true, &[only]) = (info.is_newtype, info.constructors.as_slice()) {
            return Ok((only, vec![value]));
        }
        let data: Data = self.data(value)?;
        Ok((data.constructor, self.heap.fields(data).to_vec()))
    }

    fn compare_derived(
        &mut self,
        method: Derived,
        types: Types,
        left: Thunk,
        right: Thunk,
    ) -> Result<Value> {
        let ty = self.typing.first(types)?;
        let ((id, lefts), (other, rights)) =
            (self.take_apart(&ty, left)?, self.take_apart(&ty, right)?);
        if id != other {
            return self.answer(method, self.position(id).cmp(&self.position(other)));
        }
        let same = self.answer(method, Ordering::Equal)?;
        let comparison =
            if method == Derived::Equal { KnownValue::Equal } else { KnownValue::Compare };
        let field_types = self.field_types(id, types)?;
        for ((left, right), ty) in lefts.into_iter().zip(rights).zip(field_types.iter()) {
            match (self.call_method(comparison, *ty, &[left, right])?, same) {
                (Value::Data(own), Value::Data(same)) if own.constructor == same.constructor => {}
                (answer, _) => return Ok(answer),
            }
        }
        Ok(same)
    }

    fn answer(&mut self, method: Derived, ordering: Ordering) -> Result<Value> {
        let known = match ordering {
            _ if method == Derived::Equal => return Ok(self.truth(ordering.is_eq())),
            Ordering::Less => KnownConstructor::Less,
            Ordering::Equal => KnownConstructor::Equal,
            Ordering::Greater => KnownConstructor::Greater,
        };
        let id = known.id(self.db);
        Ok(self.heap.data(id, Types::NONE, &[]))
    }

    fn bound(&mut self, method: KnownValue, id: ConstructorId, types: Types) -> Result<Value> {
        let method = method.id(self.db);
        let mut fields = Vec::new();
        for &ty in self.field_types(id, types)?.iter() {
            let bound = self.global(method, ty)?;
            fields.push(self.heap.done(bound));
        }
        let constructor = self.constructor(id, Types::NONE)?;
        self.apply_all(constructor, &fields)
    }

    /// `types` are the functor, and the elements before and after.
    fn map_derived(&mut self, types: Types, function: Thunk, value: Thunk) -> Result<Value> {
        let element = Type::variable(types::TypeVariable::named(""));
        let ty = self.typing.first(types)?.apply(element.clone());
        let (id, mut fields) = self.take_apart(&ty, value)?;
        let field_types = types::constructor_info(self.db, id).field_types(&ty);
        for (field, ty) in fields.iter_mut().zip(&field_types) {
            let mapper = self.mapper(ty, &element, types, function)?;
            *field = self.heap.suspend(Cell::Apply(mapper, *field));
        }
        let constructor = self.constructor(id, Types::NONE)?;
        self.apply_all(constructor, &fields)
    }

    /// The function that maps over the occurrences of `element` in a field of type `ty`.
    fn mapper(&mut self, ty: &Type, element: &Type, types: Types, map: Thunk) -> Result<Thunk> {
        let holds =
            |ty: &Type| ty.free_variables().iter().any(|it| Some(it) == element.as_variable());
        if ty == element {
            return Ok(map);
        }
        if !holds(ty) {
            let identity = self.heap.native(Native::Identity);
            return Ok(self.heap.done(identity));
        }
        let (container, inner) =
            ty.split_application().filter(|(container, _)| !holds(container)).ok_or(UNSUPPORTED)?;
        let inner_mapper = self.mapper(&inner, element, types, map)?;
        let at = |actual: &Type| {
            let variables = element.free_variables();
            inner.substitute(&types::Substitution::new(&variables, std::slice::from_ref(actual)))
        };
        let elements = self.typing.list(types).iter().skip(1).map(at);
        let arguments = self.typing.number([container].into_iter().chain(elements).collect())?;
        let mapper = self.call_method(KnownValue::Fmap, arguments, &[inner_mapper])?;
        Ok(self.heap.done(mapper))
    }
}
