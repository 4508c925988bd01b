//! How a verifier is set up.

use std::path::PathBuf;
use std::thread;
use std::time::Duration;

#[derive(Clone, Debug)]
pub struct Options {
    /// How many units are solved at once.
    pub jobs: usize,
    /// For each unit.
    pub timeout: Option<Duration>,
    /// Without one, verdicts are remembered in memory only.
    pub cache_folder: Option<PathBuf>,
    /// The folder that gets one replayable script for each solver process.
    pub dump_folder: Option<PathBuf>,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            jobs: thread::available_parallelism().map_or(1, usize::from),
            timeout: Some(Duration::from_secs(60)),
            cache_folder: None,
            dump_folder: None,
        }
    }
}
