//! The logic's operations on sets, maps and bags, which are sorted lists at run time.

use std::cmp::Ordering;

use logic::{Head, Operator, Sort, Term};

use super::Terms;
use crate::heap::value::{Thunk, Value};
use crate::stop::{OPEN, Result};

/// A key, and its value or count. A member of a set is its own value.
type Entry = (Thunk, Thunk);

/// A key, with what each of two collections has for it.
type Joined = (Thunk, Option<Thunk>, Option<Thunk>);

impl Terms<'_, '_> {
    pub(super) fn collection(
        &mut self,
        operator: &Operator,
        operands: &[Thunk],
        terms: &[Term],
        result: &Sort,
    ) -> Result<Value> {
        use Operator::*;
        let is_collection = |sort: &&Sort| matches!(sort.head(), Head::Set | Head::Map | Head::Bag);
        let sort = match (operator, terms) {
            (SetMember | MapMember | BagCount, [_, collection]) => Some(collection.sort()),
            (MapAt | MapKeys | SetSubset | MapSubmap | BagSubset, [collection, ..]) => {
                Some(collection.sort())
            }
            _ => Some(result),
        };
        let sort = sort.filter(is_collection).ok_or(OPEN)?;
        let is_set = *sort.head() == Head::Set;
        let is_small = matches!(operator, SetEmpty | MapEmpty | BagEmpty | SetSingleton);
        let needs_order = !is_small && !matches!(operator, SetMember | MapMember | MapAt);
        if needs_order
            && !self
                .interpreter
                .meanings
                .is_ordered(self.interpreter.program, sort.arguments().first().ok_or(OPEN)?)
        {
            return Err(OPEN);
        }
        let entries = match (operator, operands) {
            (SetEmpty | MapEmpty | BagEmpty, _) => Vec::new(),
            (SetSingleton, &[member]) => vec![(member, member)],
            (BagSingleton, &[member, count]) => match self.interpreter.integer(count)? {
                0 => Vec::new(),
                1.. => vec![(member, count)],
                _ => return Err(OPEN),
            },
            (SetMember | MapMember, &[key, all]) => {
                let is_member = self.look_up(key, all, is_set)?.is_some();
                return Ok(self.interpreter.truth(is_member));
            }
            (MapAt, &[map, key]) => {
                let value = self.look_up(key, map, false)?.ok_or(OPEN)?;
                return self.interpreter.force(value);
            }
            (BagCount, &[key, bag]) => {
                let count = self.look_up(key, bag, false)?;
                return self.count(count).map(Value::Int);
            }
            (MapKeys, &[map]) => return self.keys(map),
            (MapInsert, &[key, value, map]) => {
                let rest = self.entries(map, false)?;
                self.combine(&MapUnion, &[(key, value)], &rest)?
            }
            (MapDelete, &[key, map]) => {
                let all = self.entries(map, false)?;
                self.combine(&MapDifference, &all, &[(key, key)])?
            }
            (_, &[left, right]) => {
                let (left, right) = (self.entries(left, is_set)?, self.entries(right, is_set)?);
                if matches!(operator, SetSubset | MapSubmap | BagSubset) {
                    let is_within = self.is_within(operator, &left, &right)?;
                    return Ok(self.interpreter.truth(is_within));
                }
                self.combine(operator, &left, &right)?
            }
            _ => return Err(OPEN),
        };
        let element = |(key, value)| if is_set { key } else { self.interpreter.pair(key, value) };
        let elements: Vec<_> = entries.into_iter().map(element).collect();
        self.interpreter.list(&elements)
    }

    pub(super) fn keys(&mut self, map: Thunk) -> Result<Value> {
        let keys: Vec<_> = self.entries(map, false)?.into_iter().map(|(key, _)| key).collect();
        self.interpreter.list(&keys)
    }

    fn entries(&mut self, list: Thunk, is_set: bool) -> Result<Vec<Entry>> {
        let elements = self.interpreter.elements(list)?.into_iter();
        elements
            .map(
                |element| {
                    if is_set { Ok((element, element)) } else { self.interpreter.unpair(element) }
                },
            )
            .collect()
    }

    fn look_up(&mut self, key: Thunk, list: Thunk, is_set: bool) -> Result<Option<Thunk>> {
        for (candidate, value) in self.entries(list, is_set)? {
            if self.compare(key, candidate)?.is_eq() {
                return Ok(Some(value));
            }
        }
        Ok(None)
    }

    fn count(&mut self, count: Option<Thunk>) -> Result<i128> {
        count.map_or(Ok(0), |count| self.interpreter.integer(count))
    }

    fn join(&mut self, mut left: &[Entry], mut right: &[Entry]) -> Result<Vec<Joined>> {
        let mut joined = Vec::new();
        loop {
            let (key, ordering) = match (left.first(), right.first()) {
                (None, None) => return Ok(joined),
                (Some(in_left), None) => (in_left.0, Ordering::Less),
                (None, Some(in_right)) => (in_right.0, Ordering::Greater),
                (Some(in_left), Some(in_right)) => {
                    let ordering = self.compare(in_left.0, in_right.0)?;
                    (if ordering.is_le() { in_left.0 } else { in_right.0 }, ordering)
                }
            };
            let in_left = ordering.is_le().then(|| left.split_off_first()).flatten();
            let in_right = ordering.is_ge().then(|| right.split_off_first()).flatten();
            joined.push((key, in_left.map(|entry| entry.1), in_right.map(|entry| entry.1)));
        }
    }

    fn combine(
        &mut self,
        operator: &Operator,
        left: &[Entry],
        right: &[Entry],
    ) -> Result<Vec<Entry>> {
        use Operator::*;
        let mut entries = Vec::new();
        for (key, in_left, in_right) in self.join(left, right)? {
            let value = match operator {
                SetUnion | MapUnion => in_left.or(in_right),
                SetIntersection | MapIntersection => in_right.and(in_left),
                SetDifference | MapDifference => in_left.filter(|_| in_right.is_none()),
                _ => {
                    let (in_left, in_right) = (self.count(in_left)?, self.count(in_right)?);
                    let count = match operator {
                        BagSum => in_left.checked_add(in_right).ok_or(OPEN)?,
                        BagMaximum => in_left.max(in_right),
                        BagMinimum => in_left.min(in_right),
                        _ => return Err(OPEN),
                    };
                    (count > 0).then(|| self.interpreter.int(count))
                }
            };
            entries.extend(value.map(|value| (key, value)));
        }
        Ok(entries)
    }

    fn is_within(&mut self, operator: &Operator, left: &[Entry], right: &[Entry]) -> Result<bool> {
        for (_, in_left, in_right) in self.join(left, right)? {
            let is_within = match (operator, in_left, in_right) {
                (_, None, _) | (Operator::SetSubset, _, Some(_)) => true,
                (Operator::BagSubset, ..) => self.count(in_left)? <= self.count(in_right)?,
                (_, Some(in_left), Some(in_right)) => self.compare(in_left, in_right)?.is_eq(),
                (_, Some(_), None) => false,
            };
            if !is_within {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
