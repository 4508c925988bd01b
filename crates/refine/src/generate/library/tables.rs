//! The keys of a map that numbers the elements of a list, as `fromList (zip [0 ..] xs)` does.
//!
//! No term is the set of a range. So a call that is given such a map and a number learns whether
//! that number is a key.

use hir::{Db, KnownMeasure, KnownValue};
use logic::{Head as SortHead, Operator, Sort, Term};

use super::streams::as_stream;
use crate::Warrant;
use crate::generate::Generator;
use crate::generate::call::{Argument, Head};
use crate::generate::numbers::{at_most, below, sum};
use crate::generate::state::knowledge::{Keys, Knowledge, Stream};

impl Generator<'_> {
    pub(crate) fn assume_keys(&mut self, arguments: &[Argument]) {
        let values = || arguments.iter().filter_map(Argument::as_total);
        for map in values().filter(|value| *value.term.sort().head() == SortHead::Map) {
            let Some(Keys { first, count }) = self.knowledge.keys(&map.term).cloned() else {
                continue;
            };
            for key in values().map(|value| &value.term).filter(|key| key.sort() == first.sort()) {
                let operands = vec![key.clone(), map.term.clone()];
                let is_key = Term::apply(Operator::MapMember, operands, Sort::bool());
                let is_in_range =
                    Term::and([at_most(&first, key), below(key, &sum(&first, &count))]);
                self.builder.assume(is_key.equals(&is_in_range), Warrant::Law);
            }
        }
    }
}

/// The keys of the call's result, if they are a range.
pub(crate) fn numbered_keys(
    db: &dyn Db,
    knowledge: &Knowledge,
    head: &Head,
    arguments: &[Argument],
) -> Option<Keys> {
    match (head.known(db)?, arguments) {
        (KnownValue::Zip, [numbers, elements]) if as_stream(knowledge, elements).is_none() => {
            let Stream::Counting(first) = as_stream(knowledge, numbers)? else { return None };
            let list = &elements.as_total()?.term;
            Some(Keys { first, count: spec::measure_of(db, KnownMeasure::Length, list)? })
        }
        (KnownValue::MapFromList | KnownValue::IntMapFromList, [pairs]) => {
            knowledge.keys(&pairs.as_total()?.term).cloned()
        }
        _ => None,
    }
}
