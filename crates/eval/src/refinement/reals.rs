//! The reals of refinements under `--machine-numbers`: exact, with NaN and the infinities as the
//! logic has them.

use std::cmp::Ordering;

use logic::{Operator, Term, TermKind, float};
use num_rational::BigRational;

use super::Terms;
use crate::exact::exact_arithmetic;
use crate::heap::value::{Link, Value};
use crate::stop::{OPEN, Result};

impl Terms<'_, '_> {
    /// `None` for `<`, `<=`, `>` or `>=` with a NaN, which are all false.
    pub(super) fn compare_exactly(
        &mut self,
        [left, right]: [&Term; 2],
        is_equality: bool,
        at: Link,
    ) -> Result<Option<Ordering>> {
        let (left, right) = (self.exactly(left, at)?, self.exactly(right, at)?);
        Ok((is_equality || ![&left, &right].contains(&float::nan())).then(|| left.cmp(&right)))
    }

    fn exactly(&mut self, term: &Term, at: Link) -> Result<BigRational> {
        use Operator::{Add, Divide, Multiply, Subtract};
        self.nested(|this| match (term.kind(), term.children()) {
            (TermKind::Int(number), _) => Ok(number.clone().into()),
            (TermKind::Real(number), _) => Ok(number.clone()),
            (
                TermKind::Apply(operator @ (Add | Subtract | Multiply | Divide), _),
                [left, right],
            ) if !term.sort().is_integer() => {
                exact_arithmetic(operator, this.exactly(left, at)?, this.exactly(right, at)?)
            }
            _ => {
                let value = this.term(term, at)?;
                this.as_rational(value)
            }
        })
    }

    pub(super) fn as_rational(&mut self, value: Value) -> Result<BigRational> {
        match value {
            Value::Int(number) => Ok(BigRational::from_integer(number.into())),
            Value::Double(number) => Ok(float::encode(number)),
            _ => {
                let ratio = self.interpreter.heap.done(value);
                let (above, below) = self.interpreter.unpair(ratio)?;
                let (above, below) =
                    (self.interpreter.integer(above)?, self.interpreter.integer(below)?);
                (below != 0).then(|| BigRational::new(above.into(), below.into())).ok_or(OPEN)
            }
        }
    }
}
