//! Least fixed points of definitions that use each other, without salsa's cycle recovery. Salsa does
//! not let the time limit stop a query that has one.

use std::cell::RefCell;
use std::hash::Hash;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// The value of each root, and of each key that those use. All start at the default.
///
/// `evaluate` gives a key's value from the current ones of others, and must be monotone in them. It
/// runs again only when one that it read has changed, so a long chain takes linear time.
pub fn least_fixed_point<K: Copy + Eq + Hash, V: Clone + Default + PartialEq>(
    roots: impl IntoIterator<Item = K>,
    evaluate: impl Fn(K, &dyn Fn(K) -> V) -> V,
) -> FxHashMap<K, V> {
    let mut pending: IndexSet<K, FxBuildHasher> = roots.into_iter().collect();
    let mut values = FxHashMap::<K, V>::default();
    let mut readers = FxHashMap::<K, IndexSet<K, FxBuildHasher>>::default();
    while let Some(key) = pending.pop() {
        let used = RefCell::new(Vec::new());
        let value = evaluate(key, &|other| {
            used.borrow_mut().push(other);
            values.get(&other).cloned().unwrap_or_default()
        });
        for other in used.into_inner() {
            readers.entry(other).or_default().insert(key);
            pending.extend((!values.contains_key(&other)).then_some(other));
        }
        let current = values.entry(key).or_default();
        if *current != value {
            *current = value;
            pending.extend(readers.get(&key).into_iter().flatten());
        }
    }
    values
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    #[test]
    fn a_fact_goes_round_a_cycle_in_linear_time_in_either_direction() {
        const LENGTH: usize = 1000;
        for step in [1, LENGTH - 1] {
            let evaluations = Cell::new(0);
            let found = least_fixed_point(0..LENGTH, |key, read| {
                evaluations.set(evaluations.get() + 1);
                read((key + step) % LENGTH) || key == LENGTH / 2
            });
            assert_eq!(found.values().filter(|holds| **holds).count(), LENGTH);
            assert!(evaluations.get() <= 3 * LENGTH, "{evaluations:?}");
        }
    }

    #[test]
    fn a_cycle_does_not_support_itself_and_only_keys_in_use_are_evaluated() {
        let found = least_fixed_point([0], |key, read| read(1 - key));
        assert_eq!(found, FxHashMap::from_iter([(0, false), (1, false)]));
    }
}
