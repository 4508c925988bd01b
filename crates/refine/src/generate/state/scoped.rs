//! A map whose entries end with the scope that made them.

use std::hash::Hash;

use rustc_hash::FxHashMap;

pub(crate) struct ScopedMap<K, V> {
    entries: FxHashMap<K, V>,
    /// Each key that was written, with the entry that it had before.
    trail: Vec<(K, Option<V>)>,
}

/// A point in the history of a map. The default is its start.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mark(usize);

/// The writes that `rewind` undid, oldest first.
pub(crate) struct Undone<K, V>(Vec<(K, Option<V>)>);

impl<K, V> Default for ScopedMap<K, V> {
    fn default() -> Self {
        ScopedMap { entries: FxHashMap::default(), trail: Vec::new() }
    }
}

impl<K: Clone + Eq + Hash, V> ScopedMap<K, V> {
    pub(crate) fn get(&self, key: &K) -> Option<&V> {
        self.entries.get(key)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub(crate) fn insert(&mut self, key: K, value: V) {
        self.write(key, Some(value));
    }

    pub(crate) fn mark(&self) -> Mark {
        Mark(self.trail.len())
    }

    /// Makes the map what it was at the mark.
    pub(crate) fn rewind(&mut self, mark: Mark) -> Undone<K, V> {
        let mut writes = self.trail.split_off(mark.0);
        for (key, entry) in writes.iter_mut().rev() {
            *entry = self.replace(key, entry.take());
        }
        Undone(writes)
    }

    pub(crate) fn replay(&mut self, undone: Undone<K, V>) {
        undone.0.into_iter().for_each(|(key, entry)| self.write(key, entry));
    }

    fn write(&mut self, key: K, entry: Option<V>) {
        let replaced = self.replace(&key, entry);
        self.trail.push((key, replaced));
    }

    fn replace(&mut self, key: &K, entry: Option<V>) -> Option<V> {
        match entry {
            Some(value) => self.entries.insert(key.clone(), value),
            None => self.entries.remove(key),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rewinding_hides_later_writes_until_they_are_replayed() {
        let mut map = ScopedMap::default();
        map.insert('x', 1);
        let mark = map.mark();
        [('x', 2), ('y', 3), ('x', 4)].into_iter().for_each(|(key, value)| map.insert(key, value));
        let undone = map.rewind(mark);
        assert_eq!((map.get(&'x'), map.get(&'y')), (Some(&1), None));
        map.replay(undone);
        assert_eq!((map.get(&'x'), map.get(&'y')), (Some(&4), Some(&3)));
        map.rewind(Mark::default());
        assert!(map.is_empty());
    }
}
