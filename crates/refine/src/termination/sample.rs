//! Runs terms on made-up arguments, with each container standing for its size.

use std::hash::BuildHasher;

use logic::{Digest, Operator, Term, TermKind};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Outline;

/// Small numbers meet tests of equality, and large ones get past constants.
const RANGES: [u64; 3] = [4, 12, 300];

/// Values for the variables of one function. They are the same in every run.
pub(super) struct Sample<'a> {
    outline: &'a Outline,
    index: u64,
    values: FxHashMap<Digest, Option<i64>>,
    /// Whether it has divided by zero, which the code is proved not to do.
    pub(super) has_failed: bool,
}

impl<'a> Sample<'a> {
    pub(super) fn new(outline: &'a Outline, index: u64) -> Self {
        Sample { outline, index, values: FxHashMap::default(), has_failed: false }
    }

    /// Becomes the sample with this index, and keeps its memory.
    pub(super) fn restart(&mut self, index: u64) {
        self.values.clear();
        (self.index, self.has_failed) = (index, false);
    }

    /// Whether no number is negative, as a precondition or an inferred invariant often says.
    pub(super) fn is_natural(&self) -> bool {
        self.index.is_multiple_of(2)
    }

    pub(super) fn may_hold(&mut self, condition: &Term) -> bool {
        self.value(condition) != Some(0)
    }

    /// A truth value is 0 or 1. `None` if it depends on code that is not run here.
    pub(super) fn value(&mut self, term: &Term) -> Option<i64> {
        if let Some(value) = self.values.get(&term.digest()) {
            return *value;
        }
        let value = match term.kind() {
            TermKind::Variable(_) => self.outline.knows(term).then(|| self.arbitrary(term)),
            TermKind::Bool(value) => Some(i64::from(*value)),
            TermKind::Int(value) => i64::try_from(value).ok(),
            TermKind::Real(value) => i64::try_from(value.ceil().to_integer()).ok(),
            TermKind::Apply(operator, operands) => self.applied(term, operator, operands),
            _ => None,
        };
        self.values.insert(term.digest(), value);
        value
    }

    fn arbitrary(&self, term: &Term) -> i64 {
        let range = if term.sort().is_bool() { 2 } else { RANGES[(self.index / 2 % 3) as usize] };
        let first = FxBuildHasher.hash_one((term, self.index));
        let random = FxBuildHasher.hash_one(first ^ (first >> 29)) >> 8;
        let is_signed = term.sort().is_number() || term.sort().as_variable().is_some();
        let is_negative = is_signed
            && !self.is_natural()
            && term.sort().bounds().is_none()
            && (random / range).is_multiple_of(2);
        (random % range) as i64 * if is_negative { -1 } else { 1 }
    }

    fn applied(&mut self, term: &Term, operator: &Operator, operands: &[Term]) -> Option<i64> {
        let is_alike = |operand: &&Term| operand.sort() == term.sort();
        match (operator, operands) {
            (Operator::IfThenElse, [condition, then, otherwise]) => match self.value(condition) {
                Some(truth) => self.value(if truth == 0 { otherwise } else { then }),
                None => self.value(then).filter(|value| self.value(otherwise) == Some(*value)),
            },
            (Operator::And | Operator::Or, _) => {
                let decisive = i64::from(*operator == Operator::Or);
                let values: Vec<_> = operands.iter().map(|operand| self.value(operand)).collect();
                match values.contains(&Some(decisive)) {
                    true => Some(decisive),
                    false => (!values.contains(&None)).then_some(1 - decisive),
                }
            }
            (Operator::Not, [operand]) => Some(1 - self.value(operand)?),
            (Operator::Negate, [operand]) => self.value(operand)?.checked_neg(),
            (Operator::Convert | Operator::Coerce, [operand]) => self.value(operand),
            (Operator::Call(_), []) => Some(self.arbitrary(term)),
            (Operator::Call(_), [container])
                if term.sort().is_integer()
                    && !container.sort().is_number()
                    && container.sort().as_variable().is_none() =>
            {
                self.value(container)
            }
            (Operator::Test(constructor), [list]) if constructor.module.is_empty() => {
                Some(i64::from((self.value(list)? > 0) == (constructor.name == ":")))
            }
            (Operator::Select(..), [whole]) if is_alike(&whole) => Some(self.value(whole)? - 1),
            (Operator::Select(..), [whole]) => self.value(whole).map(|_| self.arbitrary(term)),
            (Operator::Construct(_), fields) => {
                let mut parts = fields.iter().filter(is_alike);
                parts.try_fold(i64::from(!fields.is_empty()), |sum, part| {
                    sum.checked_add(self.value(part)?)
                })
            }
            (Operator::SetSingleton, _) => Some(1),
            (Operator::MapInsert, [_, _, map]) => self.value(map)?.checked_add(1),
            (Operator::Call(_) | Operator::Invoke, _) => None,
            (_, [left, right]) if term.sort().is_bool() => {
                // A container is sampled as its size, which does not decide a comparison of two
                // containers.
                let is_number = left.sort().is_number() || left.sort().as_variable().is_some();
                let (left, right) = (self.value(left).filter(|_| is_number)?, self.value(right)?);
                compare(operator, left, right).map(i64::from)
            }
            (_, [left, right]) => {
                // In `i + width c`, an operand that cannot be evaluated is taken to be positive.
                let is_sum = |known: &Term| *operator == Operator::Add && known.as_int().is_none();
                let step = self.arbitrary(term).abs() + 1;
                match (self.value(left), self.value(right)) {
                    (Some(left), Some(right)) => {
                        use Operator::{Div, Divide, Mod, Quot, Rem};
                        self.has_failed |=
                            right == 0 && matches!(operator, Div | Divide | Mod | Quot | Rem);
                        compute(operator, left, right)
                    }
                    (Some(known), None) if is_sum(left) => known.checked_add(step),
                    (None, Some(known)) if is_sum(right) => known.checked_add(step),
                    _ => None,
                }
            }
            _ => None,
        }
    }
}

fn compare(operator: &Operator, left: i64, right: i64) -> Option<bool> {
    Some(match operator {
        Operator::Equal => left == right,
        Operator::NotEqual => left != right,
        Operator::Less => left < right,
        Operator::LessOrEqual => left <= right,
        Operator::Greater => left > right,
        Operator::GreaterOrEqual => left >= right,
        _ => return None,
    })
}

fn compute(operator: &Operator, left: i64, right: i64) -> Option<i64> {
    let floored = || {
        let remainder = left.checked_rem(right)?;
        Some(if remainder != 0 && (remainder < 0) != (right < 0) {
            remainder + right
        } else {
            remainder
        })
    };
    match operator {
        Operator::Add | Operator::SetUnion => left.checked_add(right),
        Operator::Subtract => left.checked_sub(right),
        Operator::Multiply => left.checked_mul(right),
        Operator::Quot | Operator::Divide => left.checked_div(right),
        Operator::Rem => left.checked_rem(right),
        Operator::Div => left.checked_sub(floored()?)?.checked_div(right),
        Operator::Mod => floored(),
        _ => None,
    }
}
