//! Summaries of measured times.

use std::time::Duration;

/// In milliseconds. `times` is not empty.
pub(super) fn percentile(times: &[Duration], percent: usize) -> f64 {
    let mut sorted = times.to_vec();
    sorted.sort();
    milliseconds(sorted[sorted.len() * percent / 100])
}

pub(super) fn milliseconds(time: Duration) -> f64 {
    time.as_secs_f64() * 1000.0
}
