//! The log on standard error, which `LIQUID_ANALYZER_LOG` switches on, and the time of each stage.
//!
//! A stage is a `tracing` span with one of the names below. With no subscriber, a span costs one
//! comparison.

use std::cell::RefCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};
use std::{env, io};

use anyhow::Context as _;
use tracing::span::Id;
use tracing::{Level, Subscriber};
use tracing_subscriber::filter::{Targets, filter_fn};
use tracing_subscriber::fmt::format::FmtSpan;
use tracing_subscriber::fmt::time::uptime;
use tracing_subscriber::layer::{Context, Layer, SubscriberExt};
use tracing_subscriber::registry::LookupSpan;

const VARIABLE: &str = "LIQUID_ANALYZER_LOG";

const STAGES: [&str; 7] = ["parse", "names", "types", "specs", "constraints", "solve", "explain"];

/// The nanoseconds spent in each stage, summed over all threads.
#[derive(Clone, Default)]
pub(crate) struct Log(Arc<[AtomicU64; STAGES.len()]>);

thread_local! {
    /// The stages that this thread is in, innermost last, and when it last entered or left one.
    static RUNNING: RefCell<(Vec<usize>, Instant)> = RefCell::new((Vec::new(), Instant::now()));
}

/// `None` if the log is off.
pub(crate) fn start() -> anyhow::Result<Option<Log>> {
    let Some(filter) = env::var_os(VARIABLE).filter(|filter| !filter.is_empty()) else {
        return Ok(None);
    };
    let filter = filter.to_string_lossy();
    // A bare word that is no level would be taken for a crate, and so log nothing.
    let has_levels = filter.split(',').all(|part| {
        part.contains('=') || part.parse::<tracing::level_filters::LevelFilter>().is_ok()
    });
    let targets = filter.parse::<Targets>().ok().filter(|_| has_levels).with_context(|| {
        format!("{VARIABLE} must be a level such as `info`, or a list such as `info,hir=debug`")
    })?;
    // salsa reports every query at `info`.
    let targets = match filter.contains("salsa") {
        true => targets,
        false => targets.with_target("salsa", Level::WARN),
    };
    let lines = tracing_subscriber::fmt::layer()
        .with_writer(io::stderr)
        .with_timer(uptime())
        .with_span_events(FmtSpan::CLOSE);
    let log = Log::default();
    let is_stage = filter_fn(|metadata| metadata.is_span() && STAGES.contains(&metadata.name()));
    let times = log.clone().with_filter(is_stage.with_max_level_hint(Level::DEBUG));
    let subscriber = tracing_subscriber::registry().with(lines.with_filter(targets)).with(times);
    tracing::subscriber::set_global_default(subscriber)?;
    Ok(Some(log))
}

impl Log {
    pub(crate) fn print_times(&self) {
        for (stage, spent) in STAGES.iter().zip(self.0.iter()) {
            let milliseconds =
                Duration::from_nanos(spent.load(Ordering::Relaxed)).as_secs_f64() * 1e3;
            tracing::info!(target: "time", "{stage:<11} {milliseconds:>9.1} ms");
        }
    }

    /// Queries call each other, so the time goes to the innermost stage alone.
    fn switch(&self, change: impl FnOnce(&mut Vec<usize>)) {
        RUNNING.with_borrow_mut(|(stages, since)| {
            let elapsed = std::mem::replace(since, Instant::now()).elapsed();
            if let Some(&innermost) = stages.last() {
                self.0[innermost].fetch_add(elapsed.as_nanos() as u64, Ordering::Relaxed);
            }
            change(stages);
        });
    }
}

impl<S: Subscriber + for<'a> LookupSpan<'a>> Layer<S> for Log {
    fn on_enter(&self, span: &Id, context: Context<'_, S>) {
        let name = context.metadata(span).map(|metadata| metadata.name());
        self.switch(|stages| stages.extend(STAGES.iter().position(|stage| Some(*stage) == name)));
    }

    fn on_exit(&self, _: &Id, _: Context<'_, S>) {
        self.switch(|stages| _ = stages.pop());
    }
}
