//! The baselines of a run's files. There is one, unless the run spans several projects.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{bail, ensure};
use ide::{Analysis, FileReport, Verdict};

use super::targets::Target;
use crate::arguments::SelectionArguments;
use crate::baseline::Baseline;
use crate::disk::Disk;
use crate::output::human::counted;
use crate::paths::{self, shortened};
use crate::project::settings_file;

pub(super) struct Baselines<'a> {
    arguments: &'a SelectionArguments,
    /// For each baseline, the positions and paths of the targets that it is for.
    users: BTreeMap<PathBuf, Vec<(usize, &'a Path)>>,
}

impl<'a> Baselines<'a> {
    pub(super) fn find(
        arguments: &'a SelectionArguments,
        targets: &'a [Target],
        disk: &Disk,
    ) -> anyhow::Result<Baselines<'a>> {
        let mut baselines = Baselines { arguments, users: BTreeMap::new() };
        let given = arguments.baseline.as_deref().map(paths::absolute);
        for (position, Target { shown, absolute }) in targets.iter().enumerate() {
            match given.clone().or_else(|| disk.baseline_of(absolute)) {
                Some(path) => baselines.users.entry(path).or_default().push((position, absolute)),
                None if arguments.update_baseline => bail!(
                    "there is no baseline to update for {}; give `--baseline FILE`, or set `baseline` in {}",
                    shown.display(),
                    settings_file::NAME
                ),
                None => {}
            }
        }
        Ok(baselines)
    }

    /// Lets a run fail at once if one cannot be used, and not after a long check.
    pub(super) fn validate(&self) -> anyhow::Result<()> {
        for path in self.users.keys() {
            if Baseline::read(path)?.is_none() && !self.arguments.update_baseline {
                let absence = format!(
                    "the baseline {} is missing or empty; `--update-baseline` writes it",
                    shortened(path).display()
                );
                ensure!(self.arguments.baseline.is_none(), absence);
                crate::warn(&absence);
            }
        }
        Ok(())
    }

    pub(super) fn paths(&self) -> Vec<PathBuf> {
        self.users.keys().cloned().collect()
    }

    /// Leaves out what is recorded, after recording the rest if that is asked for. Gives the number
    /// of entries that no longer occur, and are still there.
    pub(super) fn apply(
        &self,
        analysis: &Analysis,
        roots: &[PathBuf],
        reports: &mut [FileReport],
    ) -> anyhow::Result<usize> {
        let SelectionArguments { update_baseline, deny_assumptions, .. } = *self.arguments;
        let roots: Vec<_> = roots.iter().map(|root| paths::absolute(root)).collect();
        let mut left_stale = 0;
        for (path, users) in &self.users {
            // Read again, as a run over other files may have updated it meanwhile.
            let stored = Baseline::read(path)?;
            let mut baseline = stored.clone().unwrap_or_else(|| Baseline::empty(path));
            let mut stale = baseline.drop_deleted_files(&roots);
            for &(position, file) in users {
                let report = &mut reports[position];
                let comparison = baseline.apply(analysis, file, report, deny_assumptions)?;
                stale += comparison.stale;
                // An entry for a syntax error would hide every fault in the code that went unread.
                if update_baseline && report.verdict() == Verdict::Invalid {
                    let shown = shortened(file).display();
                    crate::warn(&format!(
                        "{shown} is invalid, so its entries are not updated; repair or exclude it"
                    ));
                } else if update_baseline {
                    baseline.record(file, report, comparison);
                }
            }
            if update_baseline {
                save(path, &baseline, stored.as_ref(), stale)?;
            } else {
                left_stale += stale;
            }
        }
        Ok(left_stale)
    }
}

fn save(path: &Path, new: &Baseline, old: Option<&Baseline>, removed: usize) -> anyhow::Result<()> {
    if old != Some(new) {
        new.write()?;
    }
    let added = (new.len() + removed).saturating_sub(old.map_or(0, Baseline::len));
    let (shown, total) = (shortened(path).display(), counted(new.len(), "diagnostic"));
    anstream::eprintln!("The baseline {shown} records {total}: {added} added, {removed} removed.");
    Ok(())
}
