//! Gets the interface of a module from the cache, or else from the compiler.

use std::ffi::OsStr;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::Duration;
use std::{fs, io, thread};

use tempfile::NamedTempFile;

use crate::compiler::Compiler;
use crate::files::file_state;
use crate::interface::{self, Interface};
use crate::jobs::{Job, Jobs};
use crate::lock::lock;
use crate::options::{Options, Progress};
use crate::process::{self, Failure};
use crate::unit::Unit;

/// After this many, the compiler is taken to hang on every module.
const MOST_TIMEOUTS: usize = 2;

/// How long the reader must be idle before progress ends. Reading one module often leads straight
/// to the next.
const PAUSE: Duration = Duration::from_millis(300);

/// The module that is built into GHC, and has no interface file.
const PRIMITIVES: &str = "GHC.Prim";

const PRINTING: [&str; 2] = ["-dppr-cols=1000000", "-fprint-explicit-foralls"];

type Outcome = Result<Arc<Interface>, String>;

pub(crate) struct Reader {
    jobs: Jobs<(String, String), Outcome>,
    progress: Progress,
    activity: Mutex<Activity>,
    has_room: Condvar,
    timeouts: AtomicUsize,
}

#[derive(Default)]
struct Activity {
    running: usize,
    started: usize,
}

impl Reader {
    pub(crate) fn new(progress: Progress) -> Reader {
        let (jobs, activity, has_room, timeouts) = Default::default();
        Reader { jobs, progress, activity, has_room, timeouts }
    }

    /// Makes what has failed be tried again.
    pub(crate) fn forget(&self) {
        self.jobs.clear();
        self.timeouts.store(0, Ordering::Relaxed);
    }

    pub(crate) fn read(
        self: &Arc<Self>,
        compiler: &Arc<Compiler>,
        unit: &Arc<Unit>,
        module: &str,
        options: &Options,
        poll: &dyn Fn(),
    ) -> Outcome {
        let _span = tracing::debug_span!("packages").entered();
        let cached = cache_file(options, unit, module).and_then(|file| fs::read(file).ok());
        if let Some(interface) = cached.and_then(|bytes| serde_json::from_slice(&bytes).ok()) {
            return Ok(Arc::new(interface));
        }
        let outcome = self.start(compiler, unit, module, options).wait(poll);
        outcome.unwrap_or_else(|| Err("what GHC printed could not be read".to_owned()))
    }

    pub(crate) fn read_ahead(
        self: &Arc<Self>,
        compiler: &Arc<Compiler>,
        unit: &Arc<Unit>,
        module: &str,
        options: &Options,
    ) {
        if !cache_file(options, unit, module).is_some_and(|file| file.exists()) {
            self.start(compiler, unit, module, options);
        }
    }

    fn start(
        self: &Arc<Self>,
        compiler: &Arc<Compiler>,
        unit: &Arc<Unit>,
        module: &str,
        options: &Options,
    ) -> Arc<Job<Outcome>> {
        let (reader, compiler, unit) = (self.clone(), compiler.clone(), unit.clone());
        let (module, options) = (module.to_owned(), options.clone());
        self.jobs.start((unit.key.clone(), module.clone()), move || {
            let printed = reader.in_turn(&unit.name, || {
                reader.print(&compiler, &unit, &module, options.time_limit)
            })?;
            let interface = match module == PRIMITIVES {
                true => interface::from_listing(&printed, &module),
                false => interface::from_dump(&printed, &module),
            };
            let interface = interface.ok_or("GHC printed something other than an interface")?;
            // A cache that cannot be written only costs time.
            cache_file(&options, &unit, &module).and_then(|file| store(&file, &interface).ok());
            Ok(Arc::new(interface))
        })
    }

    /// Runs one compiler for each core, and reports the progress.
    fn in_turn<T>(self: &Arc<Self>, package: &str, work: impl FnOnce() -> T) -> T {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let waited =
            self.has_room.wait_while(lock(&self.activity), |activity| activity.running >= cores);
        let mut activity = waited.unwrap_or_else(PoisonError::into_inner);
        activity.running += 1;
        activity.started += 1;
        (self.progress)(Some(package));
        drop(activity);
        let outcome = work();
        let mut activity = lock(&self.activity);
        activity.running -= 1;
        self.has_room.notify_one();
        let (reader, started) = (self.clone(), activity.started);
        thread::spawn(move || {
            thread::sleep(PAUSE);
            let activity = lock(&reader.activity);
            if activity.running == 0 && activity.started == started {
                (reader.progress)(None);
            }
        });
        outcome
    }

    fn print(
        &self,
        compiler: &Compiler,
        unit: &Unit,
        module: &str,
        limit: Duration,
    ) -> Result<String, String> {
        if self.timeouts.load(Ordering::Relaxed) >= MOST_TIMEOUTS {
            return Err(Failure::TimedOut(limit).to_string());
        }
        let file = unit.interface_file(module);
        let mut arguments = Vec::from(PRINTING.map(OsStr::new));
        match &file {
            _ if module == PRIMITIVES => arguments.extend(
                [
                    "-ignore-dot-ghci",
                    "-XNoImplicitPrelude",
                    "-XMagicHash",
                    "-e",
                    ":browse GHC.Prim",
                ]
                .map(OsStr::new),
            ),
            Some(file) => arguments.extend([OsStr::new("--show-iface"), file.as_os_str()]),
            None => return Err("it has no interface file".to_owned()),
        }
        process::output(&compiler.program, &arguments, limit).map_err(|failure| {
            let is_timeout = matches!(failure, Failure::TimedOut(_));
            self.timeouts.fetch_add(usize::from(is_timeout), Ordering::Relaxed);
            failure.to_string()
        })
    }
}

/// A unit that is built in place keeps its id, so the name also tells the file's size and time.
fn cache_file(options: &Options, unit: &Unit, module: &str) -> Option<PathBuf> {
    let state = unit.interface_file(module).and_then(|file| file_state(&file));
    let identity = format!("{} {} {state:?}", env!("CARGO_PKG_VERSION"), interface::FORMAT);
    let name = format!("{module}-{}.json", &blake3::hash(identity.as_bytes()).to_hex()[..12]);
    Some(options.cache_folder.as_ref()?.join("interfaces").join(&unit.key).join(name))
}

/// Writes atomically, so that another process never reads half a file.
fn store(file: &Path, interface: &Interface) -> io::Result<()> {
    let folder = file.parent().unwrap_or(file);
    fs::create_dir_all(folder)?;
    let mut temporary = NamedTempFile::new_in(folder)?;
    temporary.write_all(&serde_json::to_vec(interface)?)?;
    temporary.persist(file)?;
    Ok(())
}
