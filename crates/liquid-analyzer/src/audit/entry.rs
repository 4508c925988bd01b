//! One line of the audit: something that is trusted, and what came of testing it.

use ide::audit::{Finding, Trusted};

pub(super) struct Entry {
    /// As the user spelled it, if it is among the audited files.
    pub(super) path: String,
    pub(super) trusted: Trusted,
    pub(super) finding: Finding,
}

impl Entry {
    pub(super) fn order(&self) -> impl Ord {
        (&self.path, self.trusted.span.range.start())
    }
}
