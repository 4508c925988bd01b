//! Bit vectors.

use logic::{BitOperator, Operator, Sort};
use num_bigint::BigInt;

use super::{Encoder, Expression, Operand, Role, application};

impl Encoder<'_> {
    pub(super) fn bits(
        &mut self,
        operator: BitOperator,
        operands: &[Operand],
        sort: &Sort,
    ) -> Option<Expression> {
        // Products and conversions can take the solver any time.
        self.is_undecidable = true;
        match (operator, operands) {
            (BitOperator::FromInteger, [number]) if number.sort().is_integer() => {
                Some(self.bits_of(number, sort.as_bits()?, sort))
            }
            (BitOperator::SumOfBits, [vector]) if vector.sort().as_bits().is_some() => {
                Some(Expression::new(format!("(bv2nat {})", vector.expression.text), &Sort::int()))
            }
            (BitOperator::ToInteger, [vector]) => {
                let count = BigInt::from(1) << vector.sort().as_bits()?;
                let vector = &vector.expression;
                let number = self.number_of(vector);
                let back = self.vector_of(&number, &vector.representation);
                let (number_text, vector) = (&number.text, &vector.text);
                self.facts
                    .push(format!("(and (<= 0 {number_text}) (< {number_text} {count}))").into());
                self.facts.push(format!("(= {} {vector})", back.text).into());
                Some(number)
            }
            _ => {
                let widths = operands.iter().map(|operand| operand.sort().as_bits());
                operator
                    .result(&widths.collect::<Option<Vec<_>>>()?)
                    .filter(|result| result == sort)?;
                let texts = operands.iter().map(|operand| &operand.expression.text);
                Some(Expression::new(application(&operator.spelling()?.into(), texts), sort))
            }
        }
    }

    fn bits_of(&mut self, number: &Operand, width: u32, sort: &Sort) -> Expression {
        let count = BigInt::from(1) << width;
        if let Some(value) = number.term.as_int() {
            let low = (value % &count + &count) % &count;
            return Expression::new(format!("(_ bv{low} {width})"), sort);
        }
        let vector = self.vector_of(&number.expression, sort);
        let (back, number) = (self.number_of(&vector).text, &number.expression.text);
        // With `mod` alone, z3 is much slower on a number that is known to fit.
        let fits = format!("(and (<= 0 {number}) (< {number} {count}))");
        self.facts.push(format!("(= {back} (ite {fits} {number} (mod {number} {count})))").into());
        vector
    }

    /// With its own conversions, z3 takes a minute over `xor (xor x y) y = x` on words. So they are a
    /// pair of functions, of which it is told only that each undoes the other.
    fn vector_of(&mut self, number: &Expression, sort: &Sort) -> Expression {
        let role = Role::Operator(Operator::Bits(BitOperator::FromInteger), Vec::new());
        self.apply_symbol(role, std::slice::from_ref(number), sort)
    }

    fn number_of(&mut self, vector: &Expression) -> Expression {
        let role = Role::Operator(Operator::Bits(BitOperator::ToInteger), Vec::new());
        self.apply_symbol(role, std::slice::from_ref(vector), &Sort::int())
    }
}
