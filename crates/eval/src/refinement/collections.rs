//! The logic's operations on sets, maps and bags, which are sorted lists at run time.

use std::cmp::Ordering;

use logic::{Head, Operator, Sort, Term};

use super::OPEN;
use crate::heap::{Thunk, Value};
use crate::machine::{Machine, Result};

/// A key, and its value or count. A member of a set is its own value.
type Entry = (Thunk, Thunk);

/// A key, with what each of two collections has for it.
type Joined = (Thunk, Option<Thunk>, Option<Thunk>);

impl Machine<'_> {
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
            (SetMember | MapMember | BagCount, [_, it]) => Some(it.sort()),
            (MapAt | MapKeys | SetSubset | MapSubmap | BagSubset, [it, ..]) => Some(it.sort()),
            _ => Some(result),
        };
        let sort = sort.filter(is_collection).ok_or(OPEN)?;
        let is_set = *sort.head() == Head::Set;
        let is_small = matches!(operator, SetEmpty | MapEmpty | BagEmpty | SetSingleton);
        let needs_order = !is_small && !matches!(operator, SetMember | MapMember | MapAt);
        if needs_order && !self.is_ordered(sort.arguments().first().ok_or(OPEN)?) {
            return Err(OPEN);
        }
        let entries = match (operator, operands) {
            (SetEmpty | MapEmpty | BagEmpty, _) => Vec::new(),
            (SetSingleton, &[member]) => vec![(member, member)],
            (BagSingleton, &[member, count]) => match self.integer(count)? {
                0 => Vec::new(),
                1.. => vec![(member, count)],
                _ => return Err(OPEN),
            },
            (SetMember | MapMember, &[key, all]) => {
                let is_member = self.look_up(key, all, is_set)?.is_some();
                return Ok(self.truth(is_member));
            }
            (MapAt, &[map, key]) => {
                let value = self.look_up(key, map, false)?.ok_or(OPEN)?;
                return self.force(value);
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
                    return Ok(self.truth(is_within));
                }
                self.combine(operator, &left, &right)?
            }
            _ => return Err(OPEN),
        };
        let element = |(key, value)| if is_set { key } else { self.pair(key, value) };
        let elements: Vec<_> = entries.into_iter().map(element).collect();
        self.list(&elements)
    }

    pub(super) fn keys(&mut self, map: Thunk) -> Result<Value> {
        let keys: Vec<_> = self.entries(map, false)?.into_iter().map(|(key, _)| key).collect();
        self.list(&keys)
    }

    fn entries(&mut self, list: Thunk, is_set: bool) -> Result<Vec<Entry>> {
        let elements = self.elements(list)?.into_iter();
        elements.map(|it| if is_set { Ok((it, it)) } else { self.unpair(it) }).collect()
    }

    fn look_up(&mut self, key: Thunk, list: Thunk, is_set: bool) -> Result<Option<Thunk>> {
        for (own, value) in self.entries(list, is_set)? {
            if self.compare(key, own)?.is_eq() {
                return Ok(Some(value));
            }
        }
        Ok(None)
    }

    fn count(&mut self, count: Option<Thunk>) -> Result<i128> {
        count.map_or(Ok(0), |count| self.integer(count))
    }

    fn join(&mut self, mut left: &[Entry], mut right: &[Entry]) -> Result<Vec<Joined>> {
        let mut joined = Vec::new();
        loop {
            let (key, ordering) = match (left.first(), right.first()) {
                (None, None) => return Ok(joined),
                (Some(own), None) => (own.0, Ordering::Less),
                (None, Some(other)) => (other.0, Ordering::Greater),
                (Some(own), Some(other)) => {
                    let ordering = self.compare(own.0, other.0)?;
                    (if ordering.is_le() { own.0 } else { other.0 }, ordering)
                }
            };
            let own = ordering.is_le().then(|| left.split_off_first()).flatten();
            let other = ordering.is_ge().then(|| right.split_off_first()).flatten();
            joined.push((key, own.map(|it| it.1), other.map(|it| it.1)));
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
        for (key, own, other) in self.join(left, right)? {
            let value = match operator {
                SetUnion | MapUnion => own.or(other),
                SetIntersection | MapIntersection => other.and(own),
                SetDifference | MapDifference => own.filter(|_| other.is_none()),
                _ => {
                    let (own, other) = (self.count(own)?, self.count(other)?);
                    let count = match operator {
                        BagSum => own.checked_add(other).ok_or(OPEN)?,
                        BagMaximum => own.max(other),
                        BagMinimum => own.min(other),
                        _ => return Err(OPEN),
                    };
                    (count > 0).then(|| self.int(count))
                }
            };
            entries.extend(value.map(|value| (key, value)));
        }
        Ok(entries)
    }

    fn is_within(&mut self, operator: &Operator, left: &[Entry], right: &[Entry]) -> Result<bool> {
        for (_, own, other) in self.join(left, right)? {
            let is_within = match (operator, own, other) {
                (_, None, _) | (Operator::SetSubset, _, Some(_)) => true,
                (Operator::BagSubset, ..) => self.count(own)? <= self.count(other)?,
                (_, Some(own), Some(other)) => self.compare(own, other)?.is_eq(),
                (_, Some(_), None) => false,
            };
            if !is_within {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
