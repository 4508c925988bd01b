//! The logic's operations on strings.

use logic::StringOperator;

use super::Terms;
use crate::heap::value::{Thunk, Value};
use crate::stop::{OPEN, Result};

impl Terms<'_, '_> {
    pub(super) fn string_operation(
        &mut self,
        operator: StringOperator,
        operands: &[Thunk],
    ) -> Result<Value> {
        use StringOperator::*;
        let left = self.interpreter.text(*operands.first().ok_or(OPEN)?)?;
        match (operator, &operands[1..]) {
            (Length, []) => Ok(Value::Int(left.chars().count() as i128)),
            (Slice, &[start, count]) => {
                let (start, count) =
                    (self.interpreter.integer(start)?, self.interpreter.integer(count)?);
                let numbered = left.chars().zip(0..).filter(|_| start >= 0);
                let kept =
                    numbered.filter(|(_, position)| (0..count).contains(&(position - start)));
                self.interpreter.string(&kept.map(|(character, _)| character).collect::<String>())
            }
            (_, &[right]) => {
                let right = self.interpreter.text(right)?;
                let truth = match operator {
                    Append => return self.interpreter.string(&(left + &right)),
                    IsPrefix => right.starts_with(&left),
                    IsSuffix => right.ends_with(&left),
                    Contains => left.contains(&right),
                    Length | Slice => return Err(OPEN),
                };
                Ok(self.interpreter.truth(truth))
            }
            _ => Err(OPEN),
        }
    }
}
