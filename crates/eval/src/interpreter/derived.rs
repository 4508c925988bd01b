//! Runs the methods of instances that are derived in the stock way.

mod fold;
mod show;

use std::cmp::Ordering;

use hir::{ConstructorId, KnownClass, KnownConstructor, KnownValue, ValueId};
use types::{InstanceOrigin, Type};

use super::Interpreter;
use crate::heap::Cell;
use crate::heap::value::{Data, Thunk, Value};
use crate::native::Native;
use crate::native::derived::{Derived, UNDERIVABLE};
use crate::stop::Result;
use crate::typing::ids::Types;

/// Stands in for the code that GHC would derive.
pub(crate) struct Deriver<'a, 'db> {
    interpreter: &'a mut Interpreter<'db>,
}

impl<'a, 'db> Deriver<'a, 'db> {
    pub(crate) fn new(interpreter: &'a mut Interpreter<'db>) -> Self {
        Deriver { interpreter }
    }
}

impl Deriver<'_, '_> {
    /// Whether this is a derived `succ`, `pred` or `toEnum` that has no constructor to give.
    pub(crate) fn leaves_enumeration(
        &mut self,
        method: ValueId,
        argument: Thunk,
        result: Types,
    ) -> Result<bool> {
        use KnownValue::{Pred, Succ, ToEnum};
        let db = self.interpreter.program.db;
        let Some(known @ (Pred | Succ | ToEnum)) = KnownValue::of(db, method) else {
            return Ok(false);
        };
        let (class, ty) = (KnownClass::Enum.id(db), self.interpreter.typing.first(result)?);
        let instance = self.interpreter.program.instance(class, std::slice::from_ref(&ty));
        let origin = instance.map(|(id, _)| &types::instance_info(db, id).origin);
        let (Some(InstanceOrigin::Stock), Some((id, _))) = (origin, ty.as_data()) else {
            return Ok(false);
        };
        let position = if known == ToEnum {
            self.interpreter.integer(argument)?
        } else {
            let constructor = self.interpreter.data(argument)?.constructor;
            let step = if known == Succ { 1 } else { -1 };
            self.interpreter.program.position(constructor) as i128 + step
        };
        Ok(!(0..types::data_info(db, id).constructors.len() as i128).contains(&position))
    }

    /// `types` are the method's: the type that the instance is for comes first.
    pub(crate) fn derived(
        &mut self,
        method: Derived,
        types: Types,
        arguments: &[Thunk],
    ) -> Result<Value> {
        let ty = self.interpreter.typing.first(types)?;
        let info =
            types::data_info(self.interpreter.program.db, ty.as_data().ok_or(UNDERIVABLE)?.0);
        let constructors = info.constructors.as_slice();
        match (method, arguments, constructors) {
            (Derived::Equal | Derived::Compare, &[left, right], _) => {
                self.compare_derived(method, types, left, right)
            }
            (Derived::FromEnum, &[value], _) => {
                let constructor = self.interpreter.data(value)?.constructor;
                Ok(Value::Int(self.interpreter.program.position(constructor) as i128))
            }
            (Derived::ToEnum, &[number], _) => {
                let position = usize::try_from(self.interpreter.integer(number)?).ok();
                let id =
                    position.and_then(|position| constructors.get(position)).ok_or(UNDERIVABLE)?;
                self.interpreter.constructor(*id, Types::NONE)
            }
            (Derived::EnumFrom, &[first], _) => {
                let first = self.interpreter.data(first)?.constructor;
                let rest = constructors.iter().skip_while(|id| **id != first).map(|&id| {
                    let value = self.interpreter.heap.data(id, Types::NONE, &[]);
                    self.interpreter.heap.done(value)
                });
                let rest: Vec<_> = rest.collect();
                self.interpreter.list(&rest)
            }
            (Derived::Range, &[bounds], _) => {
                let range = self.enumerated_between(constructors, bounds)?;
                let values = range.iter().map(|&id| {
                    let value = self.interpreter.heap.data(id, Types::NONE, &[]);
                    self.interpreter.heap.done(value)
                });
                let values: Vec<_> = values.collect();
                self.interpreter.list(&values)
            }
            (Derived::InRange, &[bounds, value], _) => {
                let range = self.enumerated_between(constructors, bounds)?;
                let is_inside = range.contains(&self.interpreter.data(value)?.constructor);
                Ok(self.interpreter.truth(is_inside))
            }
            (Derived::Fold, &[step, end, value], _) => self.fold_derived(types, step, end, value),
            (Derived::MinBound, _, [id, ..]) => self.bound(KnownValue::MinBound, *id, types),
            (Derived::MaxBound, _, [.., id]) => self.bound(KnownValue::MaxBound, *id, types),
            (Derived::Show, &[context, value, rest], _) => {
                self.show_derived(types, context, value, rest)
            }
            (Derived::Map, &[function, value], _) => self.map_derived(types, function, value),
            _ => Err(UNDERIVABLE),
        }
    }

