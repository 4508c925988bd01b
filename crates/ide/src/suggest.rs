//! Finds edits that remove an error, by trying them.

use crate::{Analysis, Checker, FileReport};

/// Whether it added any.
pub(crate) fn add_suggestions(
    _checker: &Checker,
    _analysis: &Analysis,
    _report: &mut FileReport,
) -> bool {
    false
}
