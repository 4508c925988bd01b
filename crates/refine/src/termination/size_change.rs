//! The size-change principle (Lee, Jones and Ben-Amram): a group of functions terminates if every
//! endless chain of calls would make some argument smaller without end.

use std::collections::BTreeMap;

use limits::effort;
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Change {
    NoLarger,
    Smaller,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Call {
    pub(super) caller: usize,
    pub(super) callee: usize,
    /// By a parameter of the caller and a parameter of the callee, how the second relates to the first.
    pub(super) changes: BTreeMap<(usize, usize), Change>,
}

impl Call {
    fn then(&self, next: &Call) -> Call {
        let mut changes = BTreeMap::new();
        for (&(from, through), &first) in &self.changes {
            for (&(_, to), &second) in next.changes.range((through, 0)..(through + 1, 0)) {
                let known = changes.entry((from, to)).or_insert(Change::NoLarger);
                *known = first.max(second).max(*known);
            }
        }
        Call { caller: self.caller, callee: next.callee, changes }
    }

    fn may_repeat_forever(&self) -> bool {
        let shrinks = |(&(from, to), &change)| from == to && change == Change::Smaller;
        self.caller == self.callee && !self.changes.iter().any(shrinks) && self.then(self) == *self
    }
}

pub(super) fn terminates(calls: &[Call]) -> bool {
    // A function with a hundred clauses often makes the same call in each.
    let mut seen = FxHashSet::default();
    let calls: Vec<Call> =
        calls.iter().filter(|&call| seen.insert(call.clone())).cloned().collect();
    let mut pending = calls.clone();
    while let Some(path) = pending.pop() {
        if path.may_repeat_forever() || seen.len() > effort::CALL_PATHS {
            return false;
        }
        for next in calls.iter().filter(|next| next.caller == path.callee) {
            let longer = path.then(next);
            if seen.insert(longer.clone()) {
                pending.push(longer);
            }
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use super::Change::{NoLarger, Smaller};
    use super::*;

    fn recursion<const N: usize>(changes: [((usize, usize), Change); N]) -> Call {
        Call { caller: 0, callee: 0, changes: changes.into() }
    }

    #[test]
    fn lexicographic_descent_terminates() {
        let outer = recursion([((0, 0), Smaller)]);
        let inner = recursion([((0, 0), NoLarger), ((1, 1), Smaller)]);
        assert!(terminates(&[outer, inner]));
    }

    #[test]
    fn calls_that_undo_each_other_do_not() {
        assert!(!terminates(&[recursion([((0, 0), Smaller)]), recursion([((1, 1), Smaller)])]));
    }
}