    /// Only for an enumeration.
    fn enumerated_between<'a>(
        &mut self,
        constructors: &'a [ConstructorId],
        bounds: Thunk,
    ) -> Result<&'a [ConstructorId]> {
        if constructors
            .iter()
            .any(|id| !types::constructor_info(self.interpreter.program.db, *id).fields.is_empty())
        {
            return Err(UNDERIVABLE);
        }
        let (low, high) = self.interpreter.unpair(bounds)?;
        let (low, high) =
            (self.interpreter.data(low)?.constructor, self.interpreter.data(high)?.constructor);
        Ok(constructors
            .get(self.interpreter.program.position(low)..=self.interpreter.program.position(high))
            .unwrap_or_default())
    }

    /// The constructor and fields of a value, even of a newtype.
    fn take_apart(&mut self, ty: &Type, value: Thunk) -> Result<(ConstructorId, Vec<Thunk>)> {
        let info =
            types::data_info(self.interpreter.program.db, ty.as_data().ok_or(UNDERIVABLE)?.0);
        if let (true, &[only]) = (info.is_newtype, info.constructors.as_slice()) {
            return Ok((only, vec![value]));
        }
        let data: Data = self.interpreter.data(value)?;
        Ok((data.constructor, self.interpreter.heap.fields(data).to_vec()))
    }

    fn compare_derived(
        &mut self,
        method: Derived,
        types: Types,
        left: Thunk,
        right: Thunk,
    ) -> Result<Value> {
        let ty = self.interpreter.typing.first(types)?;
        let ((id, lefts), (other, rights)) =
            (self.take_apart(&ty, left)?, self.take_apart(&ty, right)?);
        if id != other {
            return self.answer(
                method,
                self.interpreter
                    .program
                    .position(id)
                    .cmp(&self.interpreter.program.position(other)),
            );
        }
        let same = self.answer(method, Ordering::Equal)?;
        let comparison =
            if method == Derived::Equal { KnownValue::Equal } else { KnownValue::Compare };
        let field_types = self.interpreter.typing.field_types(id, types)?;
        for ((left, right), ty) in lefts.into_iter().zip(rights).zip(field_types.iter()) {
            match (self.interpreter.call_method(comparison, *ty, &[left, right])?, same) {
                (Value::Data(of_field), Value::Data(same))
                    if of_field.constructor == same.constructor => {}
                (answer, _) => return Ok(answer),
            }
        }
        Ok(same)
    }

    fn answer(&mut self, method: Derived, ordering: Ordering) -> Result<Value> {
        let known = match ordering {
            _ if method == Derived::Equal => return Ok(self.interpreter.truth(ordering.is_eq())),
            Ordering::Less => KnownConstructor::Less,
            Ordering::Equal => KnownConstructor::Equal,
            Ordering::Greater => KnownConstructor::Greater,
        };
        let id = known.id(self.interpreter.program.db);
        Ok(self.interpreter.heap.data(id, Types::NONE, &[]))
    }

    fn bound(&mut self, method: KnownValue, id: ConstructorId, types: Types) -> Result<Value> {
        let method = method.id(self.interpreter.program.db);
        let mut fields = Vec::new();
        for &ty in self.interpreter.typing.field_types(id, types)?.iter() {
            let bound = self.interpreter.global(method, ty)?;
            fields.push(self.interpreter.heap.done(bound));
        }
        let constructor = self.interpreter.constructor(id, Types::NONE)?;
        self.interpreter.apply_all(constructor, &fields)
    }

    /// `types` are the functor, and the elements before and after.
    fn map_derived(&mut self, types: Types, function: Thunk, value: Thunk) -> Result<Value> {
        let element = Type::variable(types::TypeVariable::named(""));
        let ty = self.interpreter.typing.first(types)?.apply(element.clone());
        let (id, mut fields) = self.take_apart(&ty, value)?;
        let field_types = types::constructor_info(self.interpreter.program.db, id).field_types(&ty);
        for (field, ty) in fields.iter_mut().zip(&field_types) {
            let mapper = self.mapper(ty, &element, types, function)?;
            *field = self.interpreter.heap.suspend(Cell::Apply(mapper, *field));
        }
        let constructor = self.interpreter.constructor(id, Types::NONE)?;
        self.interpreter.apply_all(constructor, &fields)
    }

    /// The function that maps over the occurrences of `element` in a field of type `ty`.
    fn mapper(&mut self, ty: &Type, element: &Type, types: Types, map: Thunk) -> Result<Thunk> {
        let holds = |ty: &Type| {
            ty.free_variables().iter().any(|variable| Some(variable) == element.as_variable())
        };
        if ty == element {
            return Ok(map);
        }
        if !holds(ty) {
            let identity = self.interpreter.heap.native(Native::Identity);
            return Ok(self.interpreter.heap.done(identity));
        }
        let (container, inner) =
            ty.split_application().filter(|(container, _)| !holds(container)).ok_or(UNDERIVABLE)?;
        let inner_mapper = self.mapper(&inner, element, types, map)?;
        let at = |actual: &Type| {
            let variables = element.free_variables();
            inner.substitute(&types::Substitution::new(&variables, std::slice::from_ref(actual)))
        };
        let elements = self.interpreter.typing.list(types).iter().skip(1).map(at);
        let arguments =
            self.interpreter.typing.number([container].into_iter().chain(elements).collect())?;
        let mapper = self.interpreter.call_method(KnownValue::Fmap, arguments, &[inner_mapper])?;
        Ok(self.interpreter.heap.done(mapper))
    }
}
