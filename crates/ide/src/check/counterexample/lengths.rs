//! Finds the lists in a model whose lengths contradict the known facts.
//!
//! The solver unfolds `len` only so far, so it may choose `xs = []` along with `n == len xs` and
//! `n = 2`.

use hir::KnownMeasure;
use logic::{Operator, Term};

/// The lists whose values make one of the facts false.
pub(super) fn refuted(values: &[(Term, Term)], facts: impl Iterator<Item = Term>) -> Vec<Term> {
    let value_of = |term: &Term| Some(&values.iter().find(|(known, _)| known == term)?.1);
    let modelled = values.iter().filter(|(term, _)| measured_list(term).is_some());
    let mut refuted = Vec::new();
    for fact in facts.chain(modelled.map(|(length, value)| length.equals(value))) {
        let mut lists = Vec::new();
        let measured = fact.rewrite(&mut |part| {
            let list = measured_list(&part);
            let Some(length) = list.and_then(value_of).and_then(length) else { return part };
            lists.extend(list.cloned());
            Term::int(length)
        });
        if measured.rewrite(&mut |part| value_of(&part).cloned().unwrap_or(part)).is_false() {
            refuted.extend(lists);
        }
    }
    refuted
}

/// The `xs` of `len xs`.
fn measured_list(term: &Term) -> Option<&Term> {
    let (callee, [list]) = term.as_call()? else { return None };
    (callee.name.name == KnownMeasure::Length.name()).then_some(list)
}

/// `None` unless the term is a list that is written out.
pub(super) fn length(list: &Term) -> Option<i64> {
    match list.as_apply()? {
        (Operator::Construct(name), []) if name.name == "[]" => Some(0),
        (Operator::Construct(name), [_, rest]) if name.name == ":" => Some(1 + length(rest)?),
        _ => None,
    }
}
