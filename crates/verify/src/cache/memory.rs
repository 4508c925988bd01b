//! A cache of bounded size that keeps what was used recently.

use std::mem;

use logic::Digest;
use rustc_hash::FxHashMap;

/// At most twice this many entries are kept.
const GENERATION_SIZE: usize = 2048;

/// When the young generation is full it becomes the old one, and the old one is dropped.
pub(crate) struct MemoryCache<Value> {
    young: FxHashMap<Digest, Value>,
    old: FxHashMap<Digest, Value>,
}

impl<Value> Default for MemoryCache<Value> {
    fn default() -> MemoryCache<Value> {
        MemoryCache { young: FxHashMap::default(), old: FxHashMap::default() }
    }
}

impl<Value: Clone> MemoryCache<Value> {
    pub(crate) fn get(&mut self, digest: Digest) -> Option<Value> {
        if let Some(value) = self.old.remove(&digest) {
            self.insert(digest, value);
        }
        self.young.get(&digest).cloned()
    }

    pub(crate) fn insert(&mut self, digest: Digest, value: Value) {
        if self.young.len() == GENERATION_SIZE {
            self.old = mem::take(&mut self.young);
        }
        self.young.insert(digest, value);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_stays_bounded_and_keeps_what_is_in_use() {
        let mut cache = MemoryCache::default();
        for number in 0..10 * GENERATION_SIZE as u128 {
            cache.insert(Digest(number), number);
            assert_eq!(cache.get(Digest(0)), Some(0));
            assert!(cache.young.len() + cache.old.len() <= 2 * GENERATION_SIZE);
        }
        assert_eq!(cache.get(Digest(1)), None);
    }
}
