//! The functions on bit vectors. Their sorts depend on widths, which no scheme can state.
//!
//! An unsigned type such as `Word32` also serves as the vectors of its width.

use hir::{Code, TermKind};
use logic::{BitOperator, BitSignature, Operator, Sort, Term};
use num_bigint::BigInt;

use super::Elaborator;
use super::built_in::CONVERSIONS;
use super::terms::{Operand, Site};
use super::unify::is_unknown;
use crate::failure::{Failure, Result};
use crate::sorts::{bit_width, vector_sort};

#[derive(Clone, Copy)]
pub(super) enum BitFunction {
    FromInteger(u32),
    ToInteger(u32),
    /// With the number of its operands.
    Operator(BitOperator, usize),
    /// `lit "#x0f" (BitVec Size8)`.
    Literal,
    /// `app (_ extract 7 0) x`.
    Indexed,
}

impl BitFunction {
    /// `lit`, `app` and `concat` are common words, so they count only with operands of their forms.
    pub(super) fn named(name: &str, operands: &[Operand<'_>]) -> Option<BitFunction> {
        let first = match operands.first() {
            Some(Operand::Written(term, _)) => Some(&term.kind),
            _ => None,
        };
        match (name, first) {
            ("lit", Some(TermKind::Literal(hir::Literal::String(_)))) => Some(Self::Literal),
            ("app", Some(TermKind::Apply(head, _))) if head.kind == TermKind::Hole => {
                Some(Self::Indexed)
            }
            ("concat", _) if operands.len() == 2 => {
                Some(Self::Operator(BitOperator::Concatenate, 2))
            }
            _ => Self::conversion(name).or_else(|| {
                let (_, operator, signature) =
                    BitOperator::plain().find(|(spelling, ..)| *spelling == name)?;
                Some(Self::Operator(operator, if signature == BitSignature::Unary { 1 } else { 2 }))
            }),
        }
    }

    fn conversion(name: &str) -> Option<BitFunction> {
        let (width, from, _) =
            CONVERSIONS.into_iter().find(|(_, from, to)| [*from, *to].contains(&name))?;
        Some(if name == from { Self::FromInteger(width) } else { Self::ToInteger(width) })
    }

    fn arity(self) -> usize {
        match self {
            Self::FromInteger(_) | Self::ToInteger(_) => 1,
            Self::Operator(_, arity) => arity,
            Self::Literal | Self::Indexed => 2,
        }
    }
}

impl<'db> Elaborator<'db> {
    pub(super) fn bit_function(
        &mut self,
        function: BitFunction,
        name: &str,
        mut operands: Vec<Operand<'db>>,
        site: Site,
    ) -> Result<Term> {
        let (arity, given) = (function.arity(), operands.len());
        if arity != given {
            return Err(self.wrong_arity(site.frame, site.location, name, arity, given));
        }
        let malformed = |this: &Self, form: &str| {
            this.malformed(site.frame, site.location, format!("`{name}` is written as in `{form}`"))
        };
        match function {
            BitFunction::Literal => {
                literal(&operands).ok_or_else(|| malformed(self, "lit \"#x0f\" (BitVec Size8)"))
            }
            BitFunction::Indexed => {
                let operator = indexed(&operands.remove(0))
                    .ok_or_else(|| malformed(self, "app (_ extract 7 0) x"))?;
                self.bit_operation(operator, operands, site)
            }
            BitFunction::Operator(operator, _) => self.bit_operation(operator, operands, site),
            BitFunction::FromInteger(width) => {
                let (number, site) = self.operand(operands.remove(0), site)?;
                let sort = Sort::bits(width).ok_or(Failure::Inherited)?;
                Ok(self.fit(number, &Sort::int(), site)?.to_bits(&sort))
            }
            BitFunction::ToInteger(width) => {
                let (vector, site) = self.operand(operands.remove(0), site)?;
                let sort = Sort::bits(width).ok_or(Failure::Inherited)?;
                let vector = self.vector(vector, Some(&sort), site)?;
                Ok(self.fit(vector, &sort, site)?.to_natural(&Sort::int()))
            }
        }
    }

