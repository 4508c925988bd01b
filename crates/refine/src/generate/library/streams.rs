//! Lists that are known to have no end, such as `[0 ..]` and `repeat x`.
//!
//! The logic has finite lists only, so an endless one is taken to be very long. A function that stops
//! at a known point, as `zip` and `take` do, is given just the prefix that it looks at.

use hir::{ConstructorId, Db, KnownMeasure, KnownType, KnownValue};
use logic::Term;

use crate::Warrant;
use crate::generate::Generator;
use crate::generate::call::{Argument, Head, Meaning};
use crate::generate::facts::learning::of_each;
use crate::generate::numbers::{at_most, below, sum};
use crate::generate::state::knowledge::{Knowledge, Stream};
use crate::generate::state::machine::Machine;
use crate::generate::value::Value;

impl Generator<'_> {
    pub(crate) fn assume_stream(&mut self, stream: Stream, list: &Value) {
        // The length of a derived stream follows from the signature of the call.
        let length = spec::measure_of(self.db, KnownMeasure::Length, &list.term)
            .filter(|_| !matches!(stream, Stream::Derived));
        self.builder.assume(
            Term::and(length.map(|length| below(&Term::int(u32::MAX), &length))),
            Warrant::Law,
        );
        self.knowledge.add_stream(&list.term, stream);
    }

    /// Replaces each endless argument by the prefix that the call looks at, where that is known.
    pub(crate) fn cut_streams(&mut self, head: &Head, arguments: &mut [Argument]) -> Option<()> {
        use KnownValue::*;
        let db = self.db;
        let known = head.known(db).filter(|_| self.knowledge.has_streams())?;
        let (count, lists) = match (known, arguments) {
            (Take, [count, lists @ ..]) => (count.as_total()?.term.clone(), lists),
            (Index, [list, index]) => {
                (sum(&index.as_total()?.term, &Term::int(1)), std::slice::from_mut(list))
            }
            (Zip | Zip3, lists)
            | (ZipWith | ZipWith3 | ZipWithM | ZipWithMForEffects, [_, lists @ ..]) => {
                // In the reader monad `zipWithM` takes a further argument, which may be a list that
                // is not zipped.
                let zipped = lists.len().min(if matches!(known, Zip3 | ZipWith3) { 3 } else { 2 });
                let lists = &mut lists[..zipped];
                let finite = lists
                    .iter()
                    .find(|list| as_stream(&self.knowledge, list).is_none())?
                    .as_total()?;
                (spec::measure_of(db, KnownMeasure::Length, &finite.term)?, lists)
            }
            _ => return None,
        };
        let count = Term::if_then_else(at_most(&Term::int(0), &count), count, Term::int(0));
        for list in lists {
            let (Some(stream), Argument::Value(value, _)) =
                (as_stream(&self.knowledge, list), list)
            else {
                continue;
            };
            let mut ty = value.ty.with_conjuncts(Vec::new());
            if let Stream::Counting(low) = stream {
                ty = ty.meet(&of_each(db, self.module, &ty, |element| {
                    below(element, &sum(&low, &count))
                }));
            }
            *value = self.declare("", &ty);
            let length = spec::measure_of(db, KnownMeasure::Length, &value.term)?;
            self.builder.assume(length.equals(&count), Warrant::Law);
        }
        Some(())
    }
}

pub(super) fn as_stream(knowledge: &Knowledge, argument: &Argument) -> Option<Stream> {
    knowledge.stream(&argument.as_total()?.term).cloned()
}

/// Whether the call yields an endless list. `keeps_length` is set for a comprehension with no filter.
pub(crate) fn stream_of_result(
    db: &dyn Db,
    knowledge: &Knowledge,
    machine: &Machine,
    head: &Head,
    arguments: &[Argument],
    keeps_length: bool,
) -> Option<Stream> {
    use KnownValue::*;
    if let (Meaning::Constructor(constructor), [_, rest]) = (&head.meaning, arguments) {
        return as_stream(knowledge, rest)
            .filter(|_| *constructor == ConstructorId::cons(db))
            .map(|_| Stream::Derived);
    }
    let number = || KnownType::of(db, head.global.as_ref()?.1.first()?.as_data()?.0);
    let is_whole = || matches!(number(), Some(KnownType::Int | KnownType::Integer));
    let is_endless = |list| as_stream(knowledge, list).is_some();
    // On the machine, a range of `Int` ends at `maxBound`, which must be out of reach.
    let is_small = |start: &Argument| {
        let constant = start.as_total().and_then(|start| start.term.as_int());
        constant.is_some_and(|constant| i16::try_from(constant).is_ok())
    };
    let may_end =
        || machine.is_on() && number() == Some(KnownType::Int) && !arguments.iter().all(is_small);
    match (head.known(db)?, arguments) {
        (EnumFrom | EnumFromThen, _) if may_end() => None,
        (EnumFrom, [low]) if is_whole() => Some(Stream::Counting(low.as_total()?.term.clone())),
        (EnumFrom, [_]) | (EnumFromThen, [_, _]) => {
            (is_whole() || number() == Some(KnownType::Double)).then_some(Stream::Source)
        }
        (Repeat | Cycle, [_]) | (Iterate | IterateStrictly, [_, _]) => Some(Stream::Source),
        (ConcatMap, [_, list]) => (keeps_length && is_endless(list)).then_some(Stream::Derived),
        (Tail, [list]) | (Map | Drop | Append, [_, list]) | (Scanl, [_, _, list]) => {
            is_endless(list).then_some(Stream::Derived)
        }
        (Zip, [left, right]) | (ZipWith, [_, left, right]) => {
            (is_endless(left) && is_endless(right)).then_some(Stream::Derived)
        }
        _ => None,
    }
}
