//! Says why each goal went unproved: the code is wrong, or a fact is missing.

use std::sync::{Mutex, PoisonError};

use crate::interruption::catch;
use crate::parallel;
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

    /// The first stage of [`Checker::explain`], for many files at once: runs the functions that
    /// were not proved.
    pub fn add_trials(
        &self,
        analysis: &Analysis,
        reports: &mut [FileReport],
    ) -> Result<(), Interruption> {
        let _span = tracing::debug_span!("explain").entered();
        let has_goal = |report: &&mut FileReport| {
            report.reported().any(|diagnostic| diagnostic.unproved.is_some())
        };
        let failing: Vec<_> = reports.iter_mut().filter(has_goal).map(Mutex::new).collect();
        catch(|| {
            parallel::map(analysis, self.threads(), &failing, |analysis, report| {
                let mut report = report.lock().unwrap_or_else(PoisonError::into_inner);
                confirm::add_trials(analysis, &mut report);
            });
        })
    }

    /// The second stage: tries edits for the errors that are reported.
    pub fn add_suggestions(
        &self,
        analysis: &Analysis,
        report: &mut FileReport,
    ) -> Result<(), Interruption> {
        let _span = tracing::debug_span!("explain").entered();
        catch(|| _ = suggest::add_suggestions(self, analysis, report))
    }
}
