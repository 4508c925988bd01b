//! The operations on bit vectors, with the meanings that SMT-LIB gives them.

use crate::{BitOperator, Head, Operator, Sort, Term};

/// What an operation takes and gives, where all operands have one width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BitSignature {
    Unary,
    Binary,
    Relation,
    /// Two operands, and a result of one bit.
    Flag,
}

/// Annotations and solvers know these by the same names.
#[rustfmt::skip]
const PLAIN: &[(&str, BitSignature)] = {
    use BitSignature::*;
    &[
        ("bvnot", Unary), ("bvneg", Unary),
        ("bvand", Binary), ("bvor", Binary), ("bvxor", Binary),
        ("bvnand", Binary), ("bvnor", Binary), ("bvxnor", Binary),
        ("bvshl", Binary), ("bvlshr", Binary), ("bvashr", Binary),
        ("bvadd", Binary), ("bvsub", Binary), ("bvmul", Binary),
        ("bvudiv", Binary), ("bvurem", Binary),
        ("bvsdiv", Binary), ("bvsrem", Binary), ("bvsmod", Binary),
        ("bvult", Relation), ("bvule", Relation), ("bvugt", Relation), ("bvuge", Relation),
        ("bvslt", Relation), ("bvsle", Relation), ("bvsgt", Relation), ("bvsge", Relation),
        ("bvcomp", Flag),
    ]
};

impl BitOperator {
    /// A wider vector would only stall the solver.
    pub const WIDEST: u32 = 4096;

    /// The operations that take no index and whose operands have one width, each with its name.
    pub fn plain() -> impl Iterator<Item = (&'static str, BitOperator, BitSignature)> {
        let indexed = PLAIN.iter().zip(0..);
        indexed.map(|((name, signature), index)| (*name, BitOperator::Plain(index), *signature))
    }

    /// As SMT-LIB spells it. `None` for a conversion.
    pub fn spelling(self) -> Option<String> {
        Some(match self {
            Self::FromInteger | Self::ToInteger | Self::SumOfBits => return None,
            Self::Plain(index) => PLAIN.get(usize::from(index))?.0.to_owned(),
            Self::Concatenate => "concat".to_owned(),
            Self::Extract(high, low) => format!("(_ extract {high} {low})"),
            Self::Repeat(count) => format!("(_ repeat {count})"),
            Self::ZeroExtend(count) => format!("(_ zero_extend {count})"),
            Self::SignExtend(count) => format!("(_ sign_extend {count})"),
            Self::RotateLeft(count) => format!("(_ rotate_left {count})"),
            Self::RotateRight(count) => format!("(_ rotate_right {count})"),
        })
    }

    /// The sort of the result on operands of these widths. `None` if they do not fit.
    pub fn result(self, widths: &[u32]) -> Option<Sort> {
        use BitSignature::*;
        let width = match (self, widths) {
            (Self::Plain(index), _) => match (PLAIN.get(usize::from(index))?.1, widths) {
                (Unary, [only]) => *only,
                (Binary, [left, right]) if left == right => *left,
                (Flag, [left, right]) if left == right => 1,
                (Relation, [left, right]) if left == right => return Some(Sort::bool()),
                _ => return None,
            },
            (Self::Concatenate, [high, low]) => high.checked_add(*low)?,
            (Self::Extract(high, low), [only]) if high < *only => high.checked_sub(low)? + 1,
            (Self::Repeat(count), [only]) => only.checked_mul(count)?,
            (Self::ZeroExtend(more) | Self::SignExtend(more), [only]) => only.checked_add(more)?,
            (Self::RotateLeft(_) | Self::RotateRight(_), [only]) => *only,
            _ => return None,
        };
        Sort::bits(width)
    }
}

impl Sort {
    /// `None` for a width that is zero, or too great.
    pub fn bits(width: u32) -> Option<Sort> {
        (1..=BitOperator::WIDEST).contains(&width).then(|| Sort::new(Head::Bits(width), Vec::new()))
    }

    pub fn as_bits(&self) -> Option<u32> {
        match self.head() {
            Head::Bits(width) => Some(*width),
            _ => None,
        }
    }
}

impl Term {
    /// The low bits of this integer, as a vector of `sort`.
    pub fn to_bits(&self, sort: &Sort) -> Term {
        match self.as_apply() {
            Some((Operator::Bits(BitOperator::ToInteger), [vector])) if vector.sort() == sort => {
                vector.clone()
            }
            _ => Term::apply(
                Operator::Bits(BitOperator::FromInteger),
                vec![self.clone()],
                sort.clone(),
            ),
        }
    }

    /// If this term is a conversion, the equation that gives its vector's exact value.
    pub fn exact_conversion(&self) -> Option<Term> {
        let vector = match self.as_apply()? {
            (Operator::Bits(BitOperator::FromInteger), _) => self,
            (Operator::Bits(BitOperator::ToInteger), [vector]) => vector,
            _ => return None,
        };
        let sum =
            Term::apply(Operator::Bits(BitOperator::SumOfBits), vec![vector.clone()], Sort::int());
        Some(vector.to_natural(&Sort::int()).equals(&sum))
    }

    /// The natural number that this vector stands for, at an integer sort that has room for it.
    pub fn to_natural(&self, sort: &Sort) -> Term {
        Term::apply(Operator::Bits(BitOperator::ToInteger), vec![self.clone()], sort.clone())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_result_has_a_width_only_if_the_operands_fit() {
        let width = |operator: BitOperator, widths: &[u32]| operator.result(widths)?.as_bits();
        assert_eq!(width(BitOperator::Extract(7, 4), &[8]), Some(4));
        assert_eq!(width(BitOperator::Extract(8, 4), &[8]), None);
        assert_eq!(width(BitOperator::Extract(3, 4), &[8]), None);
        assert_eq!(width(BitOperator::Concatenate, &[8, 16]), Some(24));
        assert_eq!(width(BitOperator::Repeat(0), &[8]), None);
        assert_eq!(width(BitOperator::ZeroExtend(u32::MAX), &[8]), None);
    }
}
