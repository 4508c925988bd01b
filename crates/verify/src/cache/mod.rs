//! Outcomes by the digest of their system: recent ones in memory, and many more on disk.

mod digests;
mod disk;
mod memory;

pub(crate) use digests::Digests;
pub use disk::default_cache_folder;
pub(crate) use disk::{DiskCache, Key};
pub(crate) use memory::MemoryCache;
