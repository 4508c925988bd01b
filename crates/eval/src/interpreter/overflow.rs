//! Arithmetic on `Int` that a module with `--machine-numbers` writes. It overflows as GHC's does.
//!
//! An operation is run at `Integer`, and its result is then narrowed. The library's own bodies still
//! cannot be run once they overflow, since GHC's need not overflow where they do.

use std::ops::Range;

use hir::{KnownArithmetic, KnownType, Location, ValueId};
use logic::float;
use types::Literal;

use super::Interpreter;
use crate::heap::value::{Thunk, Value};
use crate::native::Native;
use crate::native::arithmetic::{CheckedOperation, Overflow};
use crate::stop::{Crash, Result, Stop};
use crate::typing::ids::Types;

/// The floating-point numbers that round to an `Int`.
const ROUNDABLE: Range<f64> = i64::MIN as f64..-(i64::MIN as f64);

impl Interpreter<'_> {
    /// What a top-level name stands for at one place in the code.
    pub(crate) fn global_at(
        &mut self,
        value: ValueId,
        types: Types,
        location: Location,
    ) -> Result<Value> {
        match self.operation(value, types, location) {
            Some(operation) => Ok(self.heap.native(Native::Checked(operation))),
            None => self.global(value, types),
        }
    }

    fn operation(
        &self,
        value: ValueId,
        types: Types,
        location: Location,
    ) -> Option<CheckedOperation> {
        use KnownArithmetic::*;
        let db = self.program.db;
        (self.program.has_machine_numbers && location.item.file(db).is_source(db)).then_some(())?;
        let known = KnownArithmetic::or_namesake(db, value)?;
        let (class, number) = spec::computed_number(db, value, self.typing.list(types));
        let is_narrowing = known == RealToFrac
            && self.typing.float_format(types).is_some()
            && spec::float_format(db, self.program.module, &number).is_some();
        let is_division = matches!(known, Quot | Div | QuotRem | DivMod);
        if !(is_narrowing || (is_division && least_of(db, &number).is_some())) {
            spec::wrappers_of_int(db, self.program.module, class, &number)?;
        }
        (!matches!(
            known,
            Max | Min | Mod | Rem | Signum | ToEnum | Length | GenericLength | Index | RangeSize
        ))
        .then_some(CheckedOperation { value, known, types, location })
    }

    pub(crate) fn checked(
        &mut self,
        operation: CheckedOperation,
        arguments: &[Thunk],
    ) -> Result<Value> {
        use KnownArithmetic::*;
        let CheckedOperation { value, known, location, .. } = operation;
        let stop = |this: &mut Self, exact| {
            this.watch.note_overflow(Overflow { operation: Some(value), exact }, location)?;
            Err(Stop::Crashed(Crash::Overflow))
        };
        let exact = match (known, arguments) {
            (Quot | Div | QuotRem | DivMod, &[dividend, divisor]) => {
                let least = least_of(self.program.db, &self.typing.first(operation.types)?)
                    .unwrap_or(i64::MIN.into());
                if self.integer(divisor)? == -1 && self.integer(dividend)? == least {
                    return stop(self, Some(-least));
                }
                return self.at_integer(operation, arguments);
            }
            (
                Floor | Ceiling | Truncate | Round | ProperFraction | FromEnum | DoubleToInt
                | FloatToInt,
                &[number],
            ) if matches!(self.force(number)?, Value::Double(real) if !ROUNDABLE.contains(&real)) =>
            {
                return stop(self, None);
            }
            (RealToFrac, &[number]) => return self.converted(operation, number),
            (FromEnum, &[number]) if self.is_of_whole_numbers(operation) => self.force(number)?,
            _ => self.at_integer(operation, arguments)?,
        };
        match exact {
            Value::Int(exact) if i64::try_from(exact).is_err() => {
                // On overflow these throw, or give a result that depends on the version of GHC and
                // on optimisation.
                if matches!(known, Succ | Pred | Gcd | Lcm | FromEnum | UnsafeShiftLeft) {
                    return stop(self, Some(exact));
                }
                self.wrapped_around(Some(value), exact, location)
            }
            _ => Ok(exact),
        }
    }

    /// From one floating-point type to another. What becomes of a NaN depends on optimisation.
    fn converted(&mut self, operation: CheckedOperation, number: Thunk) -> Result<Value> {
        let target = self.typing.list(operation.types).last();
        match (
            target.and_then(|ty| spec::float_format(self.program.db, self.program.module, ty)),
            self.force(number)?,
        ) {
            (Some(format), Value::Double(number)) if number.is_finite() => {
                Ok(Value::Double(float::decode(&format.round(&float::encode(number)))))
            }
            _ => Err(Stop::Unrunnable("it converts an infinity or a NaN")),
        }
    }

    fn is_of_whole_numbers(&self, operation: CheckedOperation) -> bool {
        self.typing
            .list(operation.types)
            .iter()
            .all(|ty| spec::sort_of(self.program.db, ty).is_integer())
    }

    /// Runs the operation at `Integer`, which has the same representation as `Int`.
    fn at_integer(&mut self, operation: CheckedOperation, arguments: &[Thunk]) -> Result<Value> {
        let (db, types) = (self.program.db, self.typing.list(operation.types));
        let (_, number) = spec::computed_number(db, operation.value, types);
        let widened = types.iter().map(|ty| match *ty == number {
            true => types::known_type(db, KnownType::Integer),
            false => ty.clone(),
        });
        let widened = self.typing.number(widened.collect())?;
        let function = self.global(operation.value, widened)?;
        self.apply_all(function, arguments)
    }

    /// The value of a literal that is too large for the `Int` that it is, if it is one.
    pub(crate) fn oversized_literal(
        &mut self,
        literal: &Literal,
        ty: Types,
        location: Location,
    ) -> Option<Result<Value>> {
        let (db, Literal::Integer(number)) = (self.program.db, literal) else { return None };
        (self.program.has_machine_numbers && i64::try_from(number).is_err()).then_some(())?;
        let (class, ty) = (hir::KnownClass::Num.id(db), self.typing.first(ty).ok()?);
        spec::wrappers_of_int(db, self.program.module, class, &ty)?;
        let exact = i128::try_from(number).ok().filter(|_| location.item.file(db).is_source(db))?;
        // In `-9223372036854775808` the literal is too large, but its negation fits.
        if exact == -i128::from(i64::MIN) && self.watch.plan().overflow_site != Some(location) {
            return Some(Ok(Value::Int(exact)));
        }
        Some(self.wrapped_around(None, exact, location))
    }

    fn wrapped_around(
        &mut self,
        operation: Option<ValueId>,
        exact: i128,
        location: Location,
    ) -> Result<Value> {
        self.watch.note_overflow(Overflow { operation, exact: Some(exact) }, location)?;
        match self.watch.plan().checks_all_calls {
            true => Err(Stop::Crashed(Crash::Overflow)),
            false => Ok(Value::Int((exact as i64).into())),
        }
    }
}

/// The `minBound` of a signed type of fixed width.
fn least_of(db: &dyn hir::Db, ty: &types::Type) -> Option<i128> {
    let (least, _) = spec::sort_of(db, ty).bounds()?;
    i128::try_from(least).ok().filter(|least| *least < 0)
}
