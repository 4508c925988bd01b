//! Runs a function that was not proved, in search of an input on which it fails.

use crate::{Analysis, FileReport};

/// Whether it added any.
pub(crate) fn add_trials(_analysis: &Analysis, _report: &mut FileReport) -> bool {
    false
}
