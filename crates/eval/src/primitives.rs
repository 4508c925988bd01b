//! The library's primitives. One that is not here cannot be run.

use std::ops::{Add, Div, Mul, Sub};

use hir::{Db, ValueId};
use num_rational::BigRational;
use num_traits::{Float, ToPrimitive};
use types::Type;

use crate::heap::{Thunk, Value};
use crate::machine::{Crash, Machine, Result, Stop};
use crate::values::{OVERFLOW, character};

const UNSUPPORTED: Stop = Stop::Unrunnable("it uses an operation that only GHC can run");
pub(crate) const EFFECT: Stop =
    Stop::Unrunnable("it has effects that are not modelled, or calls foreign code");
const NOT_FINITE: Stop = Stop::Unrunnable("it computes an infinity or a NaN");

#[derive(Clone, Copy)]
pub(crate) struct Primitive {
    operation: Operation,
    pub(crate) arity: usize,
}

#[derive(Clone, Copy)]
enum Operation {
    Identity,
    /// The identity, on the integers from the first up to the second.
    Narrow(i128, i128),
    Seq,
    Error,
    Raise,
    Throw,
    /// Runs an action of `ST`.
    Perform,
    /// Whether two types are the same.
    SameType(bool),
    /// Of a list, at one step for each element. They stand for constant-time access to an array.
    Length,
    ElementAt,
    /// `None` on overflow. The flag says that the result is an `Int`.
    Arithmetic(fn(i128, i128) -> Option<i128>, bool),
    Division(fn(i128, i128) -> Option<i128>, bool),
    IntegerEqual,
    IntegerLess,
    IntegerShow,
    /// With the exact operation that it stands for.
    Real(fn(f64, f64) -> f64, fn(BigRational, BigRational) -> BigRational),
    RealEqual,
    RealLess,
    HasSign,
    FromFraction,
    Decode,
    /// The shortest decimal digits that identify a positive number, and its exponent.
    Digits,
    RoundToFloat,
    Maths,
    /// On ASCII only, since the rest depends on GHC's version of Unicode.
    Ascii(fn(char) -> u32),
}

impl Primitive {
    pub(crate) fn of(db: &dyn Db, value: ValueId, types: &[Type]) -> Result<Primitive> {
        use Operation::*;
        let name = hir::foreign_name(db, value).filter(|_| value.file(db).is_built_in(db));
        let (parameters, result) = types::value_type(db, value).split_forall().2.split_function();
        let result = result.as_data().map_or("", |(id, _)| id.name(db));
        let is_int = result == "Int";
        let (operation, arity) = match name.ok_or(EFFECT)?.trim_matches('"') {
            "identity" if is_int => (Narrow(i64::MIN.into(), i64::MAX.into()), 1),
            "identity" if result == "Natural" => (Narrow(0, i128::MAX), 1),
            "identity" | "charToInt" | "intToChar" => (Identity, 1),
            "seq" => (Seq, 2),
            "error" if hir::KnownValue::Raise.is(db, value) => (Raise, 1),
            "error" => (Error, 1),
            "throw" => (Throw, 1),
            "perform" => (Perform, 1),
            "sameType" => (SameType(types.first() == types.last()), 2),
            "listLength" => (Length, 1),
            "listElement" => (ElementAt, 2),
            "integerAdd" => (Arithmetic(i128::checked_add, is_int), 2),
            "integerSubtract" => (Arithmetic(i128::checked_sub, is_int), 2),
            "integerMultiply" => (Arithmetic(i128::checked_mul, is_int), 2),
            "integerAnd" => (Arithmetic(|left, right| Some(left & right), is_int), 2),
            "integerQuot" => (Division(i128::checked_div, is_int), 2),
            "integerRem" => (Division(i128::checked_rem, is_int), 2),
            "integerEqual" => (IntegerEqual, 2),
            "integerLess" => (IntegerLess, 2),
            "integerShow" => (IntegerShow, 1),
            "doubleAdd" => (Real(Add::add, Add::add), 2),
            "doubleSubtract" => (Real(Sub::sub, Sub::sub), 2),
            "doubleMultiply" => (Real(Mul::mul, Mul::mul), 2),
            "doubleDivide" => (Real(Div::div, Div::div), 2),
            "doubleEqual" => (RealEqual, 2),
            "doubleHasSign" => (HasSign, 1),
            "doubleLess" => (RealLess, 2),
            "doubleFromFraction" => (FromFraction, 2),
            "doubleDecode" => (Decode, 1),
            "doubleDigits" => (Digits, 1),
            "doubleRoundToFloat" => (RoundToFloat, 1),
            "doubleFunction" => (Maths, 2),
            "charToUpper" | "charToTitle" => (Ascii(|it| it.to_ascii_uppercase().into()), 1),
            "charToLower" => (Ascii(|it| it.to_ascii_lowercase().into()), 1),
            "charCategory" => (Ascii(category), 1),
            "io" | "address" => return Err(EFFECT),
            _ => return Err(UNSUPPORTED),
        };
        if parameters.len() < arity { Err(UNSUPPORTED) } else { Ok(Primitive { operation, arity }) }
    }
}

