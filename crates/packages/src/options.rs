//! What the host chooses about reading installed packages.

use std::path::PathBuf;
use std::time::Duration;

use crate::choice::Choice;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    pub compiler: Choice,
    /// Without one, interfaces are read anew in each run.
    pub cache_folder: Option<PathBuf>,
    /// For one run of the compiler.
    pub time_limit: Duration,
}

/// Is told the package whose interfaces the compiler reads, and `None` once it has stopped.
pub type Progress = Box<dyn Fn(Option<&str>) + Send + Sync>;
