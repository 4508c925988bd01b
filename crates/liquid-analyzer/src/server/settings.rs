//! The user's settings, which the client sends as JSON.

use std::path::PathBuf;
use std::time::Duration;

use serde_json::Value;

pub(super) const SECTION: &str = "liquid-analyzer";

/// Longer limits would overflow the clock.
const LONGEST_TIMEOUT: Duration = Duration::from_secs(365 * 24 * 3600);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Settings {
    pub(super) hide_haskell_errors: bool,
    pub(super) check_all_files: bool,
    pub(super) timeout: Option<Duration>,
    /// A relative one is taken from each workspace folder.
    pub(super) import_folders: Vec<PathBuf>,
    pub(super) ghc: Option<PathBuf>,
    /// Whether the program that the project names as its compiler may be run.
    pub(super) project_ghc: bool,
    pub(super) reads_packages: bool,
    pub(super) inlay_hints: bool,
    pub(super) code_lens: bool,
}

impl Settings {
    /// What is absent or malformed has its default.
    pub(super) fn read(section: &Value) -> Settings {
        let flag = |name: &str, default| section[name].as_bool().unwrap_or(default);
        let seconds = section["timeout"].as_f64().filter(|seconds| *seconds > 0.0);
        let folders = section["importFolders"].as_array().into_iter().flatten();
        Settings {
            hide_haskell_errors: flag("hideHaskellErrors", false),
            check_all_files: flag("checkAllFiles", false),
            timeout: seconds
                .map(|seconds| Duration::from_secs_f64(seconds.min(LONGEST_TIMEOUT.as_secs_f64()))),
            import_folders: folders.filter_map(Value::as_str).map(PathBuf::from).collect(),
            ghc: section["ghc"].as_str().filter(|path| !path.is_empty()).map(PathBuf::from),
            project_ghc: flag("projectGhc", false),
            reads_packages: flag("installedPackages", true),
            inlay_hints: flag("inlayHints", true),
            code_lens: flag("codeLens", true),
        }
    }
}

impl Default for Settings {
    fn default() -> Settings {
        Settings::read(&Value::Null)
    }
}
