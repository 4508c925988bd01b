//! Builds values and takes them apart: constructors, fields, literals and lists.

use hir::{ConstructorId, KnownValue, ValueId, ValueKind};
use logic::float;
use num_traits::ToPrimitive;
use types::Literal;

use super::Interpreter;
use crate::form::Form;
use crate::heap::value::{Data, Thunk, Value, character};
use crate::native::Native;
use crate::stop::{Crash, OVERFLOW, Result, Stop};
use crate::typing::ids::Types;

impl Interpreter<'_> {
    pub(crate) fn constructor(&mut self, id: ConstructorId, types: Types) -> Result<Value> {
        Ok(if self.typing.is_newtype(id) {
            self.heap.native(Native::Identity)
        } else if id == self.known.nil
            || types::constructor_info(self.program.db, id).fields.is_empty()
        {
            self.heap.data(id, types, &[])
        } else {
            self.heap.native(Native::Constructor(id, types))
        })
    }

    pub(crate) fn construct(
        &mut self,
        id: ConstructorId,
        types: Types,
        fields: &[Thunk],
    ) -> Result<Value> {
        if id != self.known.cons {
            for (field, value) in
                types::constructor_info(self.program.db, id).fields.iter().zip(fields)
            {
                if field.is_strict {
                    self.force(*value)?;
                }
            }
        }
        Ok(self.heap.data(id, types, fields))
    }

    /// The fields of `value`, if this constructor built it.
    pub(crate) fn open(&mut self, id: ConstructorId, value: Thunk) -> Result<Option<Vec<Thunk>>> {
        if self.typing.is_newtype(id) {
            return Ok(Some(vec![value]));
        }
        let data = self.data(value)?;
        Ok((data.constructor == id).then(|| self.heap.fields(data).to_vec()))
    }

    pub(crate) fn field(&mut self, selector: ValueId, record: Thunk) -> Result<Value> {
        let db = self.program.db;
        let ValueKind::Field(parent) = selector.kind(db) else { return Err(Stop::ILL_TYPED) };
        if types::data_info(db, parent).is_newtype {
            return self.force(record);
        }
        let data = self.data(record)?;
        let mut fields = types::constructor_info(db, data.constructor).fields.iter();
        let position = fields.position(|field| field.selector == Some(selector));
        let position = position.ok_or(Stop::Crashed(Crash::MissingField(selector)))?;
        self.force(self.heap.fields(data)[position])
    }

    pub(crate) fn data(&mut self, thunk: Thunk) -> Result<Data> {
        match self.force(thunk)? {
            Value::Data(data) => Ok(data),
            _ => Err(Stop::ILL_TYPED),
        }
    }

    pub(crate) fn integer(&mut self, thunk: Thunk) -> Result<i128> {
        match self.force(thunk)? {
            Value::Int(number) => Ok(number),
            _ => Err(Stop::ILL_TYPED),
        }
    }

    pub(crate) fn list(&mut self, elements: &[Thunk]) -> Result<Value> {
        let mut list = self.heap.data(self.known.nil, Types::NONE, &[]);
        for &element in elements.iter().rev() {
            self.fuel.step()?;
            let rest = self.heap.done(list);
            list = self.heap.data(self.known.cons, Types::NONE, &[element, rest]);
        }
        Ok(list)
    }

    /// The head and tail of a list that is not empty.
    pub(crate) fn uncons(&mut self, list: Thunk) -> Result<Option<(Thunk, Thunk)>> {
        self.fuel.step()?;
        let data = self.data(list)?;
        match *self.heap.fields(data) {
            [head, tail] if data.constructor == self.known.cons => Ok(Some((head, tail))),
            [] if data.constructor == self.known.nil => Ok(None),
            _ => Err(Stop::ILL_TYPED),
        }
    }

    pub(crate) fn elements(&mut self, mut list: Thunk) -> Result<Vec<Thunk>> {
        let mut elements = Vec::new();
        while let Some((head, tail)) = self.uncons(list)? {
            elements.push(head);
            list = tail;
        }
        Ok(elements)
    }

    pub(crate) fn pair(&mut self, first: Thunk, second: Thunk) -> Thunk {
        let pair = self.heap.data(self.known.pair, Types::NONE, &[first, second]);
        self.heap.done(pair)
    }

    pub(crate) fn unpair(&mut self, pair: Thunk) -> Result<(Thunk, Thunk)> {
        let data = self.data(pair)?;
        match *self.heap.fields(data) {
            [first, second] if data.constructor == self.known.pair => Ok((first, second)),
            _ => Err(Stop::ILL_TYPED),
        }
    }

    pub(crate) fn int(&mut self, number: i128) -> Thunk {
        self.heap.done(Value::Int(number))
    }

    pub(crate) fn string(&mut self, text: &str) -> Result<Value> {
        let characters: Vec<_> =
            text.chars().map(|letter| self.int(u32::from(letter).into())).collect();
        self.list(&characters)
    }

    pub(crate) fn text(&mut self, string: Thunk) -> Result<String> {
        let elements = self.elements(string)?.into_iter();
        elements.map(|code| character(self.integer(code)?).ok_or(Stop::ILL_TYPED)).collect()
    }

    fn float_literal(&self, literal: &Literal, ty: Types) -> Option<f64> {
        let format = self.typing.float_format(ty)?;
        match literal {
            Literal::Integer(number) => Some(float::decode(&format.round(&number.clone().into()))),
            Literal::Rational(number) => Some(float::decode(&format.round(number))),
            Literal::Char(_) | Literal::String(_) => None,
        }
    }

    /// `ty` is a list of one type.
    pub(crate) fn literal(&mut self, literal: &Literal, ty: Types) -> Result<Value> {
        if let Some(rounded) = self.float_literal(literal, ty) {
            return Ok(Value::Double(rounded));
        }
        let whole = |number: &num_bigint::BigInt| number.to_i128().ok_or(OVERFLOW);
        let (method, argument) = match (literal, &*self.typing.form_of_only(ty)?) {
            (Literal::Char(letter), _) => return Ok(Value::Int(u32::from(*letter).into())),
            (Literal::Integer(number), Form::Integer(range)) if range.contains(&whole(number)?) => {
                return whole(number).map(Value::Int);
            }
            (Literal::String(text), Form::List(_)) => return self.string(text),
            (Literal::Integer(number), _) => (KnownValue::FromInteger, self.int(whole(number)?)),
            (Literal::Rational(number), _) => {
                let parts = (self.int(whole(number.numer())?), self.int(whole(number.denom())?));
                (KnownValue::FromRational, self.pair(parts.0, parts.1))
            }
            (Literal::String(text), _) => {
                let string = self.string(text)?;
                (KnownValue::FromString, self.heap.done(string))
            }
        };
        self.call_method(method, ty, &[argument])
    }
}