impl Machine<'_> {
    pub(crate) fn primitive(&mut self, primitive: Primitive, arguments: &[Thunk]) -> Result<Value> {
        use Operation::*;
        use Value::{Double, Int};
        let (first, last) = (arguments[0], arguments[arguments.len() - 1]);
        match primitive.operation {
            Error => return Err(Stop::Crashed(Crash::Error(first))),
            Raise => return Err(Stop::Raised(None)),
            Throw => return Err(Stop::Raised(Some(first))),
            Perform => return self.perform(first).and_then(|yielded| self.force(yielded)),
            SameType(is_same) => return Ok(self.truth(is_same)),
            Length => return Ok(Int(self.elements(first)?.len() as i128)),
            ElementAt => return self.element_at(first, last),
            _ => {}
        }
        match (primitive.operation, self.force(first)?, self.force(last)?) {
            (Identity | Seq, _, value) => Ok(value),
            (Narrow(least, most), Int(it), _) => {
                if (least..=most).contains(&it) {
                    Ok(Int(it))
                } else {
                    Err(OVERFLOW)
                }
            }
            (Division(..), _, Int(0)) => Err(Stop::Crashed(Crash::DivisionByZero)),
            (Arithmetic(operate, is_int) | Division(operate, is_int), Int(left), Int(right)) => {
                let fits = |result: &i128| !is_int || i64::try_from(*result).is_ok();
                operate(left, right).filter(fits).map(Int).ok_or(OVERFLOW)
            }
            (IntegerEqual, Int(left), Int(right)) => Ok(self.truth(left == right)),
            (IntegerLess, Int(left), Int(right)) => Ok(self.truth(left < right)),
            (IntegerShow, Int(it), _) => self.string(&it.to_string()),
            // Not every operation of the library keeps the sign of a zero, which this would show.
            (Real(operate, _), _, Double(right))
                if right == 0.0 && operate(1.0, 0.0).is_infinite() =>
            {
                Err(NOT_FINITE)
            }
            (Real(operate, exactly), Double(left), Double(right)) => {
                self.rounded(operate(left, right), || Some(exactly(exact(left)?, exact(right)?)))
            }
            (RealEqual, Double(left), Double(right)) => Ok(self.truth(left == right)),
            (RealLess, Double(left), Double(right)) => Ok(self.truth(left < right)),
            (HasSign, Double(number), _) => Ok(self.truth(number.is_sign_negative())),
            (FromFraction, Int(above), Int(below)) if below != 0 => {
                let fraction = BigRational::new(above.into(), below.into());
                self.rounded(fraction.to_f64().ok_or(NOT_FINITE)?, || Some(fraction))
            }
            (Decode, Double(it), _) if it == 0.0 || it.is_normal() => {
                let (digits, power, sign) = if it == 0.0 { (0, 0, 0) } else { it.integer_decode() };
                let digits = self.int(i128::from(digits) * i128::from(sign));
                let power = self.int(power.into());
                let pair = self.pair(digits, power);
                self.force(pair)
            }
            // From 2^53 on, GHC may give more digits than the fewest: `1e23` is shown with sixteen.
            (Digits, Double(number), _) if number > 0.0 && number < 9e15 => {
                let text = format!("{number:e}").replace('.', "");
                let (digits, power) = text.split_once('e').ok_or(UNSUPPORTED)?;
                let power = self.int(power.parse::<i128>().map_err(|_| UNSUPPORTED)? + 1);
                let digits = self.string(digits)?;
                let digits = self.heap.done(digits);
                let pair = self.pair(digits, power);
                self.force(pair)
            }
            (RoundToFloat, Double(it), _) => self.rounded(f64::from(it as f32), || exact(it)),
            // The other functions round differently from one C library to the next.
            (Maths, _, Double(it)) if self.text(first)? == "sqrt" => {
                let root = it.sqrt();
                self.rounded(root, || exact(root).filter(|root| Some(root * root) == exact(it)))
            }
            (Ascii(convert), Int(code), _) => {
                let ascii = character(code).filter(char::is_ascii).ok_or(UNSUPPORTED)?;
                Ok(Int(convert(ascii).into()))
            }
            _ => Err(UNSUPPORTED),
        }
    }

    fn element_at(&mut self, mut list: Thunk, position: Thunk) -> Result<Value> {
        let mut to_skip = self.integer(position)?;
        while let Some((head, tail)) = self.uncons(list)? {
            if to_skip == 0 {
                return self.force(head);
            }
            (list, to_skip) = (tail, to_skip.saturating_sub(1));
        }
        Err(Stop::Raised(None))
    }

    /// A proof is about real numbers, so a run that tests one must stop where they differ from a
    /// `Double`: `443 * (1 / 443)` is not 1.
    fn rounded(&self, result: f64, real: impl FnOnce() -> Option<BigRational>) -> Result<Value> {
        if self.has_machine_numbers {
            return Ok(Value::Double(result));
        }
        let value = finite(result)?;
        if self.watch.needs_exact_reals && real() != exact(result) {
            return Err(Stop::Unrunnable("its result depends on rounding"));
        }
        Ok(value)
    }
}

fn exact(number: f64) -> Option<BigRational> {
    BigRational::from_float(number)
}

pub(crate) fn finite(number: f64) -> Result<Value> {
    if number.is_finite() { Ok(Value::Double(number)) } else { Err(NOT_FINITE) }
}

/// The position of an ASCII character's `GeneralCategory`.
fn category(character: char) -> u32 {
    match character {
        'A'..='Z' => 0,
        'a'..='z' => 1,
        '0'..='9' => 8,
        '_' => 11,
        '-' => 12,
        '(' | '[' | '{' => 13,
        ')' | ']' | '}' => 14,
        '+' | '<' | '=' | '>' | '|' | '~' => 18,
        '$' => 19,
        '^' | '`' => 20,
        ' ' => 22,
        _ if character.is_ascii_control() => 25,
        _ => 17,
    }
}
