//! The keys of a map that numbers the elements of a list, as `fromList (zip [0 ..] xs)` does.
//!
//! No term is the set of a range. So a call that is given such a map and a number learns whether
//! that number is a key.

use hir::{KnownMeasure, KnownValue};
use logic::{Head as SortHead, Operator, Sort, Term};
use rustc_hash::FxHashMap;

use super::streams::Stream;
use crate::Warrant;
use crate::generate::Generator;
use crate::generate::typing::application::Argument;
use crate::generate::typing::head::Head;
use crate::generate::typing::refinements::{Value, at_most, below, sum};

/// The numbers from `first` on, `count` of them.
#[derive(Clone)]
pub(crate) struct Keys {
    first: Term,
    count: Term,
}

/// The lists of pairs, and the maps, whose keys are exactly a range.
#[derive(Default)]
pub(crate) struct Tables(FxHashMap<Term, Keys>);

impl Generator<'_> {
    fn keys_of(&self, value: &Value) -> Option<&Keys> {
        self.tables.0.get(self.aliases.original(&value.term))
    }

    /// The keys of the call's result, if they are a range.
    pub(crate) fn numbered_keys(&self, head: &Head, arguments: &[Argument]) -> Option<Keys> {
        match (head.known(self.db)?, arguments) {
            (KnownValue::Zip, [numbers, elements]) if self.as_stream(elements).is_none() => {
                let Stream::Counting(first) = self.as_stream(numbers)? else { return None };
                let list = &elements.as_total()?.term;
                Some(Keys { first, count: spec::measure_of(self.db, KnownMeasure::Length, list)? })
            }
            (KnownValue::MapFromList | KnownValue::IntMapFromList, [pairs]) => {
                self.keys_of(pairs.as_total()?).cloned()
            }
            _ => None,
        }
    }

    pub(crate) fn note_keys(&mut self, keys: Keys, table: &Value) {
        self.tables.0.insert(table.term.clone(), keys);
    }

    pub(crate) fn assume_keys(&mut self, arguments: &[Argument]) {
        let values = || arguments.iter().filter_map(Argument::as_total);
        for map in values().filter(|value| *value.term.sort().head() == SortHead::Map) {
            let Some(Keys { first, count }) = self.keys_of(map).cloned() else { continue };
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
