//! How a pool is set up.

use std::path::PathBuf;

#[derive(Clone, Debug)]
pub struct PoolOptions {
    /// How many sessions are expected to run at once.
    pub processes: usize,
    /// For each process.
    pub memory_megabytes: u32,
    /// The folder that gets one replayable script for each process.
    pub dump_folder: Option<PathBuf>,
}

impl Default for PoolOptions {
    fn default() -> PoolOptions {
        PoolOptions { processes: 1, memory_megabytes: 2048, dump_folder: None }
    }
}
