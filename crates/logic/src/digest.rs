//! Content digests, which give terms constant-time equality and verdicts a stable key.

use std::hash::{Hash, Hasher};

use xxhash_rust::xxh3::xxh3_128;

/// A 128-bit hash of a value's content. Unlike an interning table, it needs no shared state and
/// holds no memory after the last copy of a value is dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Digest(pub u128);

impl Digest {
    pub fn of(value: &impl Hash) -> Digest {
        let mut bytes = Bytes(Vec::with_capacity(96));
        value.hash(&mut bytes);
        Digest(xxh3_128(&bytes.0))
    }
}

struct Bytes(Vec<u8>);

impl Hasher for Bytes {
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    fn finish(&self) -> u64 {
        xxh3_128(&self.0) as u64
    }
}