    fn bit_operation(
        &mut self,
        operator: BitOperator,
        operands: Vec<Operand<'db>>,
        site: Site,
    ) -> Result<Term> {
        let operands = operands.into_iter().map(|operand| self.operand(operand, site));
        let operands = operands.collect::<Result<Vec<_>>>()?;
        let unifier = &self.inference.unifier;
        let sorts: Vec<Sort> =
            operands.iter().map(|(term, _)| unifier.resolve(term.sort())).collect();
        let common = sorts.iter().find_map(vector_sort);
        let common = common.filter(|_| operator != BitOperator::Concatenate);
        let vectors =
            operands.into_iter().map(|(term, site)| self.vector(term, common.as_ref(), site));
        let vectors = vectors.collect::<Result<Vec<_>>>()?;
        let unifier = &self.inference.unifier;
        let widths = vectors.iter().filter_map(|vector| unifier.resolve(vector.sort()).as_bits());
        let widths: Vec<u32> = widths.collect();
        let Some(result) = operator.result(&widths) else {
            let widths: Vec<String> = widths.iter().map(u32::to_string).collect();
            let (name, widths) = (operator.spelling().unwrap_or_default(), widths.join(" and "));
            let message = format!("`{name}` cannot be applied to {widths} bits");
            return Err(self.error(site.frame, site.location, Code::SortMismatch, message));
        };
        let applied = Term::apply(Operator::Bits(operator), vectors, result);
        let word = sorts
            .iter()
            .find(|sort| sort.is_integer() && vector_sort(sort).as_ref() == Some(applied.sort()));
        Ok(word.map_or_else(|| applied.clone(), |word| applied.to_natural(word)))
    }

    /// Converts a `Word8`, say, to a bit vector, if `other` is the sort of vectors of its width.
    pub(super) fn word_as_bits(&self, term: &Term, other: &Sort) -> Term {
        let unifier = &self.inference.unifier;
        let (sort, other) = (unifier.resolve(term.sort()), unifier.resolve(other));
        match vector_sort(&sort) {
            Some(vector) if sort.is_integer() && vector == other => term.to_bits(&vector),
            _ => term.clone(),
        }
    }

    /// The term as a bit vector. A number of no particular type gets the `expected` sort.
    fn vector(&mut self, term: Term, expected: Option<&Sort>, site: Site) -> Result<Term> {
        let unifier = &mut self.inference.unifier;
        let sort = unifier.resolve(term.sort());
        match (vector_sort(&sort), expected) {
            (Some(vector), _) if vector == sort => Ok(term),
            (Some(vector), _) => Ok(term.to_bits(&vector)),
            (None, Some(expected)) if is_unknown(&sort) && term.as_int().is_some() => {
                unifier.unify(&sort, &Sort::int());
                Ok(term.to_bits(expected))
            }
            (None, Some(expected)) if unifier.unify(&sort, expected) => Ok(term),
            _ => {
                let sort = unifier.describe(&sort);
                let message = format!(
                    "`{term}` has type `{sort}`, but a bit vector of a known width is needed here"
                );
                Err(self.error(site.frame, site.location, Code::SortMismatch, message))
            }
        }
    }
}

fn literal(operands: &[Operand<'_>]) -> Option<Term> {
    let [Operand::Written(digits, _), Operand::Written(sort, _)] = operands else { return None };
    let TermKind::Literal(hir::Literal::String(text)) = &digits.kind else { return None };
    let (digits, bits_each) = match text.split_at_checked(2)? {
        ("#x", digits) => (digits, 4),
        ("#b", digits) => (digits, 1),
        _ => return None,
    };
    let TermKind::Apply(head, size) = &sort.kind else { return None };
    let [size] = size.as_slice() else { return None };
    let width = bit_width(&format!("{} {}", written_name(head)?, written_name(size)?))?;
    let fits = u32::try_from(digits.len()).ok()?.checked_mul(bits_each)? == width
        && digits.chars().all(|digit| digit.is_ascii_hexdigit());
    let value = BigInt::parse_bytes(digits.as_bytes(), 1 << bits_each).filter(|_| fits)?;
    Some(Term::int(value).to_bits(&Sort::bits(width)?))
}

fn indexed(operand: &Operand<'_>) -> Option<BitOperator> {
    let Operand::Written(hir::Term { kind: TermKind::Apply(_, parts), .. }, _) = operand else {
        return None;
    };
    let (name, indices) = parts.split_first()?;
    let indices = indices.iter().map(|index| match &index.kind {
        TermKind::Literal(hir::Literal::Integer(value)) => u32::try_from(value).ok(),
        _ => None,
    });
    Some(match (written_name(name)?, indices.collect::<Option<Vec<_>>>()?.as_slice()) {
        ("extract", &[high, low]) => BitOperator::Extract(high, low),
        ("repeat", &[count]) => BitOperator::Repeat(count),
        ("zero_extend", &[count]) => BitOperator::ZeroExtend(count),
        ("sign_extend", &[count]) => BitOperator::SignExtend(count),
        ("rotate_left", &[count]) => BitOperator::RotateLeft(count),
        ("rotate_right", &[count]) => BitOperator::RotateRight(count),
        _ => return None,
    })
}

fn written_name(term: &hir::Term) -> Option<&str> {
    match &term.kind {
        TermKind::Unresolved(name) | TermKind::Global { name, .. } => Some(name),
        _ => None,
    }
}
