//! The library's primitives. One that is not here cannot be run.

use std::ops::{Add, Div, Mul, Sub};

use hir::{Db, ValueId};
use num_rational::BigRational;
use types::Type;

use crate::stop::{Result, Stop};

pub(crate) const UNSUPPORTED: Stop = Stop::Unrunnable("it uses an operation that only GHC can run");
pub(crate) const EFFECT: Stop =
    Stop::Unrunnable("it has effects that are not modelled, or calls foreign code");

#[derive(Clone, Copy)]
pub(crate) struct Primitive {
    pub(crate) operation: Operation,
    pub(crate) arity: usize,
}

#[derive(Clone, Copy)]
pub(crate) enum Operation {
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
            "charToUpper" | "charToTitle" => {
                (Ascii(|letter| letter.to_ascii_uppercase().into()), 1)
            }
            "charToLower" => (Ascii(|letter| letter.to_ascii_lowercase().into()), 1),
            "charCategory" => (Ascii(category), 1),
            "io" | "address" => return Err(EFFECT),
            _ => return Err(UNSUPPORTED),
        };
        if parameters.len() < arity { Err(UNSUPPORTED) } else { Ok(Primitive { operation, arity }) }
    }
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
