//! Installed packages in the server: the choice of a compiler, and progress while it runs.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use packages::{Choice, Installed};
use parking_lot::Mutex;

use super::editor::Editor;
use super::settings::Settings;
use crate::arguments::{CompilerArguments, SolverArguments};

pub(super) struct InstalledPackages {
    pub(super) installed: Arc<Installed>,
    /// What the command line asks for, which a setting outranks.
    default: Choice,
    shows_progress: Arc<AtomicBool>,
}

impl InstalledPackages {
    pub(super) fn new(
        editor: Editor,
        compiler: &CompilerArguments,
        solver: &SolverArguments,
    ) -> Self {
        let (options, shows_progress) =
            (crate::installed::options(compiler, Some(solver)), Arc::<AtomicBool>::default());
        let (bar, is_shown) = (Mutex::new(None), shows_progress.clone());
        let progress = move |package: Option<&str>| {
            let mut bar = bar.lock();
            match package.filter(|_| is_shown.load(Ordering::Relaxed)) {
                Some(_) => {
                    _ = bar.get_or_insert_with(|| editor.progress("Reading installed packages"))
                }
                None => *bar = None,
            }
        };
        let default = options.compiler.clone();
        InstalledPackages {
            installed: Arc::new(Installed::new(options, Box::new(progress))),
            default,
            shows_progress,
        }
    }

    /// Whether the compiler is now another. A relative path is taken from the first of `roots`.
    pub(super) fn configure(
        &self,
        settings: &Settings,
        roots: &[PathBuf],
        shows_progress: bool,
    ) -> bool {
        self.shows_progress.store(shows_progress, Ordering::Relaxed);
        self.installed.choose(match (&settings.ghc, &self.default) {
            _ if !settings.reads_packages => Choice::None,
            (Some(program), _) => {
                match roots.first().filter(|_| program.components().count() > 1) {
                    Some(root) => Choice::Given(root.join(program)),
                    None => Choice::Given(program.clone()),
                }
            }
            (None, Choice::Automatic { is_trusted }) => {
                Choice::Automatic { is_trusted: *is_trusted || settings.project_ghc }
            }
            (None, given) => given.clone(),
        })
    }
}
