//! Says why each goal went unproved: the code is wrong, or a fact is missing.

use crate::interruption::catch;
use crate::{Analysis, Checker, FileReport, Interruption, confirm, suggest};

impl Checker {
    /// Adds trials and suggestions to a finished report, and tells `listener` of each stage's news.
    /// It is apart from checking so that errors need not wait for it.
    pub fn explain(
        &self,
        analysis: &Analysis,
        report: &mut FileReport,
        listener: &dyn Fn(&FileReport),
    ) -> Result<(), Interruption> {
        let _span = tracing::debug_span!("explain").entered();
        catch(|| {
            if confirm::add_trials(analysis, report) {
                listener(report);
            }
            if suggest::add_suggestions(self, analysis, report) {
                listener(report);
            }
        })
    }
}
