//! Runs the library's primitives.

use num_rational::BigRational;
use num_traits::{Float, ToPrimitive};

use super::Interpreter;
use crate::heap::value::{Thunk, Value, character};
use crate::native::primitive::{Operation, Primitive, UNSUPPORTED};
use crate::stop::{Crash, NOT_FINITE, OVERFLOW, Result, Stop, finite};

impl Interpreter<'_> {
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
            (Narrow(least, most), Int(number), _) => {
                if (least..=most).contains(&number) {
                    Ok(Int(number))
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
            (IntegerShow, Int(number), _) => self.string(&number.to_string()),
            // Dividing by zero would reveal the zero's sign, which the library does not always keep.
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
            (Decode, Double(number), _) if number == 0.0 || number.is_normal() => {
                let (digits, power, sign) =
                    if number == 0.0 { (0, 0, 0) } else { number.integer_decode() };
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
            (RoundToFloat, Double(number), _) => {
                self.rounded(f64::from(number as f32), || exact(number))
            }
            // The other functions round differently from one C library to the next.
            (Maths, _, Double(number)) if self.text(first)? == "sqrt" => {
                let root = number.sqrt();
                self.rounded(root, || exact(root).filter(|root| Some(root * root) == exact(number)))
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
        if self.program.has_machine_numbers {
            return Ok(Value::Double(result));
        }
        let value = finite(result)?;
        if self.watch.plan().needs_exact_reals && real() != exact(result) {
            return Err(Stop::Unrunnable("its result depends on rounding"));
        }
        Ok(value)
    }
}

fn exact(number: f64) -> Option<BigRational> {
    BigRational::from_float(number)
}
