//! The cache that runs share: one file for each entry, and no locks.
//!
//! A file is renamed into place whole, and starts with a checksum of its key and content, so
//! whatever else is found under its name is a miss. Keys are spread over 256 folders, each with its
//! own share of the size limit, so that making room never means listing the whole cache.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use etcetera::BaseStrategy;
use logic::Digest;

const CHECKER_VERSION: &str = concat!(env!("CARGO_PKG_VERSION"), "+", env!("SOURCE_FINGERPRINT"));

/// For 256 MiB in all.
const SHARD_BYTES: u64 = 1 << 20;
/// The least that a file takes up on most disks.
const BLOCK_BYTES: u64 = 4096;
const SUFFIX: &str = ".verdict";

/// The folder for this program in the user's cache folder.
pub fn default_cache_folder() -> Option<PathBuf> {
    Some(etcetera::choose_base_strategy().ok()?.cache_dir().join("liquid-analyzer"))
}

/// All that an outcome depends on.
pub(crate) struct Key(blake3::Hash);

impl Key {
    pub(crate) fn new(system: Digest, solver_version: &str) -> Key {
        let text = format!("{:032x}\n{CHECKER_VERSION}\n{solver_version}", system.0);
        Key(blake3::hash(text.as_bytes()))
    }

    fn checksum(&self, content: &[u8]) -> blake3::Hash {
        blake3::keyed_hash(self.0.as_bytes(), content)
    }
}

pub(crate) struct DiskCache {
    folder: PathBuf,
}

impl DiskCache {
    pub(crate) fn new(folder: &Path) -> DiskCache {
        DiskCache { folder: folder.join("verdicts") }
    }

    pub(crate) fn get(&self, key: &Key) -> Option<Vec<u8>> {
        let file = File::open(self.path(key)).ok()?;
        let mut bytes = Vec::new();
        (&file).take(SHARD_BYTES).read_to_end(&mut bytes).ok()?;
        let (checksum, content) = bytes.split_first_chunk()?;
        if key.checksum(content) != *checksum {
            return None;
        }
        // Room is made by age, and an entry in use should stay. The cache may be read-only.
        let _ = file.set_modified(SystemTime::now());
        Some(content.to_vec())
    }

    /// An entry that would fill its whole folder is not kept.
    pub(crate) fn insert(&self, key: &Key, content: &[u8]) -> io::Result<()> {
        let bytes = [key.checksum(content).as_bytes(), content].concat();
        let Some(room_for_others) = SHARD_BYTES.checked_sub(footprint(bytes.len() as u64)) else {
            return Ok(());
        };
        let shard = self.shard(key);
        fs::create_dir_all(&shard)?;
        shrink(&shard, room_for_others)?;
        // With the suffix, a file that a killed run leaves behind is cleared away in its turn.
        let mut file = tempfile::Builder::new().suffix(SUFFIX).tempfile_in(&shard)?;
        file.write_all(&bytes)?;
        file.persist(self.path(key))?;
        Ok(())
    }

    fn shard(&self, key: &Key) -> PathBuf {
        self.folder.join(&key.0.to_hex()[..2])
    }

    fn path(&self, key: &Key) -> PathBuf {
        self.shard(key).join(format!("{}{SUFFIX}", key.0.to_hex()))
    }
}

fn footprint(length: u64) -> u64 {
    length.max(1).next_multiple_of(BLOCK_BYTES)
}

/// Removes the oldest entries until the rest fit. Another run may be doing the same.
fn shrink(shard: &Path, mut room: u64) -> io::Result<()> {
    let describe = |entry: fs::DirEntry| {
        entry.file_name().to_str().filter(|name| name.ends_with(SUFFIX))?;
        let metadata = entry.metadata().ok()?;
        Some((metadata.modified().ok()?, footprint(metadata.len()), entry.path()))
    };
    let mut entries: Vec<_> = fs::read_dir(shard)?.flatten().filter_map(describe).collect();
    entries.sort();
    for (_, size, path) in entries.into_iter().rev() {
        match room.checked_sub(size) {
            Some(left) => room = left,
            None => _ = fs::remove_file(path),
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::thread;

    use super::*;

    fn key(number: u128) -> Key {
        Key::new(Digest(number), "1.0")
    }

    #[test]
    fn a_corrupt_or_foreign_entry_is_a_miss() {
        let folder = tempfile::tempdir().unwrap();
        let cache = DiskCache::new(folder.path());
        cache.insert(&key(1), b"one").unwrap();
        cache.insert(&key(2), b"two").unwrap();
        assert_eq!(cache.get(&key(1)).unwrap(), b"one");
        assert_eq!(cache.get(&Key::new(Digest(1), "2.0")), None);

        let [intact, foreign] = [1, 2].map(|number| fs::read(cache.path(&key(number))).unwrap());
        let changed = [&intact[..intact.len() - 1], b"!"].concat();
        for bytes in [&[][..], &intact[..intact.len() - 1], &changed, &foreign] {
            fs::write(cache.path(&key(1)), bytes).unwrap();
            assert_eq!(cache.get(&key(1)), None);
        }
    }

    #[test]
    fn old_entries_make_room_and_other_files_are_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let cache = DiskCache::new(folder.path());
        let shard = cache.shard(&key(0));
        let keys: Vec<Key> =
            (0..).map(key).filter(|key| cache.shard(key) == shard).take(3).collect();
        let content = vec![0; SHARD_BYTES as usize * 2 / 5];
        fs::create_dir_all(&shard).unwrap();
        fs::write(shard.join("notes"), vec![0; 2 * SHARD_BYTES as usize]).unwrap();

        cache.insert(&keys[0], &content).unwrap();
        cache.insert(&keys[1], &content).unwrap();
        let file = File::options().write(true).open(cache.path(&keys[1])).unwrap();
        file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
        cache.insert(&keys[2], &content).unwrap();

        let kept: Vec<bool> = keys.iter().map(|key| cache.get(key).is_some()).collect();
        assert_eq!(kept, [true, false, true]);
        assert!(shard.join("notes").exists());
    }

    #[test]
    fn a_reader_never_sees_half_an_entry() {
        let folder = tempfile::tempdir().unwrap();
        let content = vec![7; 50_000];
        thread::scope(|scope| {
            for _ in 0..4 {
                scope.spawn(|| {
                    let cache = DiskCache::new(folder.path());
                    for _ in 0..20 {
                        cache.insert(&key(1), &content).unwrap();
                        assert_eq!(cache.get(&key(1)).as_ref(), Some(&content));
                    }
                });
            }
        });
    }
}
