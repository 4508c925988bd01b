//! Arithmetic on the reals of the logic, under `--machine-numbers`.

use logic::{Operator, float};
use num_rational::BigRational;
use num_traits::Zero;

use crate::heap::value::Value;
use crate::stop::{OPEN, Result, Stop};

pub(crate) fn exact_arithmetic(
    operator: &Operator,
    left: BigRational,
    right: BigRational,
) -> Result<BigRational> {
    match operator {
        _ if [&left, &right].contains(&float::nan()) => Ok(float::nan().clone()),
        Operator::Add => Ok(left + right),
        Operator::Subtract => Ok(left - right),
        Operator::Multiply => Ok(left * right),
        Operator::Divide if !right.is_zero() => Ok(left / right),
        _ => Err(OPEN),
    }
}

/// The number as a value, which only a `Double` can be.
pub(crate) fn as_double(number: &BigRational) -> Result<Value> {
    let nearest = float::decode(number);
    match float::encode(nearest) == *number {
        true => Ok(Value::Double(nearest)),
        false => Err(Stop::Unrunnable("its specification has a number that no `Double` holds")),
    }
}
