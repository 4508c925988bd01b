//! Which terms are fit to show in a message or a hover, and in what form.

use logic::{Operator, Sort, Symbol, Term, TermKind, float};
use refine::UnitConstraints;
use spec::Notation;

/// Longer text would bury the message.
const LONGEST_TEXT: usize = 160;
const LARGEST_TERM: usize = 48;

/// `None` if it is too long to read, or speaks of something that the user has no name for.
pub(crate) fn small_description(constraints: &UnitConstraints, term: &Term) -> Option<Term> {
    constraints.describe(Some(term).filter(|term| is_small(term))?)
}

/// `None` if it is too long to read.
pub(crate) fn short_text(notation: Notation<'_>, term: &Term) -> Option<String> {
    is_small(term).then(|| notation.term(term)).filter(|text| text.len() <= LONGEST_TEXT)
}

/// Turns `not (x < y)` into `x >= y`, unless a NaN could make both comparisons false.
pub(crate) fn tidy(constraints: &UnitConstraints, term: &Term) -> Term {
    let opposite = |term: &Term| {
        let (Operator::Not, [denied]) = term.as_apply()? else { return None };
        if let Some((Operator::Test(constructor), [list])) = denied.as_apply() {
            let mut others = [("[]", ":"), (":", "[]")].into_iter();
            let (_, other) = others.find(|(tested, _)| constructor.name == *tested)?;
            return Some(list.is_built_by(Symbol::built_in(other)));
        }
        let (relation, [left, right]) = denied.as_apply()? else { return None };
        let opposite = match relation {
            Operator::Equal if !left.sort().is_bool() => Operator::NotEqual,
            Operator::NotEqual => Operator::Equal,
            _ if constraints.system.options.has_nan && *left.sort() == Sort::real() => return None,
            Operator::Less => Operator::GreaterOrEqual,
            Operator::LessOrEqual => Operator::Greater,
            Operator::Greater => Operator::LessOrEqual,
            Operator::GreaterOrEqual => Operator::Less,
            _ => return None,
        };
        Some(left.relate(opposite, right))
    };
    term.rewrite(&mut |part| opposite(&part).unwrap_or(part))
}

/// Whether every value of the sort satisfies it, as every character is at least `'\0'`.
pub(crate) fn is_bound_of_sort(constraints: &UnitConstraints, term: &Term) -> bool {
    if constraints.system.options.has_nan && is_about_machine(term) {
        return true;
    }
    let (least, most) = match term.as_apply() {
        Some(
            (Operator::LessOrEqual, [least, most]) | (Operator::GreaterOrEqual, [most, least]),
        ) => (least, most),
        _ => return false,
    };
    let bounds = least.sort().bounds();
    bounds.is_some_and(|(low, high)| least.as_int() == Some(&low) || most.as_int() == Some(&high))
}

/// Whether it only says that a number is one that the machine can hold.
fn is_about_machine(fact: &Term) -> bool {
    let mut has_nan = false;
    fact.walk(&mut |part| {
        has_nan |= matches!(part.kind(), TermKind::Real(number) if number == float::nan());
        !has_nan
    });
    let is_extreme =
        |end: &Term| end.as_int().is_some_and(|end| end.bits() >= u64::from(i64::BITS - 1));
    has_nan
        || fact.as_well_formed().is_some()
        || matches!(fact.as_apply(), Some((Operator::LessOrEqual, ends)) if ends.iter().any(is_extreme))
}

/// Counts shared parts each time they occur, as printing does.
pub(crate) fn is_small(term: &Term) -> bool {
    let (mut pending, mut size) = (vec![term], 0);
    while let Some(term) = pending.pop().filter(|_| size <= LARGEST_TERM) {
        size += 1;
        pending.extend(term.children());
    }
    size <= LARGEST_TERM
}
