//! Keeps solver processes warm, and lends them to sessions.
//!
//! Starting or resetting z3 costs as much as fifty small queries. So a process serves one session
//! after another, each inside a scope of its own, and is replaced in the background when it fails.

mod options;
mod process;
mod watchdog;

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};
use std::thread;

use crossbeam_channel::{Receiver, Sender, unbounded};
use logic::SolverKind;

pub use self::options::PoolOptions;
use self::process::Process;
use self::watchdog::{Watch, Watchdog};
use crate::limits::Deadline;
use crate::{Error, Limits, Result, Solver, reply};

/// More start on demand. A small module should not pay for every core of a large machine.
const MOST_EAGER_PROCESSES: usize = 4;

pub struct Pool {
    kind: SolverKind,
    launch: Sender<()>,
    give_back: Sender<Result<Process>>,
    idle: Receiver<Result<Process>>,
    /// How many processes are idle or starting, and not yet spoken for.
    spare: AtomicUsize,
    sessions: AtomicU64,
    version: OnceLock<String>,
    watchdog: Watchdog,
}

impl Pool {
    /// Returns at once, while the first processes start.
    pub fn new(solver: Solver, options: PoolOptions) -> Pool {
        let (launch, requests) = unbounded();
        let (give_back, idle) = unbounded();
        let eager = options.processes.min(MOST_EAGER_PROCESSES);
        let (kind, started) = (solver.kind, give_back.clone());
        // A process dies with the thread that started it, so one thread starts them all. Should
        // there be no thread to be had, the closed channel makes every lease fail.
        let _ = thread::Builder::new().name("solver launcher".into()).spawn(move || {
            for (number, ()) in (1..).zip(requests) {
                let _ = started.send(Process::start(&solver, &options, number));
            }
        });
        let pool = Pool {
            kind,
            launch,
            give_back,
            idle,
            spare: AtomicUsize::new(0),
            sessions: AtomicU64::new(0),
            version: OnceLock::new(),
            watchdog: Watchdog::start(),
        };
        (0..eager).for_each(|_| pool.start_spare());
        pool
    }

    pub fn kind(&self) -> SolverKind {
        self.kind
    }

    /// The version that the solver reports, such as `4.15.4`.
    pub fn version(&self, limits: &Limits) -> Result<&str> {
        if let Some(version) = self.version.get() {
            return Ok(version);
        }
        let deadline = Deadline::start(limits);
        let ask = || self.lease(&deadline)?.ask("(get-info :version)\n".into(), 0, reply::version);
        let version = retry(ask)?;
        Ok(self.version.get_or_init(|| version))
    }

    pub(crate) fn next_session_number(&self) -> u64 {
        self.sessions.fetch_add(1, Ordering::Relaxed)
    }

    pub(crate) fn lease(&self, deadline: &Deadline) -> Result<Lease<'_>> {
        let no_launcher = || Error::Solver("the solver could not be started".into());
        let process = loop {
            let claim = |spare: usize| spare.checked_sub(1);
            let was_spare =
                self.spare.fetch_update(Ordering::SeqCst, Ordering::SeqCst, claim).is_ok();
            if !was_spare {
                self.launch.send(()).map_err(|_| no_launcher())?;
            }
            let process = self.idle.recv().map_err(|_| no_launcher())??;
            // One that died while it was idle says nothing about this session.
            if !was_spare || process.child().is_running() {
                break process;
            }
        };
        let watch = self.watchdog.watch(process.child().clone(), deadline.clone());
        Ok(Lease {
            pool: self,
            held: Some((process, watch)),
            deadline: deadline.clone(),
            scopes: 0,
        })
    }

    fn start_spare(&self) {
        if self.launch.send(()).is_ok() {
            self.spare.fetch_add(1, Ordering::SeqCst);
        }
    }
}

pub(crate) fn retry<T>(mut attempt: impl FnMut() -> Result<T>) -> Result<T> {
    match attempt() {
        Err(Error::Solver(reason)) => {
            tracing::warn!("{reason}; trying again with another process");
            attempt()
        }
        result => result,
    }
}

/// A process on loan, which the watchdog kills if the deadline passes.
pub(crate) struct Lease<'a> {
    pool: &'a Pool,
    /// `None` once the process has failed.
    held: Option<(Process, Watch)>,
    deadline: Deadline,
    scopes: usize,
}

impl Lease<'_> {
    /// Sends commands, which leave `scopes` open, and reads the one reply to them. After any
    /// failure the process is discarded, since its later replies could belong to earlier queries.
    pub(crate) fn ask<T>(
        &mut self,
        commands: String,
        scopes: usize,
        parse: impl FnOnce(&str) -> Result<T>,
    ) -> Result<T> {
        let (mut process, watch) = self.held.take().ok_or_else(process::stopped)?;
        self.scopes = scopes;
        match process.ask(commands).and_then(|reply| parse(&reply)) {
            Ok(answer) => {
                self.held = Some((process, watch));
                Ok(answer)
            }
            Err(error) => {
                self.pool.start_spare();
                self.deadline.poll().and(Err(error))
            }
        }
    }
}

impl Drop for Lease<'_> {
    fn drop(&mut self) {
        let Some((mut process, watch)) = self.held.take() else { return };
        let is_clean =
            self.scopes == 0 || process.tell(&format!("(pop {})\n", self.scopes)).is_ok();
        drop(watch);
        if is_clean && !process.is_worn_out() && process.child().is_running() {
            let _ = self.pool.give_back.send(Ok(process));
            self.pool.spare.fetch_add(1, Ordering::SeqCst);
        } else {
            self.pool.start_spare();
        }
    }
}
